using System.Collections.Immutable;
using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class PullListTests
{
    private static readonly Loan[] Loans = [.. Branch("A", 2), .. Branch("B", 4), new("moved", "B", "Officer", 100, 0, Rescheduled: true)];

    [Theory]
    [InlineData(PullOrder.Proportional, "B0 B1 A1 B2 B3 A2 B4")]
    [InlineData(PullOrder.RoundRobin, "B0 A1 B1 A2 B2 B3 B4")]
    public void Certain_loans_come_first_and_the_strata_take_turns(PullOrder order, string expected) =>
        Assert.Equal(expected, Places(PullList.Of(Start(Loans, AllDrawn with { PullOrder = order }))));

    [Fact]
    public void A_team_can_list_its_own_branches() =>
        Assert.Equal("A1 A2", Places(PullList.Of(Start(Loans, AllDrawn), new HashSet<string> { "A" })));

    [Fact]
    public void Only_the_first_gap_holds_up_the_count()
    {
        Sample sample = Start(Branch("A", 5), AllDrawn);
        sample.Confirm(1, 1);
        sample.Confirm(3, 3);

        Assert.Equal([(2, true), (4, false), (5, false)], PullList.Of(sample).Select(file => (file.Position, file.HoldsUpCount)));
        Assert.Equal(1, sample.WaitingIn(Scope.Portfolio));

        sample.Confirm(2, 2);

        Assert.Equal(0, sample.WaitingIn(Scope.Portfolio));
    }

    [Fact]
    public void Taking_the_last_file_of_a_batch_first_leaves_the_rest_in_order()
    {
        Sample sample = Start([.. Branch("A", 300), .. Branch("B", 300)], AllDrawn);
        FileToPull[] before = [.. PullList.Of(sample)];
        FileToPull last = before.Last(file => file.Branch == "A");

        sample.Record(last.LoanId, Current);

        Assert.Equal(before.Where(file => file != last), PullList.Of(sample));
    }

    [Fact]
    public void The_list_stops_each_stratum_if_it_agrees_with_the_MIS_and_no_shorter_one_does() => AnyAudit.Check(audit =>
    {
        Sample sample = audit.UnderWay();
        foreach (FileToPull file in PullList.Of(sample).ToArray())
        {
            Loan loan = sample.LoanOf(file.LoanId);
            Assert.False(sample.Estimate(Scope.Of(loan, audit.Design.Level)).Stopped);
            sample.Record(loan.Id, AsInMis(loan));
        }

        Assert.True(sample.Estimate(Scope.Portfolio).Stopped);
        Assert.Empty(PullList.Of(sample));
    });

    [Fact]
    public void Pages_join_up_into_the_whole_list() => AnyAudit.Check(audit =>
    {
        Sample sample = audit.UnderWay();
        List<FileToPull> paged = [];
        while (PullList.Of(sample, afterLoanId: paged.LastOrDefault()?.LoanId).Take(25).ToArray() is { Length: > 0 } page)
        {
            paged.AddRange(page);
            Assert.True(paged.Count <= audit.Loans.Length);
        }

        Assert.Equal(PullList.Of(sample), paged);
        Assert.Equal(paged.Count, PullList.Length(sample));
    });

    [Fact]
    public void The_next_page_skips_nothing_when_a_discrepancy_lengthens_a_batch()
    {
        Sample sample = Start([.. Branch("A", 300), .. Branch("B", 300)], AllDrawn);
        FileToPull[] before = [.. PullList.Of(sample)];
        ImmutableArray<int> ends = PullList.BatchEnds(sample);

        sample.Record(before[49].LoanId, InArrears);

        FileToPull[] rest = [.. PullList.Of(sample, afterLoanId: before[49].LoanId, batchEnds: ends)];
        Assert.Equal(before[50..], rest[..(before.Length - 50)]);
        Assert.True(rest.Length > before.Length - 50);
    }

    [Fact]
    public void Paging_after_an_unknown_loan_names_it() =>
        Assert.Contains("X9", Assert.Throws<ArgumentException>(() => PullList.Of(Start(Loans, AllDrawn), afterLoanId: "X9")).Message);

    private static string Places(IEnumerable<FileToPull> files) => string.Join(' ', files.Select(file => $"{file.Branch}{file.Position}"));
}
