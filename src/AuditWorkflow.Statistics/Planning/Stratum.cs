using System.Collections.Immutable;

namespace AuditWorkflow.Statistics;

/// <summary>A scope that is sampled and stopped on its own. Loans are indexes into <see cref="LoanBook.Loans"/>.</summary>
/// <param name="Certain">Rescheduled and large loans, which are all audited.</param>
/// <param name="Drawn">The other loans, in pull order.</param>
/// <param name="MinimumSample">Null when no finite sample will do, or when nothing is drawn.</param>
public sealed record Stratum(Scope Scope, ImmutableArray<int> Certain, ImmutableArray<int> Drawn, int PlannedSample, int? MinimumSample)
{
    /// <summary>Whether only a census can meet the minimum sample.</summary>
    public bool MinimumSampleOutOfReach => !Drawn.IsEmpty && !(MinimumSample < Drawn.Length);
}
