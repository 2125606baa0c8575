using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public class SizeTableTests
{
    [Fact]
    public void Each_cell_is_what_an_audit_planned_afresh_would_take() => AnyAudit.Check(audit =>
    {
        var table = new SizeTable(new LoanBook(audit.Loans), audit.Design, "seed");
        Sample fresh = Start(audit.Loans, audit.Design with { Method = Method.Calibrated, Confidence = 0.8, Margin = 0.05 });

        Assert.Equal(PullList.Of(fresh).Count(), table.CalibratedFiles(0.8, 0.05));
        Assert.Equal(fresh.Plan.Strata.Sum(stratum => stratum.Certain.Length + stratum.PlannedSample), table.PlannedFiles(0.8, 0.05));
    });

    [Fact]
    public void The_best_margin_fits_the_budget_and_one_step_narrower_does_not()
    {
        var table = new SizeTable(new LoanBook([.. Branch("A", 900), .. Branch("B", 400)]), AllDrawn, "seed");

        (double planned, double calibrated) = (table.PlannedMargin(0.9, 300)!.Value, table.CalibratedMargin(0.9, 300)!.Value);

        Assert.InRange(300, table.PlannedFiles(0.9, planned), table.PlannedFiles(0.9, planned - 0.0001) - 1);
        Assert.InRange(300, table.CalibratedFiles(0.9, calibrated), table.CalibratedFiles(0.9, calibrated - 0.0001) - 1);
        Assert.Null(table.CalibratedMargin(0.9, 59));
    }

    [Fact]
    public void A_stop_on_the_minimum_sample_does_not_pass_for_a_narrow_margin()
    {
        Sample sample = Start(Branch("A", 9000), AllDrawn with { StopWhen = StopPolicy.Precision });
        Assert.True(sample.Plan.Strata[0].MinimumSample < 2000);
        sample.Confirm(1, 2000);

        double best = new SizeTable(sample.Plan.Book, AllDrawn, "seed").CalibratedMargin(0.9, 2000)!.Value;

        Assert.InRange(sample.FirstStratum().Margin, best - 0.0001, best);
    }
}
