using System.Buffers;
using System.Numerics;

namespace AuditWorkflow.Statistics;

/// <summary>How often the quantiles of books at two rates stand apart, over the replicates of <see cref="QuantileLattice"/>.</summary>
internal sealed class Separation(double rate, MinimumSampleDesign design)
{
    // Interpolated quantiles are fractions, so an exact tie can differ in its last bits.
    private const double Tie = 1e-7;

    // The replicates, filled up to whole vectors with zeros, which never count.
    private const int Padded = (QuantileLattice.Replicates + 63) / 64 * 64;

    private readonly QuantileLattice _lattice = QuantileLattice.For(design.Significance);

    public double Chance(int files)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(2 * Padded);
        Span<double> upper = buffer.AsSpan(0, Padded), lower = buffer.AsSpan(Padded, Padded);
        _lattice.Upper.Read(new DefaultCount(files, rate, design.ReportedWeight), upper);
        _lattice.Lower.Read(new DefaultCount(files, rate + design.Difference, design.AlternativeWeight), lower);

        (Vector<double> tie, Vector<double> all) = (new(Tie), new(files - Tie));
        Vector<long> apart = default;
        for (int i = 0; i < Padded; i += Vector<double>.Count)
        {
            (Vector<double> low, Vector<double> high) = (new(lower[i..]), new(upper[i..]));

            // A tie at no defaults or at all defaults shows nothing; counting it would let one file do at low rates. True is -1.
            apart -= Vector.GreaterThanOrEqual(low, high - tie) & Vector.GreaterThan(low, tie) & Vector.LessThan(high, all);
        }

        ArrayPool<double>.Shared.Return(buffer);
        return (double)Vector.Sum(apart) / QuantileLattice.Replicates;
    }
}
