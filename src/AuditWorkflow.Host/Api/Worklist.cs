using AuditWorkflow.Host.Access;

namespace AuditWorkflow.Host.Api;

/// <param name="Stopped">Whether sampling has stopped in the whole branch.</param>
internal sealed record BranchWork(string Branch, int FilesLeft, bool Stopped);

/// <param name="Waiting">Recorded files that do not count yet, because an earlier one is still open.</param>
/// <param name="HeldUpBy">That earlier file, if it is in the branch asked for.</param>
internal sealed record StratumWork(string? Branch, string? Officer, bool Stopped, int Waiting, string? HeldUpBy);

/// <summary>Where the field work stands, with nothing of the MIS's arrears or the estimates in it.</summary>
/// <param name="Branches">All that the member covers.</param>
/// <param name="Branch">The one that <paramref name="Strata"/> and <paramref name="Files"/> are of.</param>
internal sealed record Worklist(
    IReadOnlyList<BranchWork> Branches, string? Branch, IReadOnlyList<StratumWork> Strata, IReadOnlyList<FileToPull> Files)
{
    /// <param name="branch">If null, the first that has files left.</param>
    public static Worklist Of(Sample sample, Membership member, string? branch, int limit)
    {
        SamplingPlan plan = sample.Plan;
        ILookup<string, FileToPull> files = PullList.Of(sample, member.Branches).ToLookup(file => file.Branch);
        bool HasStopped(Scope scope) => sample.Estimate(plan.Design.Level == Level.Portfolio ? Scope.Portfolio : scope).Stopped == true;

        BranchWork[] branches =
        [
            .. plan.Book.Scopes.Where(scope => scope.Level == Level.Branch && member.Covers(scope.Branch))
                .Select(scope => new BranchWork(scope.Branch!, files[scope.Branch!].Count(), HasStopped(scope))),
        ];
        BranchWork? wanted = Array.Find(branches, work => branch is null ? work.FilesLeft > 0 : work.Branch == branch);
        if ((wanted ?? branches.FirstOrDefault()) is not { } chosen)
        {
            return new Worklist([], null, [], []);
        }

        IEnumerable<Stratum> strata = plan.Strata.Where(stratum => (stratum.Scope.Branch ?? chosen.Branch) == chosen.Branch);
        return new Worklist(
            branches, chosen.Branch, [.. strata.Select(stratum => Describe(stratum, sample, files[chosen.Branch]))],
            [.. files[chosen.Branch].Take(limit)]);
    }

    private static StratumWork Describe(Stratum stratum, Sample sample, IEnumerable<FileToPull> files) => new(
        stratum.Scope.Branch,
        stratum.Scope.Officer,
        sample.Estimate(stratum.Scope).Stopped == true,
        sample.WaitingIn(stratum.Scope),
        files.FirstOrDefault(file => file.HoldsUpCount && stratum.Scope.Contains(new Scope(file.Branch, file.Officer)))?.LoanId);
}
