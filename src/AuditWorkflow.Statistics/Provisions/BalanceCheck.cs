namespace AuditWorkflow.Statistics;

/// <summary>
/// The Kolmogorov–Smirnov test of whether a sample's balances are spread like its group's (Penikas 2024, section 7.3).
/// It is for samples in which every loan had the same chance. An audit's pull order favours large loans, and fails it by design.
/// </summary>
/// <param name="Distance">The widest gap between the sample's cumulative distribution and the whole group's.</param>
/// <param name="PValue">Asymptotic, and too high rather than too low when balances tie or the sample is small.</param>
public sealed record BalanceCheck(double Distance, double PValue)
{
    /// <param name="others">The group's loans that are not in the sample.</param>
    public static BalanceCheck Of(IReadOnlyCollection<decimal> sample, IReadOnlyCollection<decimal> others)
    {
        double sampled = Require.AtLeast(sample.Count, 1, nameof(sample)), all = sampled + others.Count;
        (decimal Balance, int Sampled)[] group = [.. sample.Select(balance => (balance, 1)), .. others.Select(balance => (balance, 0))];
        Array.Sort(group);

        double distance = 0;
        for (int i = 0, seen = 0; i < group.Length - 1; i++)
        {
            seen += group[i].Sampled;
            if (group[i].Balance != group[i + 1].Balance)
            {
                distance = Math.Max(distance, Math.Abs((seen / sampled) - ((i + 1) / all)));
            }
        }

        // The sample is part of the group, so the usual factor for two separate samples would hardly ever reject.
        return new BalanceCheck(distance, distance == 0 ? 1 : KolmogorovTail(distance * Math.Sqrt(sampled * all / others.Count)));
    }

    // Two series for one function. Each needs only a few terms on its own side.
    private static double KolmogorovTail(double x)
    {
        IEnumerable<int> terms = Enumerable.Range(1, 5);
        return x >= 1.18
            ? 2 * terms.Sum(j => (j % 2 == 1 ? 1 : -1) * Math.Exp(-2 * j * j * x * x))
            : 1 - (Math.Sqrt(2 * Math.PI) / x * terms.Sum(j => Math.Exp(-Math.Pow(((2 * j) - 1) * Math.PI / x, 2) / 8)));
    }
}
