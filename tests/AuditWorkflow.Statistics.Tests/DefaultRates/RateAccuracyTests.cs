using MathNet.Numerics.Distributions;

namespace AuditWorkflow.Statistics.Tests;

/// <summary>The tables are those of Konjikušić, Barjaktarović and Vjetrov.</summary>
public class RateAccuracyTests
{
    [Theory]
    [InlineData(1000, 0.0044)]
    [InlineData(2500, 0.0028)] // Printed against 2,000, which gives 0.0031.
    [InlineData(2000, 0.0031)]
    [InlineData(5000, 0.0020)]
    [InlineData(10_000, 0.0014)]
    public void Table_1_is_reproduced(int loans, double accuracy) =>
        Assert.Equal(accuracy, RateAccuracy.Approximate(0.005, loans, 0.05), 4);

    [Theory]
    [InlineData(100, 0.001, 0.0062, 0.009)]
    [InlineData(250, 0.001, 0.0039, 0.003)]
    [InlineData(500, 0.001, 0.0028, 0.003)]
    [InlineData(100, 0.025, 0.0306, 0.025)]
    [InlineData(250, 0.025, 0.0194, 0.019)]
    [InlineData(500, 0.025, 0.0137, 0.013)]
    public void Table_2_is_reproduced(int loans, double rate, double analytic, double simulated)
    {
        Assert.Equal(analytic, RateAccuracy.Approximate(rate, loans, 0.05), 4);
        Assert.Equal(simulated, RateAccuracy.Exact(rate, loans, 0.05), 1e-12);
    }

    [Theory]
    [InlineData(0.1, 500, 0.01, 0.020)]
    [InlineData(0.1, 500, 0.03, 0.048)]
    [InlineData(0.1, 500, 0.05, 0.070)]
    [InlineData(0.3, 100, 0.01, 0.040)] // Table 4 prints this correlation as 0.03.
    [InlineData(0.3, 250, 0.01, 0.038)]
    [InlineData(0.3, 500, 0.01, 0.036)]
    [InlineData(0, 100, 0.01, 0.020)]
    [InlineData(0, 250, 0.01, 0.010)]
    [InlineData(0, 500, 0.01, 0.008)]
    [InlineData(0, 1000, 0.01, 0.006)]
    public void These_cells_of_tables_3_and_4_fit_one_normal_factor(double correlation, int loans, double rate, double printed) =>
        Assert.Equal(printed, RateAccuracy.Exact(rate, loans, 0.05, correlation), 1e-12);

    [Theory]
    [InlineData(0.0001, 2)]
    [InlineData(0.2, 0)]
    [InlineData(0.2, 40)]
    [InlineData(0.99, 299)]
    public void The_narrow_integral_agrees_with_a_plain_sum_over_the_whole_factor(double correlation, int defaults)
    {
        var model = new OneFactorModel(0.03, correlation);

        double plain = Enumerable.Range(-8000, 16_001).Select(step => step / 1000.0)
            .Sum(factor => Normal.PDF(0, 1, factor) * Binomial.CDF(model.RateAt(factor), 300, defaults) / 1000);

        Assert.Equal(plain, model.AtMost(defaults, 300), 1e-8);
    }

    [Fact]
    public void Under_correlation_a_huge_sample_gets_no_nearer_than_the_limit()
    {
        // The rate of a 1-in-20 bad year, less the mean.
        double byHand = Normal.CDF(0, 1, (Normal.InvCDF(0, 1, 0.01) + (Math.Sqrt(0.2) * 1.6448536)) / Math.Sqrt(0.8)) - 0.01;

        Assert.Equal(byHand, RateAccuracy.Limit(0.01, 0.05, 0.2), 1e-8);
        Assert.Equal(byHand, RateAccuracy.Exact(0.01, 1_000_000, 0.05, 0.2), 1e-5);
    }

    [Theory]
    [InlineData(null, 385)]
    [InlineData(1000, 278)]
    public void The_size_is_the_least_that_has_the_accuracy(int? population, int size)
    {
        Assert.Equal(size, RateAccuracy.SampleSize(0.5, 0.05, 0.05, population));
        Assert.InRange(
            0.05, RateAccuracy.Approximate(0.5, size, 0.05, population), RateAccuracy.Approximate(0.5, size - 1, 0.05, population));
    }
}
