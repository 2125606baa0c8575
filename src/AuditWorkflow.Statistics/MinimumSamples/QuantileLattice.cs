using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>
/// Replicates of the upper and the lower quantile of 100 books, with no simulation of books.
/// A quantile (R's type 7) lies between two neighbouring order statistics, and those are the images of uniform order statistics,
/// whose law is known. The replicates are the points of a rank-1 lattice, so every run gives the same answer.
/// </summary>
internal sealed class QuantileLattice
{
    public const int Replicates = 4093;

    private const int Books = 100;

    // Of all generators for this many points in four dimensions, this one has the least P2 error (Korobov's criterion).
    private const int Generator = 1238;

    // One is enough: every stratum of a plan asks for the same significance.
    private static QuantileLattice? _latest;

    private readonly double _significance;

    private QuantileLattice(double significance)
    {
        _significance = significance;
        double place = 1 + ((Books - 1) * significance / 2);
        int rank = (int)place;
        double[] ranked = RankedLevels(rank);

        // The upper quantile is the lower one seen from the other end.
        Lower = Build(axis: 0, level => level);
        Upper = Build(axis: 2, level => 1 - level);

        Quantile Build(int axis, Func<double, double> orient)
        {
            double[] outer = [.. Enumerable.Range(0, Replicates).Select(i => ranked[Coordinate(i, axis)])];

            // The next order statistic is the least of the books that lie above this one.
            IEnumerable<double> inner = outer.Select((level, i) =>
                1 - ((1 - level) * Math.Pow(Midpoint(Coordinate(i, axis + 1)), 1.0 / (Books - rank))));
            return new Quantile(new OrderStatistic(outer.Select(orient)), new OrderStatistic(inner.Select(orient)), place - rank);
        }
    }

    public Quantile Lower { get; }

    public Quantile Upper { get; }

    public static QuantileLattice For(double significance) =>
        _latest is { } latest && latest._significance == significance ? latest : _latest = new QuantileLattice(significance);

    // The quantiles of a uniform order statistic. Each lies so near the last that Newton's method is far quicker than a fresh search.
    private static double[] RankedLevels(int rank)
    {
        double[] levels = new double[Replicates];
        double level = Beta.InvCDF(rank, Books + 1 - rank, Midpoint(0));
        for (int i = 0; i < levels.Length; i++)
        {
            double step;
            do
            {
                // The statistic is above a level when fewer than rank books are below it, which is a binomial tail.
                double above = 0, mass = Math.Pow(1 - level, Books), odds = level / (1 - level);
                for (int below = 0; below < rank; below++)
                {
                    above += mass;
                    mass *= odds * (Books - below) / (below + 1);
                }

                step = (Midpoint(i) - (1 - above)) / (mass * rank / level);
                level += step;
            }
            while (Math.Abs(step) > 1e-8);

            levels[i] = level;
        }

        return levels;
    }

    private static double Midpoint(int cell) => (cell + 0.5) / Replicates;

    private static int Coordinate(int point, int axis) => axis == 0 ? point : Coordinate(point, axis - 1) * Generator % Replicates;

    internal sealed class Quantile(OrderStatistic outer, OrderStatistic inner, double innerWeight)
    {
        public void Read(DefaultCount counts, Span<double> replicates)
        {
            replicates.Clear();
            outer.AddTo(replicates, counts, 1 - innerWeight);
            inner.AddTo(replicates, counts, innerWeight);
        }
    }

    /// <summary>Kept sorted, so that one pass over a distribution turns every replicate's level into a count.</summary>
    internal sealed class OrderStatistic
    {
        private readonly double[] _levels;
        private readonly int[] _replicates = [.. Enumerable.Range(0, Replicates)];

        public OrderStatistic(IEnumerable<double> levels)
        {
            _levels = [.. levels];
            Array.Sort(_levels, _replicates);
        }

        public void AddTo(Span<double> replicates, DefaultCount counts, double weight)
        {
            double[] cumulative = counts.Cumulative;
            for (int step = 0, first = 0; first < _levels.Length; step++)
            {
                int end = cumulative[step] < _levels[first] ? first : FirstAbove(cumulative[step], first);
                double share = weight * counts.CountAt(step);
                foreach (int replicate in _replicates.AsSpan(first..end))
                {
                    replicates[replicate] += share;
                }

                first = end;
            }
        }

        private int FirstAbove(double level, int from)
        {
            int to = _levels.Length;
            while (from < to)
            {
                int middle = (from + to) / 2;
                (from, to) = _levels[middle] <= level ? (middle + 1, to) : (from, middle);
            }

            return from;
        }
    }
}
