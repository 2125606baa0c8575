using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Services.StopRule;

/// <summary>
/// Turns the bounds after each file into signals. It speaks only at the end of a submission, so a sheet never sends a stop and
/// a resume together; and at the end of every submission, so the signals do not depend on how far behind the service was.
/// </summary>
internal sealed class StopDecisions(Guid auditId, IEnumerable<Scope> stopped, long lastSequence, DateTimeOffset now)
{
    private readonly HashSet<Scope> _stopped = [.. stopped];
    private readonly Dictionary<Scope, Bounds> _touched = [];
    private readonly List<Signal> _signals = [];

    public IReadOnlyList<Signal> Signals => _signals;

    public void Follow(BoundsStep step)
    {
        foreach (Bounds bounds in step.Levels)
        {
            _touched[bounds.Scope] = bounds;
        }

        if (!step.EndsSubmission)
        {
            return;
        }

        // Officers before their branch and branches before the portfolio: a cause is told before its consequence.
        foreach (Bounds bounds in _touched.Values.OrderByDescending(bounds => bounds.Scope.Level))
        {
            if (bounds.StopReason is null ? _stopped.Remove(bounds.Scope) : _stopped.Add(bounds.Scope))
            {
                _signals.Add(Announce(bounds, step));
            }
        }

        _touched.Clear();
    }

    private Signal Announce(Bounds bounds, BoundsStep step) =>
        (bounds.StopReason is null ? new SamplingResumed() : (Signal)new SamplingStopped()) with
        {
            Id = Guid.CreateVersion7(now),
            AuditId = auditId,
            Sequence = lastSequence + _signals.Count + 1,
            Version = step.Version,
            Level = bounds.Scope.Level.Word(),
            Branch = bounds.Scope.Branch,
            Officer = bounds.Scope.Officer,
            Reason = bounds.StopReason?.Word(),
            Recorded = bounds.Recorded,
            Par = bounds.Par,
            Lower = bounds.Lower,
            Upper = bounds.Upper,
            ChainHead = step.ChainHead,
            At = now,
        };
}
