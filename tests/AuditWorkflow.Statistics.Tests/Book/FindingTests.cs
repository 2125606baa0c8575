namespace AuditWorkflow.Statistics.Tests;

public class FindingTests
{
    [Theory]
    [InlineData(-40, null, 40)]
    [InlineData(-40, 1, 40)]
    [InlineData(-40, 0, 0)]
    [InlineData(-40, -3, 0)]
    [InlineData(0, null, 0)]
    [InlineData(5, null, 0)]
    public void Days_run_from_the_due_date_unless_paid_by_the_audit_date(int due, int? paid, int expected)
    {
        var asOf = new DateOnly(2024, 3, 31);

        Assert.Equal(expected, Finding.DaysOverdueAt(asOf, asOf.AddDays(due), paid is { } days ? asOf.AddDays(days) : null));
    }

    [Theory]
    [InlineData(30, false, false)]
    [InlineData(31, false, true)]
    [InlineData(null, false, true)]
    [InlineData(0, true, true)]
    public void A_file_is_at_risk_when_past_the_threshold_or_missing_or_rescheduled(int? days, bool rescheduled, bool expected)
    {
        var design = new SamplingDesign { ParDays = 30, RescheduledAtRisk = true };
        Finding finding = days is { } overdue ? Finding.Overdue(overdue) : Finding.MissingFile;

        Assert.Equal(expected, design.IsAtRisk(new Loan("a", "A", "O", 100, 0, rescheduled), finding));
    }

    [Fact]
    public void Negative_days_are_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => Finding.Overdue(-1));
}
