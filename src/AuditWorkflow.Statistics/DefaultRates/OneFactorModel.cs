using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;

namespace AuditWorkflow.Statistics;

/// <summary>Vasicek's model: one normal factor, the state of the economy, moves every borrower's chance of default.</summary>
internal sealed class OneFactorModel(double rate, double assetCorrelation)
{
    private const double FurthestFactor = 8, Negligible = 1e-15;
    private const int Nodes = 128;

    private readonly double _threshold = Normal.InvCDF(0, 1, rate);
    private readonly double _shared = Math.Sqrt(assetCorrelation), _own = Math.Sqrt(1 - assetCorrelation);

    /// <summary>The default rate when the economy is this many deviations worse than usual.</summary>
    public double RateAt(double factor) => Normal.CDF(0, 1, (_threshold + (_shared * factor)) / _own);

    /// <summary>The chance that an endless book's default rate is no more than this.</summary>
    public double RateAtMost(double limit) => limit <= 0 ? 0 : limit >= 1 ? 1 : Normal.CDF(0, 1, FactorAt(limit));

    /// <summary>The chance of no more than this many defaults.</summary>
    public double AtMost(int defaults, int loans)
    {
        if (defaults < 0 || defaults >= loans)
        {
            return defaults < 0 ? 0 : 1;
        }

        if (assetCorrelation == 0)
        {
            return Binomial.CDF(rate, loans, defaults);
        }

        // In a large book the binomial falls from 1 to 0 over a narrow band of the factor, so all the nodes are spent there.
        double reach = (7 * Math.Sqrt(Math.Min(defaults + 1, loans - defaults))) + 20;
        double Edge(double count) =>
            Math.Clamp(FactorAt(Math.Clamp(count / loans, Negligible, 1 - Negligible)), -FurthestFactor, FurthestFactor);

        (double from, double to) = (Edge(defaults - reach), Edge(defaults + reach));
        return Normal.CDF(0, 1, from)
            + GaussLegendreRule.Integrate(
                factor => Normal.PDF(0, 1, factor) * Binomial.CDF(RateAt(factor), loans, defaults), from, to, Nodes);
    }

    private double FactorAt(double defaultRate) => ((_own * Normal.InvCDF(0, 1, defaultRate)) - _threshold) / _shared;
}
