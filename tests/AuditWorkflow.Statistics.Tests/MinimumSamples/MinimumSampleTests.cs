namespace AuditWorkflow.Statistics.Tests;

public class MinimumSampleTests
{
    [Fact]
    public void No_finite_sample_tells_ten_from_twenty_percent_at_a_pairwise_correlation_of_1_87_percent()
    {
        var design = new MinimumSampleDesign { Difference = 0.1, Correlation = 0.0187 };

        MinimumSampleResult pairwise = MinimumSample.For(0.1, design with { CorrelationIs = CorrelationReading.Pairwise });

        Assert.Null(pairwise.SampleSize);
        Assert.Contains("1,000,000 files", pairwise.Reason);
        Assert.NotNull(MinimumSample.For(0.1, design).SampleSize);
    }

    [Fact]
    public void The_smallest_difference_has_a_sample_and_one_step_less_has_none()
    {
        var design = new MinimumSampleDesign { Correlation = 0.0187, CorrelationIs = CorrelationReading.Pairwise };

        double least = MinimumSample.SmallestDifference(0.1, design)!.Value;

        Assert.NotNull(MinimumSample.For(0.1, design with { Difference = least }).SampleSize);
        Assert.Null(MinimumSample.For(0.1, design with { Difference = least - 0.0001 }).SampleSize);

        // By hand: a good year at the higher rate must reach a bad year at the lower, which gives m / (1 − m).
        Assert.Equal(Math.Sqrt(0.0187) / (1 - Math.Sqrt(0.0187)), least, 0.003);
    }

    [Fact]
    public void No_difference_can_be_detected_when_bad_years_default_in_full() =>
        Assert.Null(MinimumSample.SmallestDifference(0.1, new MinimumSampleDesign { Correlation = 1 }));

    [Fact]
    public void A_pairwise_correlation_is_the_square_of_the_mixing_weight() => Assert.Equal(
        MinimumSample.For(0.1, new MinimumSampleDesign { Correlation = 0.03125 }),
        MinimumSample.For(0.1, new MinimumSampleDesign { Correlation = 0.03125 * 0.03125, CorrelationIs = CorrelationReading.Pairwise }));

    [Fact]
    public void There_is_none_when_the_higher_rate_reaches_one() =>
        Assert.Contains("reaches 100%", MinimumSample.For(0.95, new MinimumSampleDesign()).Reason);

    [Fact]
    public void A_tie_at_no_defaults_does_not_let_one_file_do() =>
        Assert.Equal(0, MinimumSample.Power(1, 0.001, new MinimumSampleDesign { Difference = 0.001 }));

    [Fact]
    public void In_a_huge_book_the_power_is_the_chance_of_few_bad_years()
    {
        // Bad years lie far above both rates, so the upper quantile stays low only if at most 2 of the 100 books have one.
        double fewBadYears = Math.Pow(0.98, 100) + (100 * 0.02 * Math.Pow(0.98, 99)) + (4950 * 0.02 * 0.02 * Math.Pow(0.98, 98));
        var design = new MinimumSampleDesign { Correlation = 0.5 };

        Assert.Equal(fewBadYears, MinimumSample.Power(MinimumSample.Largest, 0.02, design), 0.002);
    }

    [Theory]
    [InlineData(0.0001)]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(0.9999)]
    public void The_size_has_the_power_and_one_file_fewer_does_not(double significance)
    {
        var design = new MinimumSampleDesign { Significance = significance, Correlation = 0 };

        int size = MinimumSample.For(0.068, design).SampleSize!.Value;

        Assert.True(MinimumSample.Power(size, 0.068, design) >= design.Power);
        Assert.True(MinimumSample.Power(size - 1, 0.068, design) < design.Power);
    }
}
