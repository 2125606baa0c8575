using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class EstimateTests
{
    [Theory]
    [InlineData(Method.Calibrated)]
    [InlineData(Method.Schreiner)]
    public void Before_any_file_the_estimate_is_the_MIS_figure_and_nothing_is_ruled_out(Method method)
    {
        Sample sample = Start([.. Branch("A", 9), new("late", "A", "Officer", 100, 5)], AllDrawn with { Method = method });

        ScopeEstimate branch = sample.FirstStratum();

        Assert.Equal((0, 0.1, 1), (branch.Lower, branch.Par, branch.Upper));
    }

    [Fact]
    public void A_clean_sample_is_bounded_by_the_Poisson_factor()
    {
        Sample sample = Start(Branch("A", 2000), AllDrawn);
        sample.Confirm(1, 100);

        double tau = Enumerable.Range(0, 100).Sum(drawn => 1.0 / (2000 - drawn));
        Assert.Equal(-Math.Log(0.08) / tau / 2000, sample.FirstStratum().Upper, 1e-12);
    }

    [Fact]
    public void Files_past_a_gap_wait_until_it_closes()
    {
        Sample sample = Start(Branch("A", 2000), AllDrawn);
        sample.Confirm(1, 40);
        ScopeEstimate before = sample.FirstStratum();

        sample.Confirm(42, 200);
        Assert.Equal(before with { Recorded = 199 }, sample.FirstStratum());

        sample.Confirm(41, 41);
        Assert.Equal(200, sample.FirstStratum().Counted);
        Assert.True(sample.FirstStratum().Upper < before.Upper);
    }

    [Theory]
    [InlineData(Method.Calibrated, 1, 1)]
    [InlineData(Method.Schreiner, 0, 0)]
    public void An_officer_whose_only_file_waits_is_known_exactly_by_the_calibrated_method_alone(Method method, double lower, double par)
    {
        Sample sample = Start([.. Branch("A", 200), new("lone", "A", "Other", 1, 0)], AllDrawn with { Method = method });

        sample.Record("lone", InArrears);

        ScopeEstimate officer = sample.Estimate(new Scope("A", "Other"));
        Assert.Equal((0, lower, par, 1), (officer.Counted, officer.Lower, officer.Par, officer.Upper));
    }

    [Fact]
    public void A_waiting_file_in_arrears_counts_only_for_its_own_balance()
    {
        Sample sample = Start(Branch("A", 200), AllDrawn);
        sample.Confirm(1, 40);

        sample.Record(sample.At(50).Id, InArrears);

        Assert.Equal((100m, 0.005), (sample.FirstStratum().AmountAtRisk, sample.FirstStratum().Lower));
    }

    [Fact]
    public void A_certain_loan_is_wholly_in_doubt_until_it_is_recorded()
    {
        Sample sample = Start([.. Branch("A", 9), new("moved", "A", "Officer", 100, 0, Rescheduled: true)], AllDrawn);
        sample.Confirm(1, 9);
        Assert.Equal((0, 0.1), (sample.FirstStratum().Par, sample.FirstStratum().Upper));

        sample.Record("moved", Finding.MissingFile);

        ScopeEstimate branch = sample.FirstStratum();
        Assert.Equal((0.1, 1, 0, null), (branch.Lower, branch.RescheduledPar, branch.OtherPar, branch.LargePar));
        Assert.True(branch.StandsOut());
    }

    [Theory]
    [InlineData(Method.Calibrated)]
    [InlineData(Method.Schreiner)]
    public void A_census_keeps_the_cents_of_a_very_large_book(Method method)
    {
        Loan[] loans = [new("a", "A", "O", 50_000_000_000_000m, 9), new("b", "A", "O", 0.01m, 9)];
        Sample sample = Start(loans, AllDrawn with { Method = method });

        sample.Confirm(1, 2);

        Assert.Equal(50_000_000_000_000.01m, sample.FirstStratum().AmountAtRisk);
    }
}
