namespace AuditWorkflow.Statistics;

/// <param name="Shortfall">The further provision that the loan needs, as a share of its balance.</param>
public readonly record struct InspectedLoan(decimal Balance, double Shortfall);

/// <summary>A sample's provision shortfall carried over to its group under Ordinance 4466-U, as Penikas (2024) sets it out.</summary>
/// <param name="MeanShortfall">Weighted by balance: equation 14.</param>
/// <param name="Spread">Not weighted: equation 7.</param>
/// <param name="Uplift">Equation 13. Null when no shortfall was found.</param>
/// <param name="AdjustedShortfall">Equation 12.</param>
/// <param name="ExtraProvision">Equation 11.</param>
public sealed record OrdinanceExtrapolation(
    double MeanShortfall, double Spread, double? Uplift, double AdjustedShortfall, decimal ExtraProvision)
{
    // The ordinance's own rounding of the normal quantile.
    private const double Quantile = 1.96;

    public static OrdinanceExtrapolation Of(IReadOnlyList<InspectedLoan> sample, decimal groupBalance)
    {
        Shortfalls.Check(sample);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(groupBalance);
        double mean = Shortfalls.WeightedMean(sample, shortfall => shortfall);
        double spread = Math.Sqrt(sample.Sum(loan => Math.Pow(loan.Shortfall - mean, 2)) / (sample.Count - 1));
        double allowance = Quantile * spread / Math.Sqrt(sample.Count);
        return new OrdinanceExtrapolation(
            mean, spread, mean > 0 ? allowance / mean : null, mean + allowance, Math.Round((decimal)(mean + allowance) * groupBalance, 2));
    }
}

/// <summary>
/// The figures of the draft that would replace the ordinance. The paper does not say how they join into an amount, so there is none.
/// The last four are over the loans with a shortfall, and null if there are none.
/// </summary>
/// <param name="Share">Of the sampled loans, those with a shortfall.</param>
/// <param name="ShareError">Equation 17.</param>
/// <param name="Spread">Weighted by balance: equation 6.</param>
/// <param name="StandardError">Equation 16.</param>
/// <param name="Uplift">Equation 15.</param>
public sealed record DraftExtrapolation(
    int LoansWithShortfall, double Share, double ShareError, double? MeanShortfall, double? Spread, double? StandardError, double? Uplift)
{
    private const double Quantile = 1.645;

    public static DraftExtrapolation Of(IReadOnlyList<InspectedLoan> sample, int groupLoans)
    {
        Shortfalls.Check(sample);
        Require.AtLeast(groupLoans, sample.Count, nameof(groupLoans));
        double Error(double variance, int loans) => Math.Sqrt(variance / loans * (1 - ((double)loans / groupLoans)));

        InspectedLoan[] lacking = [.. sample.Where(loan => loan.Shortfall > 0)];
        if (lacking.Length == 0)
        {
            return new DraftExtrapolation(0, 0, 0, null, null, null, null);
        }

        double share = (double)lacking.Length / sample.Count, mean = Shortfalls.WeightedMean(lacking, shortfall => shortfall);
        double variance = Shortfalls.WeightedMean(lacking, shortfall => Math.Pow(shortfall - mean, 2));
        double error = Error(variance, lacking.Length);
        return new DraftExtrapolation(
            lacking.Length, share, Error(share * (1 - share), sample.Count), mean, Math.Sqrt(variance), error, Quantile * error / mean);
    }
}

file static class Shortfalls
{
    public static void Check(IReadOnlyList<InspectedLoan> sample)
    {
        if (sample.Count < 2 || !sample.All(loan => loan is { Balance: > 0, Shortfall: >= 0 and <= 1 }))
        {
            throw Require.OutOfRange(nameof(sample), $"two or more loans, each with a balance above 0 and a shortfall from 0 to 1");
        }
    }

    public static double WeightedMean(IReadOnlyList<InspectedLoan> loans, Func<double, double> figure) =>
        loans.Sum(loan => figure(loan.Shortfall) * (double)loan.Balance) / loans.Sum(loan => (double)loan.Balance);
}
