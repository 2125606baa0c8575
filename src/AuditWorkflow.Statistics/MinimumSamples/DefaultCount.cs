using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>
/// The distribution of a book's number of defaults under Penikas (2024), equation 10:
/// a mixture of a bad year's binomial and a good year's.
/// </summary>
internal sealed class DefaultCount
{
    private readonly int _least;

    // In a large book the two binomials lie far apart, and the counts between them are left out.
    private readonly int _lastBeforeGap, _gap;

    public DefaultCount(int loans, double rate, double mixingWeight)
    {
        double good = rate * (1 - mixingWeight), bad = Math.Min(1, rate + (mixingWeight * (1 - rate)));
        (int Least, int Most) low = Reach(loans, good), high = Reach(loans, bad);
        (_least, _lastBeforeGap, _gap) = (Math.Min(low.Least, high.Least), low.Most, Math.Max(0, high.Least - low.Most - 1));
        Cumulative = new double[Math.Max(low.Most, high.Most) - _least - _gap + 1];
        AddBinomial(loans, good, 1 - rate, _least);
        AddBinomial(loans, bad, rate, _least + _gap);
        for (int i = 1; i < Cumulative.Length; i++)
        {
            Cumulative[i] += Cumulative[i - 1];
        }

        Cumulative[^1] = 1;
    }

    public double[] Cumulative { get; }

    /// <summary>The count that an entry of <see cref="Cumulative"/> belongs to.</summary>
    public int CountAt(int index) => _least + index + (_least + index > _lastBeforeGap ? _gap : 0);

    // Beyond this reach a binomial has less than a billionth of its mass.
    private static (int Least, int Most) Reach(int loans, double rate)
    {
        double mean = loans * rate, reach = (6 * Math.Sqrt(mean * (1 - rate))) + 8;
        return ((int)Math.Max(0, mean - reach), (int)Math.Min(loans, mean + reach));
    }

    private void AddBinomial(int loans, double rate, double weight, int offset)
    {
        (int least, int most) = Reach(loans, rate);
        int mode = Math.Min(loans, (int)((loans + 1) * rate));
        double peak = weight * Binomial.PMF(rate, loans, mode), odds = rate / (1 - rate);
        Cumulative[mode - offset] += peak;

        double mass = peak;
        for (int count = mode + 1; count <= most; count++)
        {
            mass *= odds * (loans - count + 1) / count;
            Cumulative[count - offset] += mass;
        }

        mass = peak;
        for (int count = mode - 1; count >= least; count--)
        {
            mass *= (count + 1) / (odds * (loans - count));
            Cumulative[count - offset] += mass;
        }
    }
}
