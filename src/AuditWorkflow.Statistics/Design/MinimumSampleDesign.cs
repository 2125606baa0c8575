namespace AuditWorkflow.Statistics;

/// <summary>What the correlation-aware minimum sample must be able to detect, and how surely.</summary>
public sealed record MinimumSampleDesign
{
    /// <summary>How far above the reported rate the rate to detect lies.</summary>
    public double Difference { get; init => field = Require.Between(value, 0, 1); } = 0.05;

    public double Correlation { get; init => field = Require.Within(value, 0, 1); } = 0.025;

    /// <summary>The correlation at the higher rate, where it differs from <see cref="Correlation"/>.</summary>
    public double? AlternativeCorrelation { get; init => field = value is { } given ? Require.Within(given, 0, 1) : null; }

    public CorrelationReading CorrelationIs { get; init; } = CorrelationReading.MixingWeight;

    /// <summary>Two-sided.</summary>
    public double Significance { get; init => field = Require.Between(value, 0, 1); } = 0.05;

    public double Power { get; init => field = Require.Between(value, 0, 1); } = 0.8;

    internal double ReportedWeight => MixingWeight(Correlation);

    internal double AlternativeWeight => MixingWeight(AlternativeCorrelation ?? Correlation);

    private double MixingWeight(double correlation) => CorrelationIs == CorrelationReading.Pairwise ? Math.Sqrt(correlation) : correlation;
}
