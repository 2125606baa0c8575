namespace AuditWorkflow.Services;

/// <summary>A signal's reason in plain words, the same in email, on the pages and in the report.</summary>
internal static class SignalWords
{
    /// <param name="blind">Leaves out the figures.</param>
    public static string Why(Signal signal, double goal, bool blind = false)
    {
        double margin = signal.Upper - signal.Par;
        string Wider() => margin <= goal ? ""
            : blind ? " The margin is still wider than the goal."
            : FormattableString.Invariant($" The margin is still {100 * margin:0.0#} points, wider than the goal of {100 * goal:0.0#}.");

        return Vocabulary.Find<StopReason>(signal.Reason) switch
        {
            null => "A later finding or correction means that more files are needed.",
            StopReason.Census => "Every file has been audited.",
            StopReason.Precision => "The margin has reached its goal.",
            StopReason.MinimumSample => "The minimum sample has been reached." + Wider(),
            StopReason.Both => "The margin has reached its goal, and the minimum sample has been reached.",
            StopReason.Planned => "The planned number of files has been reached." + Wider(),
            _ => "Sampling has stopped everywhere within it.",
        };
    }
}
