using System.Globalization;

namespace AuditWorkflow.Statistics.Tests;

/// <summary>The figures printed in the annexes of Penikas (2020), each to its printed rounding.</summary>
public class PenikasAnnexTests
{
    [Theory]
    [InlineData("2a")]
    [InlineData("2b")]
    public void Annex_2_is_reproduced(string annex)
    {
        Row[] rows = Read(annex);

        Assert.Equal(14, rows.Length);
        Assert.All(rows, row => Assert.Empty(Misses(row, (ExposureClass)(row["class"] - 1), row["mean"], row["variance"])));
    }

    [Fact]
    public void Annex_3_is_reproduced_from_its_printed_inputs_but_for_eight_cells() => Assert.Equal(
        ["1 default_corr", "2 sqrt_asset_corr", "2 k0", "3 k0", "3 ratio", "4 k0", "9 k1", "10 k0"],
        Read("3").SelectMany(row =>
            Misses(row, ExposureClass.Corporate, row["mean"], row["variance"]).Select(cell => $"{row["column"]} {cell}")));

    [Fact]
    public void Annex_3_is_reproduced_in_full_from_inputs_that_round_to_the_printed_ones() => Assert.All(Read("3"), row =>
    {
        IEnumerable<double> Unrounded(string column) =>
            Enumerable.Range(-50, 101).Select(step => row[column] + (row.Rounding(column) * step / 50));

        Assert.Contains(
            from mean in Unrounded("mean")
            from variance in Unrounded("variance")
            select Misses(row, ExposureClass.Corporate, mean, variance),
            misses => !misses.Any());
    });

    [Fact]
    public void Annex_4_is_reproduced()
    {
        Row[] rows = Read("4");

        Assert.Equal(197, rows.Length);
        Assert.All(rows, row => Assert.True(row.Shows("joint", DefaultCorrelation.JointDefault(row["pd"], row["asset_corr"]))));
    }

    [Theory]
    [InlineData(0.05, 0.2, 0.0577989414)]
    [InlineData(0.1, -0.25, -0.0682396587)]
    [InlineData(0.5, 0.5, 1.0 / 3)]
    [InlineData(0.0001, 0.24, 0.0021039679)]
    [InlineData(0.2, 1, 1)]
    [InlineData(0.2, -1, -0.25)]
    public void Default_correlation_follows_from_asset_correlation(double rate, double assets, double expected) =>
        Assert.Equal(expected, DefaultCorrelation.FromAssets(rate, assets), 1e-9);

    [Theory]
    [InlineData(0.03994, 0.0007158, null, 0.01866746)]
    [InlineData(0.03994, 0.0007158, 1000.0, 0.01768515)]
    [InlineData(0.054, 0.0025, 10.0, -0.05673444)]
    public void Default_correlation_follows_from_the_mean_and_variance_of_rates(
        double mean, double variance, double? borrowers, double expected) =>
        Assert.Equal(expected, DefaultCorrelation.FromRates(mean, variance, borrowers), 1e-8);

    [Theory]
    [InlineData(0.01, 0)]
    [InlineData(0.02, 0.2386117)]
    public void There_is_an_add_on_only_when_K1_is_the_higher(double variance, double addOn) =>
        Assert.Equal(addOn, Capital.For(ExposureClass.Corporate, 0.05, DefaultCorrelation.FromRates(0.05, variance)).AddOn, 1e-7);

    [Fact]
    public void A_negative_correlation_keeps_its_sign_in_K1() =>
        Assert.InRange(Capital.For(ExposureClass.Corporate, 0.05, -0.05).K1, 0.035, 0.037);

    private static IEnumerable<string> Misses(Row row, ExposureClass exposure, double mean, double variance)
    {
        double correlation = DefaultCorrelation.FromRates(mean, variance);
        var capital = Capital.For(exposure, mean, correlation);
        (string Column, double Value)[] cells =
        [
            ("sqrt_asset_corr", Math.Sqrt(capital.AssetCorrelation)), ("asset_corr", capital.AssetCorrelation), ("k0", capital.K0),
            ("default_corr", correlation), ("default_corr_sq", correlation * correlation), ("k1", capital.K1), ("ratio", capital.Ratio),
        ];
        return cells.Where(cell => !row.Shows(cell.Column, cell.Value)).Select(cell => cell.Column);
    }

    private static Row[] Read(string annex)
    {
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "cases", "penikas-2020", $"annex-{annex}.csv"));
        return [.. lines.Skip(1).Select(line => new Row(lines[0].Split(',').Zip(line.Split(',').Select(Number)).ToDictionary()))];

        static decimal Number(string cell) => decimal.Parse(cell, CultureInfo.InvariantCulture);
    }

    private sealed record Row(Dictionary<string, decimal> Cells)
    {
        public double this[string column] => (double)Cells[column];

        public double Rounding(string column) => Math.Pow(10, -Cells[column].Scale) / 2;

        public bool Shows(string column, double value) => Math.Abs(value - this[column]) <= Rounding(column) + 1e-12;
    }
}
