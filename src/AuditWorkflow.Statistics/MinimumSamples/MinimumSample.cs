using System.Globalization;

namespace AuditWorkflow.Statistics;

/// <summary>Either a size, or the reason why no finite sample will do.</summary>
public sealed record MinimumSampleResult(int? SampleSize, string? Reason);

/// <summary>
/// The correlation-aware minimum sample of Penikas (2024): the fewest files at which 100 books at a higher default rate
/// can be told from 100 books at the reported rate, because the lower quantile of the one is not below the upper quantile of the other.
/// </summary>
public static class MinimumSample
{
    /// <summary>A sample that would pass this size counts as none.</summary>
    public const int Largest = 1_000_000;

    public static MinimumSampleResult For(double rate, MinimumSampleDesign design)
    {
        Require.Between(rate, 0, 1, nameof(rate));
        if (rate + design.Difference >= 1)
        {
            return new MinimumSampleResult(null, "No finite sample: the rate plus the difference reaches 100%.");
        }

        var separation = new Separation(rate, design);

        // Most answers lie above this, and a plan asks once for each stratum.
        const int Likely = 256;
        (int tooFew, int enough) = separation.Chance(Likely) < design.Power ? (Likely, 4 * Likely) : (0, 1);
        while (separation.Chance(enough) < design.Power)
        {
            if (enough == Largest)
            {
                return new MinimumSampleResult(null, string.Create(
                    CultureInfo.InvariantCulture,
                    $"No finite sample: at this correlation, even {Largest:N0} files tell the two rates apart " +
                    $"only {separation.Chance(Largest):0%} of the time, short of the power of {design.Power:0.#%}."));
            }

            (tooFew, enough) = (enough, Math.Min(4 * enough, Largest));
        }

        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = separation.Chance(middle) < design.Power ? (middle, enough) : (tooFew, middle);
        }

        return new MinimumSampleResult(enough, null);
    }

    /// <summary>The chance that a sample of this size tells the two rates apart.</summary>
    public static double Power(int sampleSize, double rate, MinimumSampleDesign design)
    {
        Require.Within(sampleSize, 1, Largest, nameof(sampleSize));
        return rate > 0 && rate + design.Difference < 1
            ? new Separation(rate, design).Chance(sampleSize)
            : throw Require.OutOfRange(nameof(rate), $"above 0 and below {1 - design.Difference}");
    }

    /// <summary>The least difference, in steps of 0.0001, that <see cref="Largest"/> files detect. Null if they detect none.</summary>
    public static double? SmallestDifference(double rate, MinimumSampleDesign design)
    {
        Require.Between(rate, 0, 1, nameof(rate));
        double? least = RateSteps.Least(difference =>
            rate + difference >= 1 || new Separation(rate, design with { Difference = difference }).Chance(Largest) >= design.Power);
        return rate + least < 1 ? least : null;
    }
}
