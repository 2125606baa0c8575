using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>
/// How near an observed default rate comes to the true one, after Konjikušić, Barjaktarović and Vjetrov.
/// An accuracy is the distance, either way, that is passed with no more than the chance <c>significance</c>.
/// </summary>
public static class RateAccuracy
{
    /// <summary>Together these keep every size within an <see cref="int"/>.</summary>
    public const double FinestAccuracy = 0.0001, LeastSignificance = 0.000001;

    public const int LargestExactSample = 1_000_000;

    public const double MostCorrelation = 0.99;

    /// <summary>Equation 4, rounded up.</summary>
    /// <param name="population">The loans that the sample is drawn from, if they are few enough to matter.</param>
    public static int SampleSize(double rate, double accuracy, double significance, int? population = null)
    {
        double unlimited = Math.Pow(Spread(rate, significance) / Require.Within(accuracy, FinestAccuracy, 1, nameof(accuracy)), 2);
        if (population is not { } loans)
        {
            return Math.Max(1, (int)Math.Ceiling(unlimited));
        }

        Require.AtLeast(loans, 2, nameof(population));
        return Math.Clamp((int)Math.Ceiling(unlimited * loans / (unlimited + loans - 1)), 1, loans);
    }

    /// <summary>Equation 4, solved for the accuracy.</summary>
    public static double Approximate(double rate, int sampleSize, double significance, int? population = null)
    {
        Require.AtLeast(sampleSize, 1, nameof(sampleSize));
        double unseen = population is { } loans
            ? (double)(Require.AtLeast(loans, Math.Max(2, sampleSize), nameof(population)) - sampleSize) / (loans - 1)
            : 1;
        return Spread(rate, significance) * Math.Sqrt(unseen / sampleSize);
    }

    /// <summary>The paper's rule of thumb for trusting equation 4.</summary>
    public static bool ApproximationHolds(double rate, int sampleSize) => sampleSize * rate * (1 - rate) >= 4;

    /// <summary>From the distribution of the count itself: binomial, or a mixture of binomials when assets are correlated.</summary>
    public static double Exact(double rate, int sampleSize, double significance, double assetCorrelation = 0)
    {
        Check(rate, significance);
        Require.Within(sampleSize, 1, LargestExactSample, nameof(sampleSize));
        var model = new OneFactorModel(rate, Require.Within(assetCorrelation, 0, MostCorrelation, nameof(assetCorrelation)));
        Dictionary<int, double> known = [];
        double AtMost(int defaults) =>
            known.TryGetValue(defaults, out double chance) ? chance : known[defaults] = model.AtMost(defaults, sampleSize);

        double expected = rate * sampleSize;
        (int Least, int Most) Within(double accuracy) =>
            ((int)Math.Max(0, Math.Ceiling(expected - (accuracy * sampleSize))),
             (int)Math.Min(sampleSize, expected + (accuracy * sampleSize)));

        // Counts are whole, so the answer is the distance to the furthest count that must be taken in.
        (int least, int most) =
            Within(Least(accuracy => AtMost(Within(accuracy).Most) - AtMost(Within(accuracy).Least - 1), 1 - significance));
        return Math.Max(most - expected, expected - least) / sampleSize;
    }

    /// <summary>The accuracy that an endless sample tends to. Correlation keeps it above 0.</summary>
    public static double Limit(double rate, double significance, double assetCorrelation)
    {
        Check(rate, significance);
        var model = new OneFactorModel(rate, Require.Within(assetCorrelation, 0, MostCorrelation, nameof(assetCorrelation)));
        return assetCorrelation == 0
            ? 0
            : Least(accuracy => model.RateAtMost(rate + accuracy) - model.RateAtMost(rate - accuracy), 1 - significance);
    }

    private static double Least(Func<double, double> chanceWithin, double wanted)
    {
        (double tooNarrow, double enough) = (0, 1);
        while (enough - tooNarrow > 1e-13)
        {
            double middle = (tooNarrow + enough) / 2;
            (tooNarrow, enough) = chanceWithin(middle) >= wanted ? (tooNarrow, middle) : (middle, enough);
        }

        return enough;
    }

    private static double Spread(double rate, double significance)
    {
        Check(rate, significance);
        return Math.Sqrt(rate * (1 - rate)) * Normal.InvCDF(0, 1, 1 - (significance / 2));
    }

    private static void Check(double rate, double significance)
    {
        Require.Between(rate, 0, 1, nameof(rate));
        Require.Within(significance, LeastSignificance, 0.5, nameof(significance));
    }
}
