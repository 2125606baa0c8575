namespace AuditWorkflow.Statistics.Tests;

/// <summary>Penikas (2024) prints no example, so this one is worked out in docs/calculators.md.</summary>
public class ProvisionTests
{
    private static readonly InspectedLoan[] Example = [new(100, 0), new(200, 0.1), new(300, 0), new(150, 0.2), new(250, 0.04)];

    [Fact]
    public void The_ordinance_adds_an_allowance_to_the_weighted_mean()
    {
        var result = OrdinanceExtrapolation.Of(Example, 50_000);

        AssertNear(
            [0.06, 0.08485281, 1.23961284, 0.13437677], result.MeanShortfall, result.Spread, result.Uplift, result.AdjustedShortfall);
        Assert.Equal(6718.84m, result.ExtraProvision);
    }

    [Fact]
    public void The_draft_looks_at_the_loans_with_a_shortfall()
    {
        var result = DraftExtrapolation.Of(Example, 200);

        AssertNear([3, 0.6, 0.21633308], result.LoansWithShortfall, result.Share, result.ShareError);
        AssertNear([0.1, 0.06324555, 0.03623994, 0.59614703], result.MeanShortfall, result.Spread, result.StandardError, result.Uplift);
    }

    [Fact]
    public void A_clean_sample_needs_no_provision_and_has_no_uplift()
    {
        InspectedLoan[] clean = [new(100, 0), new(200, 0)];

        Assert.Equal(new OrdinanceExtrapolation(0, 0, null, 0, 0), OrdinanceExtrapolation.Of(clean, 1000));
        Assert.Equal(new DraftExtrapolation(0, 0, 0, null, null, null, null), DraftExtrapolation.Of(clean, 10));
    }

    [Fact]
    public void A_loan_exactly_on_a_threshold_of_balance_stays_in()
    {
        var screens = new HomogeneityScreens { Capital = 100_000 };

        Assert.Empty(screens.Excluding(5000, 0.99).Concat(screens.Excluding(1000, null)));
        Assert.Equal([Screen.TooLarge], screens.Excluding(5000.01m, null));
        Assert.Equal([Screen.TooSmall, Screen.FullyProvisioned], screens.Excluding(999.99m, 1));
        Assert.Equal((false, true), (screens.CoversEnough(70, 100), screens.CoversEnough(70.01m, 100)));
    }

    [Theory]
    [InlineData(5, 10, 0.05, 1)]
    [InlineData(55, 5, 0.54, 0.00306762)]
    public void The_balance_check_tells_an_even_sample_from_one_of_large_loans(int first, int step, double distance, double pValue)
    {
        decimal[] sample = [.. Enumerable.Range(0, 10).Select(i => (decimal)(first + (i * step)))];

        var check = BalanceCheck.Of(sample, [.. Enumerable.Range(1, 100).Select(i => (decimal)i).Except(sample)]);

        AssertNear([distance, pValue], check.Distance, check.PValue);
    }

    [Fact]
    public void The_balance_check_passes_all_ties_before_it_compares()
    {
        var check = BalanceCheck.Of([1, 2, 2, 3], [1, 1, 2, 3, 4, 4]);

        AssertNear([0.2, 0.95247791], check.Distance, check.PValue);
        Assert.Equal(new BalanceCheck(0, 1), BalanceCheck.Of([1, 2, 3], []));
    }

    private static void AssertNear(double[] expected, params double?[] actual) =>
        Assert.Equal(expected, actual.Select(figure => figure ?? double.NaN), (a, b) => Math.Abs(a - b) < 1e-8);
}
