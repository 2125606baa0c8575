namespace AuditWorkflow.Statistics;

/// <summary>The choices that fix how an audit draws, estimates and stops. Rates are fractions.</summary>
public sealed record SamplingDesign
{
    /// <summary>The calibrated bound has been checked for confidence in this range only.</summary>
    public const double LeastConfidence = 0.7, MostConfidence = 0.99;

    /// <summary>The scopes at this level are the strata: each has its own pull order and stops on its own.</summary>
    public Level Level { get; init; } = Level.Branch;

    /// <summary>Of each one-sided bound.</summary>
    public double Confidence { get; init => field = Require.Within(value, LeastConfidence, MostConfidence); } = 0.9;

    /// <summary>The goal for the distance from a stratum's estimate to its upper bound.</summary>
    public double Margin { get; init => field = Require.Between(value, 0, 1); } = 0.02;

    public Method Method { get; init; } = Method.Calibrated;

    /// <summary>A loan is at risk when it is more than this many days overdue.</summary>
    public int ParDays { get; init => field = Require.AtLeast(value, 0); }

    public bool RescheduledAtRisk { get; init; }

    public LargeLoans LargeLoans { get; init; } = LargeLoans.HalfPercentOfPortfolio;

    public StopPolicy StopWhen { get; init; } = StopPolicy.Either;

    public PullOrder PullOrder { get; init; } = PullOrder.Proportional;

    public MinimumSampleDesign MinimumSample { get; init; } = new();

    /// <summary>By the MIS.</summary>
    public bool IsAtRisk(Loan loan) => IsAtRisk(loan, loan.DaysOverdue);

    /// <summary>By the paper file. A missing file is at risk.</summary>
    public bool IsAtRisk(Loan loan, Finding finding) => finding.DaysOverdue is not { } days || IsAtRisk(loan, days);

    private bool IsAtRisk(Loan loan, int daysOverdue) => daysOverdue > ParDays || (RescheduledAtRisk && loan.Rescheduled);
}
