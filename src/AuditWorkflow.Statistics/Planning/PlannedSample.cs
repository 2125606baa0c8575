using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>The fixed sample size of Schreiner (2003), equation 44.</summary>
public static class PlannedSample
{
    private const double LeastRate = 0.03;

    /// <summary>The MIS's rate, kept off the extremes: a stratum that reports no arrears must still be sampled.</summary>
    public static double PlanningRate(double misPar) => Math.Clamp(misPar, LeastRate, 1 - LeastRate);

    public static int Size(int loans, double rate, double margin, double confidence)
    {
        Require.AtLeast(loans, 0, nameof(loans));
        Require.Between(rate, 0, 1, nameof(rate));
        Require.Between(margin, 0, 1, nameof(margin));
        Require.Between(confidence, 0.5, 1, nameof(confidence));
        if (loans == 0)
        {
            return 0;
        }

        double variance = rate * (1 - rate), standardError = margin / Normal.InvCDF(0, 1, confidence);
        return Math.Min(loans, (int)Math.Ceiling(variance / ((standardError * standardError) + (variance / loans))));
    }
}
