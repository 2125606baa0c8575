using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class StopRuleTests
{
    // On 2,000 clean loans, a margin of 2 points takes 123 files and half a point 447. The minimum sample lies between.
    private static readonly int Minimum = MinimumSample.For(0.03, new MinimumSampleDesign()).SampleSize!.Value;

    public static TheoryData<StopPolicy, double, int, StopReason> Stops => new()
    {
        { StopPolicy.Either, 0.02, 123, StopReason.Precision },
        { StopPolicy.Either, 0.005, Minimum, StopReason.MinimumSample },
        { StopPolicy.Both, 0.02, Minimum, StopReason.Both },
        { StopPolicy.Both, 0.005, 447, StopReason.Both },
        { StopPolicy.Precision, 0.005, 447, StopReason.Precision },
        { StopPolicy.Precision, 0.5, 30, StopReason.Precision },
        { StopPolicy.Planned, 0.02, 113, StopReason.Planned },
        { StopPolicy.Planned, 0.05, 19, StopReason.Planned },
    };

    [Theory]
    [MemberData(nameof(Stops))]
    public void Each_policy_stops_at_its_own_file_with_its_own_reason(StopPolicy policy, double margin, int files, StopReason reason)
    {
        Sample sample = Start(Branch("A", 2000), AllDrawn with { StopWhen = policy, Margin = margin });

        sample.Confirm(1, files - 1);
        AssertStands(null, sample.FirstStratum());

        sample.Confirm(files, files);
        AssertStands(reason, sample.FirstStratum());
    }

    [Fact]
    public void Precision_is_the_reason_when_the_minimum_sample_is_met_too()
    {
        Sample sample = Start(Branch("A", 2000), AllDrawn);

        sample.Confirm(1, Minimum);

        AssertStands(StopReason.Precision, sample.FirstStratum());
    }

    [Fact]
    public void Only_a_census_meets_a_minimum_sample_larger_than_the_stratum()
    {
        Sample sample = Start(Branch("A", 200), AllDrawn with { StopWhen = StopPolicy.Both });

        sample.WorkToStop(AsInMis);

        Assert.True(sample.Plan.Strata[0].MinimumSampleOutOfReach);
        AssertStands(StopReason.Census, sample.FirstStratum());
    }

    [Fact]
    public void The_portfolio_stops_when_its_last_stratum_does()
    {
        Sample sample = Start([.. Branch("A", 10), .. Branch("B", 1)], AllDrawn);
        sample.Confirm(1, 10);
        AssertStands(null, sample.Estimate(Scope.Portfolio));

        sample.Record("B0000", Current);

        AssertStands(StopReason.AllStrata, sample.Estimate(Scope.Portfolio));
        Assert.Null(sample.Estimate(new Scope("A", "Officer")).Stopped);
    }

    [Fact]
    public void An_unrecorded_certain_loan_holds_up_the_stop()
    {
        Sample sample = Start([.. Branch("A", 2000), new("moved", "A", "Officer", 1, 0, Rescheduled: true)], AllDrawn);
        sample.Confirm(1, 500);
        AssertStands(null, sample.FirstStratum());

        sample.Record("moved", Current);

        AssertStands(StopReason.Precision, sample.FirstStratum());
    }

    [Fact]
    public void A_correction_resumes_sampling_and_undoing_it_stops_again()
    {
        Sample sample = Start(Branch("A", 2000), AllDrawn);
        sample.WorkToStop(AsInMis);
        ScopeEstimate stopped = sample.FirstStratum();

        sample.Record(sample.At(7).Id, InArrears);
        AssertStands(null, sample.FirstStratum());
        AssertStands(null, sample.Estimate(Scope.Portfolio));
        Assert.Equal(stopped.Counted + 1, PullList.Of(sample).First().Position);

        sample.Record(sample.At(7).Id, Current);
        Assert.Equal(stopped, sample.FirstStratum());
    }

    [Fact]
    public void A_first_file_that_hides_arrears_leaves_no_margin_and_does_not_stop()
    {
        Sample sample = Start(Branch("A", 200), AllDrawn);

        sample.Record(sample.At(1).Id, InArrears);

        Assert.InRange(sample.FirstStratum().Margin, 0, 1e-9);
        AssertStands(null, sample.FirstStratum());
    }

    [Fact]
    public void A_few_clean_files_leave_Schreiner_no_margin_and_do_not_stop()
    {
        Sample sample = Start(Branch("A", 200), AllDrawn with { Method = Method.Schreiner });

        sample.Confirm(1, 29);

        Assert.Equal(0, sample.FirstStratum().Margin);
        AssertStands(null, sample.FirstStratum());
    }

    [Theory]
    [InlineData(Method.Calibrated, 0)]
    [InlineData(Method.Calibrated, 1)]
    [InlineData(Method.Schreiner, 0)]
    [InlineData(Method.Schreiner, 1)]
    public void A_stratum_of_one_loan_stops_on_its_one_file(Method method, int largeLoans)
    {
        Sample sample = Start(Branch("A", 1), new SamplingDesign { Method = method, LargeLoans = LargeLoans.Largest(largeLoans) });
        AssertStands(null, sample.FirstStratum());

        sample.Record(Assert.Single(PullList.Of(sample)).LoanId, InArrears);

        AssertStands(StopReason.Census, sample.FirstStratum());
        Assert.Equal((1, 1), (sample.FirstStratum().Lower, sample.FirstStratum().Upper));
    }

    private static void AssertStands(StopReason? reason, ScopeEstimate scope) =>
        Assert.Equal((reason is not null, reason), (scope.Stopped, scope.StopReason));
}
