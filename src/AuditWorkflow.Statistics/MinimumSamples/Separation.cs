using System.Buffers;

namespace AuditWorkflow.Statistics;

/// <summary>How often the quantiles of books at two rates stand apart, over the replicates of <see cref="QuantileLattice"/>.</summary>
internal sealed class Separation(double rate, MinimumSampleDesign design)
{
    // Interpolated quantiles are fractions, so an exact tie can differ in its last bits.
    private const double Tie = 1e-7;

    private readonly QuantileLattice _lattice = QuantileLattice.For(design.Significance);

    public double Chance(int files)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(2 * QuantileLattice.Replicates);
        Span<double> upper = buffer.AsSpan(0, QuantileLattice.Replicates);
        Span<double> lower = buffer.AsSpan(QuantileLattice.Replicates, QuantileLattice.Replicates);
        _lattice.Upper.Read(new DefaultCount(files, rate, design.ReportedWeight), upper);
        _lattice.Lower.Read(new DefaultCount(files, rate + design.Difference, design.AlternativeWeight), lower);

        int apart = 0;
        for (int i = 0; i < upper.Length; i++)
        {
            // A tie at no defaults or at all defaults shows nothing; counting it would let one file do at low rates.
            apart += (lower[i] >= upper[i] - Tie) & (lower[i] > Tie) & (upper[i] < files - Tie) ? 1 : 0;
        }

        ArrayPool<double>.Shared.Return(buffer);
        return (double)apart / QuantileLattice.Replicates;
    }
}
