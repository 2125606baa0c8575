using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics;

/// <summary>
/// The ratio estimator and normal bounds of Schreiner (2003), equations 11 to 39.
/// Equation 12 is misprinted there; this is Cochran's form of it.
/// </summary>
internal sealed class SchreinerEstimator(SamplingDesign design) : Estimator
{
    private readonly double _z = Normal.InvCDF(0, 1, design.Confidence);

    public override Tally Measure(Part part, Depth depth)
    {
        ref readonly Ledger ledger = ref part.Ledger;
        (decimal openUp, decimal openDown) = (ledger.OpenCertain.Current, ledger.OpenCertain.AtRisk);
        double n = ledger.Counted.Loans, all = ledger.DrawnLoans, estimate, variance = 0;
        if (n == all)
        {
            estimate = (double)(ledger.CertainAtRisk + ledger.Counted.AtRisk);
        }
        else if (n < 2)
        {
            // One file has no variance to show, so the drawn loans stand as the MIS has them, wholly in doubt.
            decimal misAtRisk = ledger.Uncounted.AtRisk + CountedMisAtRisk(part);
            estimate = (double)(ledger.CertainAtRisk + misAtRisk);
            (openUp, openDown) = (openUp + ledger.DrawnBalance - misAtRisk, openDown + misAtRisk);
        }
        else
        {
            double counted = (double)ledger.Counted.Balance, drawn = (double)ledger.DrawnBalance;
            double p = (double)ledger.Counted.AtRisk / counted;
            double residuals = ((1 - p) * (1 - p) * part.SquaresAtRisk) + (p * p * part.SquaresCurrent);
            estimate = (double)ledger.CertainAtRisk + (p * drawn);
            variance = drawn * drawn * n * (all - n) / (all * (n - 1) * counted * counted) * residuals;
        }

        return new Tally(1, estimate, estimate, 0, new Doubt(0, variance, (double)openUp, 0), new Doubt(0, variance, (double)openDown, 0));
    }

    public override double Upper(in Tally tally, in Ledger scope) => Math.Min(tally.Estimate + Reach(tally.Up), (double)scope.Mis.Balance);

    public override double Lower(in Tally tally, in Ledger scope) => Math.Max(tally.Estimate - Reach(tally.Down), 0);

    // The paper's method takes nothing from a file that waits past a gap.
    public override bool IsCensus(in Ledger scope) => base.IsCensus(scope) && scope.Uncounted.Loans == 0;

    // With at most one loan counted, the MIS's view of it is the finding, reversed if the two differ.
    private static decimal CountedMisAtRisk(Part part) =>
        part.Hidden.Count + part.FalseAlarms.Count == 0 ? part.Ledger.Counted.AtRisk : part.Ledger.Counted.Current;

    private double Reach(in Doubt doubt) => (_z * Math.Sqrt(doubt.Variance)) + doubt.Open;
}
