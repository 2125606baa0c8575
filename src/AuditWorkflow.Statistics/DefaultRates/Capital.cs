using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>In the order of the annexes of Penikas (2020).</summary>
public enum ExposureClass
{
    Corporate,

    /// <summary>Small and medium firms.</summary>
    Sme,

    /// <summary>High-volatility commercial real estate.</summary>
    Hvcre,

    /// <summary>Qualifying revolving retail.</summary>
    Qrr,
    Mortgage,
    OtherRetail,

    /// <summary>Systemically important financial institutions.</summary>
    Sifi,
}

/// <summary>
/// Capital per unit of exposure, as Penikas (2020) compares it: the default rate of a very bad year, with no loss given default,
/// no maturity adjustment and expected loss left in. It is not a regulatory risk weight.
/// </summary>
/// <param name="AssetCorrelation">Basel's for the class: equations 5 and 6.</param>
/// <param name="K0">By Basel's formula: equation 4.</param>
/// <param name="K1">With the default correlation in its place: equation 25.</param>
public sealed record Capital(ExposureClass Class, double AssetCorrelation, double K0, double K1)
{
    /// <summary>Below this, K0 can round to 0 and the ratio has no meaning.</summary>
    public const double LeastRate = 1e-9;

    public double Ratio => K1 / K0;

    /// <summary>By how much K0 would have to rise to reach K1. The paper gives no formula; this one is ours.</summary>
    public double AddOn => Math.Max(0, Ratio - 1);

    public static Capital For(ExposureClass exposure, double rate, double defaultCorrelation, double confidence = 0.999)
    {
        Require.Between(rate, LeastRate, 1, nameof(rate));
        Require.Between(defaultCorrelation, -1, 1, nameof(defaultCorrelation));
        double badYear = Normal.InvCDF(0, 1, Require.Between(confidence, 0.5, 1, nameof(confidence)));
        double Blend(double atHighRates, double atLowRates, double pace) =>
            double.Lerp(atLowRates, atHighRates, (1 - Math.Exp(-pace * rate)) / (1 - Math.Exp(-pace)));

        double assets = exposure switch
        {
            ExposureClass.Corporate => Blend(0.12, 0.24, 50),
            ExposureClass.Sme => Blend(0.12, 0.24, 50) - 0.04,
            ExposureClass.Hvcre => Blend(0.12, 0.30, 50),
            ExposureClass.Qrr => 0.04,
            ExposureClass.Mortgage => 0.15,
            ExposureClass.OtherRetail => Blend(0.03, 0.16, 35),
            ExposureClass.Sifi => Blend(0.15, 0.30, 50),
            _ => throw new ArgumentOutOfRangeException(nameof(exposure)),
        };

        // Equation 25 has the correlation itself, with its sign, where equation 4 has a square root.
        double k1 = new OneFactorModel(rate, defaultCorrelation * defaultCorrelation).RateAt(Math.Sign(defaultCorrelation) * badYear);
        return new Capital(exposure, assets, new OneFactorModel(rate, assets).RateAt(badYear), k1);
    }
}
