namespace AuditWorkflow.Services.Notifier;

/// <summary>Says in plain words where to stop or resume, why, and with what bound.</summary>
internal static class EmailText
{
    public static string Subject(Notice notice)
    {
        Signal[] stops = [.. notice.Signals.OfType<SamplingStopped>()], resumes = [.. notice.Signals.OfType<SamplingResumed>()];
        string news = (stops, resumes) switch
        {
            ([], []) => "Test message",
            (_, []) => $"Stop sampling {Where(stops)}",
            ([], _) => $"Resume sampling {Where(resumes)}",
            _ => $"Resume sampling {Where(resumes)}; stop sampling {Where(stops)}",
        };
        return $"{news}: {notice.Audit.Name}".ReplaceLineEndings(" ");
    }

    public static string Body(Notice notice)
    {
        if (notice.Signals is not [.., var last])
        {
            return $"This is a test from the audit \"{notice.Audit.Name}\". You will be told here when sampling can stop or must resume.\n";
        }

        // What must be done comes before what may be left off, and the widest scope first.
        IEnumerable<string> paragraphs = notice.Signals
            .OrderBy(signal => signal is SamplingStopped)
            .ThenBy(signal => ScopeOf(signal).Level)
            .Select(signal => Paragraph(signal, notice.Audit));
        return $"Audit \"{notice.Audit.Name}\"\n\n{string.Join("\n\n", paragraphs)}\n\n"
            + $"Evidence: version {last.Version}, chain head {last.ChainHead}\n";
    }

    private static string Paragraph(Signal signal, AuditSettings audit) => string.Create(
        System.Globalization.CultureInfo.InvariantCulture,
        $"{(signal is SamplingStopped ? "Stop" : "Resume")} sampling {ScopeOf(signal)}. {SignalWords.Why(signal, audit.Margin)}\n"
        + $"After {signal.Recorded:N0} files, portfolio at risk is {signal.Par:0.0%}, "
        + $"and at most {signal.Upper:0.0%} with {audit.Confidence:0.#%} confidence.");

    private static string Where(Signal[] signals)
    {
        Scope widest = signals.Select(ScopeOf).MinBy(scope => scope.Level);
        return signals.All(signal => widest.Contains(ScopeOf(signal))) ? widest.ToString() : $"in {signals.Length} places";
    }

    private static Scope ScopeOf(Signal signal) => new(signal.Branch, signal.Officer);
}
