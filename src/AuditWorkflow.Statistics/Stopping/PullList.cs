using System.Collections.Immutable;

namespace AuditWorkflow.Statistics;

/// <param name="Position">In the stratum's pull order, from 1. Certain loans have 0.</param>
/// <param name="HoldsUpCount">Whether this is the first gap in its stratum's order, which later files wait for.</param>
public sealed record FileToPull(string LoanId, string Branch, string Officer, int Position, bool HoldsUpCount);

/// <summary>
/// The files that must be pulled even if they all agree with the MIS. A team may take them in any order;
/// each discrepancy can add more.
/// </summary>
public static class PullList
{
    /// <summary>For each stratum, the position at which it would stop if every unrecorded file agreed with the MIS.</summary>
    public static ImmutableArray<int> BatchEnds(Sample sample) => [.. sample.Strata.Select(stratum => stratum.BatchEnd)];

    /// <summary>How long the whole list is, without the cost of sorting it.</summary>
    public static int Length(Sample sample) => sample.Strata.Sum(stratum => stratum.Batch().Count());

    /// <summary>The list in the design's <see cref="PullOrder"/>. Enumerate it before the sample changes.</summary>
    /// <param name="branches">Which branches to list; all if null.</param>
    /// <param name="afterLoanId">Lists only what sorts after this loan, whether or not it is still to be pulled.</param>
    /// <param name="batchEnds">
    /// Earlier <see cref="BatchEnds"/> to sort by. A discrepancy moves a batch's end and with it the proportional order,
    /// so the pages of one listing must all sort by the same ends.
    /// </param>
    public static IEnumerable<FileToPull> Of(
        Sample sample, IReadOnlySet<string>? branches = null, string? afterLoanId = null, ImmutableArray<int>? batchEnds = null)
    {
        SamplingPlan plan = sample.Plan;
        (double, int, int)? after = null;
        if (afterLoanId is not null)
        {
            int loan = plan.Book.IndexOf(afterLoanId);
            after = loan >= 0
                ? Place(loan, Array.IndexOf(sample.Strata, sample.StratumOf(loan)))
                : throw new ArgumentException($"Loan {afterLoanId} is not under audit.", nameof(afterLoanId));
        }

        return sample.Strata.Index()
            .Where(stratum => Wanted(stratum.Item.Stratum.Scope.Branch))
            .SelectMany(stratum => stratum.Item.Batch(), (stratum, loan) => Place(loan, stratum.Index))
            .Where(place => Wanted(plan.Book.Loans[place.Loan].Branch) && (after is not { } last || place.CompareTo(last) > 0))
            .Order()
            .Select(place => Describe(place.Loan));

        bool Wanted(string? branch) => branches is null || branch is null || branches.Contains(branch);

        // Scopes and loans are numbered in order of name and id, so their numbers break ties.
        (double Turn, int Officer, int Loan) Place(int loan, int stratum)
        {
            double pace = plan.Design.PullOrder == PullOrder.Proportional ? batchEnds?[stratum] ?? sample.Strata[stratum].BatchEnd : 1;
            return (plan.PositionOf(loan) / Math.Max(1, pace), plan.Book.Tree.ScopeOf(loan, Level.Officer), loan);
        }

        FileToPull Describe(int index)
        {
            (Loan loan, int position) = (plan.Book.Loans[index], plan.PositionOf(index));
            return new FileToPull(loan.Id, loan.Branch, loan.Officer, position, position == sample.StratumOf(index).Counted + 1);
        }
    }
}
