using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class SamplingPlanTests
{
    // 20,000 in all, so half a percent is 100.
    private static readonly Loan[] Loans =
    [
        new("a", "A", "O", 19_691.01m, 0),
        new("b", "A", "O", 100, 0),
        new("c", "A", "O", 100, 0),
        new("d", "A", "O", 99.99m, 0),
        new("e", "A", "O", 9, 0, Rescheduled: true),
    ];

    [Fact]
    public void A_ticket_comes_from_the_seed_and_the_loan_id() =>
        Assert.Equal(0.15983818304918673, Lottery.Ticket("known-answers", "L0000000"));

    [Theory]
    [InlineData(173, 104)]
    [InlineData(300, 140)]
    [InlineData(44_581, 259)]
    [InlineData(1, 1)]
    public void The_planned_size_follows_equation_44(int loans, int expected) =>
        Assert.Equal(expected, PlannedSample.Size(loans, 0.068, 0.02, 0.9));

    [Fact]
    public void Rescheduled_loans_and_those_from_half_a_percent_of_the_portfolio_are_certain() =>
        Assert.Equal("abce", Certain(LargeLoans.HalfPercentOfPortfolio));

    [Fact]
    public void A_loan_at_the_given_balance_is_large() => Assert.Equal("abcde", Certain(LargeLoans.FromBalance(99.99m)));

    [Fact]
    public void A_tie_among_the_largest_loans_goes_by_id() => Assert.Equal("abe", Certain(LargeLoans.Largest(2)));

    [Fact]
    public void A_stratum_of_certain_loans_alone_has_no_sizes()
    {
        ScopeEstimate branch = Start(Loans, new SamplingDesign { LargeLoans = LargeLoans.Largest(5) }).FirstStratum();

        Assert.Equal((0, null), (branch.PlannedSample, branch.MinimumSample));
    }

    [Fact]
    public void Strata_of_another_level_do_not_restore_a_plan()
    {
        SamplingPlan plan = Start(Loans, AllDrawn).Plan;

        Assert.Throws<ArgumentException>(() => new SamplingPlan(plan.Book, AllDrawn with { Level = Level.Officer }, plan.Strata));
    }

    private static string Certain(LargeLoans large)
    {
        SamplingPlan plan = Start(Loans.Reverse(), new SamplingDesign { LargeLoans = large }).Plan;
        return string.Concat(plan.Strata[0].Certain.Select(loan => plan.Book.Loans[loan].Id));
    }
}
