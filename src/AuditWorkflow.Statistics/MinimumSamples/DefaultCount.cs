using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>
/// The distribution of a book's number of defaults under Penikas (2024), equation 10:
/// a mixture of a bad year's binomial and a good year's.
/// </summary>
internal sealed class DefaultCount
{
    public DefaultCount(int loans, double rate, double mixingWeight)
    {
        double good = rate * (1 - mixingWeight), bad = Math.Min(1, rate + (mixingWeight * (1 - rate)));
        Least = Math.Min(Reach(loans, good).Least, Reach(loans, bad).Least);
        Cumulative = new double[Math.Max(Reach(loans, good).Most, Reach(loans, bad).Most) - Least + 1];
        AddBinomial(loans, good, 1 - rate);
        AddBinomial(loans, bad, rate);
        for (int i = 1; i < Cumulative.Length; i++)
        {
            Cumulative[i] += Cumulative[i - 1];
        }

        Cumulative[^1] = 1;
    }

    /// <summary>The count that <see cref="Cumulative"/> starts at.</summary>
    public int Least { get; }

    public double[] Cumulative { get; }

    // Beyond this reach a binomial has less than a billionth of its mass.
    private static (int Least, int Most) Reach(int loans, double rate)
    {
        double mean = loans * rate, reach = (6 * Math.Sqrt(mean * (1 - rate))) + 8;
        return ((int)Math.Max(0, mean - reach), (int)Math.Min(loans, mean + reach));
    }

    private void AddBinomial(int loans, double rate, double weight)
    {
        (int least, int most) = Reach(loans, rate);
        int mode = Math.Min(loans, (int)((loans + 1) * rate));
        double peak = weight * Binomial.PMF(rate, loans, mode), odds = rate / (1 - rate);
        Cumulative[mode - Least] += peak;

        double mass = peak;
        for (int count = mode + 1; count <= most; count++)
        {
            mass *= odds * (loans - count + 1) / count;
            Cumulative[count - Least] += mass;
        }

        mass = peak;
        for (int count = mode - 1; count >= least; count--)
        {
            mass *= (count + 1) / (odds * (loans - count));
            Cumulative[count - Least] += mass;
        }
    }
}
