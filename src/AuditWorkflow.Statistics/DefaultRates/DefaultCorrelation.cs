using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;

namespace AuditWorkflow.Statistics;

/// <summary>The correlation between two borrowers' defaults, after Penikas (2020).</summary>
public static class DefaultCorrelation
{
    private const int Nodes = 256;

    /// <summary>
    /// From the mean and variance of a history of default rates: equation 24, or 23 if the number of borrowers is given.
    /// The result is not clamped, and a short history can put it above 1.
    /// </summary>
    /// <param name="borrowers">In each period. With it, the swings that chance alone would cause are taken out.</param>
    public static double FromRates(double mean, double variance, double? borrowers = null)
    {
        Require.Between(mean, 0, 1, nameof(mean));
        double unlimited = Require.Within(variance, 0, 1, nameof(variance)) / (mean * (1 - mean));
        return borrowers is { } count
            ? ((Require.Between(count, 1, double.PositiveInfinity, nameof(borrowers)) * unlimited) - 1) / (count - 1)
            : unlimited;
    }

    /// <summary>Equation 9.</summary>
    public static double FromAssets(double rate, double assetCorrelation) => Covariance(rate, assetCorrelation) / (rate * (1 - rate));

    /// <summary>The chance that two borrowers both default, which is what Annex 4 lists.</summary>
    public static double JointDefault(double rate, double assetCorrelation) => (rate * rate) + Covariance(rate, assetCorrelation);

    // The bivariate normal's excess over independence is one smooth integral, which spares subtracting two nearly equal numbers.
    private static double Covariance(double rate, double assetCorrelation)
    {
        double threshold = Normal.InvCDF(0, 1, Require.Between(rate, 0, 1, nameof(rate)));
        double least = Math.Max(0, (2 * rate) - 1) - (rate * rate), most = rate * (1 - rate);
        if (Math.Abs(Require.Within(assetCorrelation, -1, 1, nameof(assetCorrelation))) == 1)
        {
            return assetCorrelation > 0 ? most : least;
        }

        double area = GaussLegendreRule.Integrate(
            angle => Math.Exp(-threshold * threshold / (1 + Math.Sin(angle))), 0, Math.Asin(assetCorrelation), Nodes);
        return Math.Min(Math.Max(area / (2 * Math.PI), least), most);
    }
}
