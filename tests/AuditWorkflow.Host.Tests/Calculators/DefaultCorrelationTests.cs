namespace AuditWorkflow.Host.Tests.Calculators;

public sealed class DefaultCorrelationTests(Site site)
{
    private const string Route = "calculators/default-correlation";

    // The rates 0.02, 0.04 and 0.06 have a mean of 0.04 and a variance of 0.0004, which gives 0.0004 / 0.0384.
    private const double Correlation = 1.0 / 96;

    [Theory]
    [InlineData("", "period,rate\n2021,0.02\n2022,0.04\n2023,0.06\n")]
    [InlineData("", "Year;Default rate\r\n2021;2%\r\n2022;4,0%\r\n2023;6%\r\nTotal;12%\r\n")]
    [InlineData("", "year,defaults,obligors\n2021,10,500\n2022,40,1000\n2023,90,1500\n")]
    [InlineData("", "period,defaults,obligors\n2021,10,500\n2022,40,1.000\n2023,1.200,20.000\n")]
    [InlineData("?decimalMark=point", "period,defaults,obligors\n2021,10.000,500\n2022,40.000,1000\n2023,90.000,1500\n")]
    [InlineData("?map=rate=Mora&map=period=Ejercicio", "Ejercicio,Mora\n2021,0.02\n2022,0.04\n2023,0.06\n")]
    public async Task A_history_gives_its_correlation(string query, string file)
    {
        JsonNode answer = (await site.Admin.PostAsync(Route + query, file)).Json;

        Assert.Equal(Correlation, (double)answer["correlation"]!, 1e-12);
        Assert.Equal(0.04, (double)answer["mean"]!, 1e-12);
        Assert.Equal(
            [("2021", 0.02), ("2022", 0.04), ("2023", 0.06)],
            answer["history"]!.AsArray().Select(period => ((string)period!["period"]!, (double)period["rate"]!)));
    }

    [Fact]
    public async Task The_settings_go_straight_into_an_audit_and_leave_chance_swings_out()
    {
        JsonNode answer = (await site.Admin.PostAsync(Route, "defaults,obligors\n10,500\n40,1000\n90,1500\n")).Json;

        Audit audit = await site.Admin.OpenAsync(answer["settings"]);

        JsonNode kept = (await audit.GetAsync("")).Json["settings"]!["minimumSample"]!;
        Assert.Equal(((1000 * Correlation) - 1) / 999, (double)kept["correlation"]!, 1e-8);
        Assert.Equal("pairwise", (string?)kept["correlationIs"]);
    }

    [Fact]
    public async Task A_mean_and_variance_will_do_instead_of_a_file()
    {
        JsonNode answer = (await site.Admin.PostAsync(Route, new { mean = 0.03994, variance = 0.0007158 })).Json;
        CommandLine run = await CommandLine.RunAsync("calc", "default-correlation", "--mean", "0.03994", "--variance", "0.0007158");

        Assert.Equal(0.0187, (double)answer["correlation"]!, 4);
        Assert.Matches(@"Default correlation +1\.867%", run.Ok().Output);
    }

    [Fact]
    public async Task What_is_no_correlation_never_reaches_the_settings()
    {
        JsonNode aboveOne = (await site.Admin.PostAsync(Route, "rate\n0\n1\n")).Json;
        JsonNode negative = (await site.Admin.PostAsync(Route + "?obligors=10", "rate\n0.1\n0.1\n")).Json;

        Assert.Equal((2, null), ((double)aboveOne["correlation"]!, aboveOne["settings"]));
        Assert.Equal(-1.0 / 9, (double)negative["finiteCorrelation"]!, 1e-12);
        Assert.Equal(0, (double)negative["settings"]!["minimumSample"]!["correlation"]!);
    }

    [Theory]
    [InlineData("", "Give either this with variance, or a file")]
    [InlineData("period,rate\n2021,0.02\n", "two periods")]
    [InlineData("period,rate\n2021,0\n2022,0\n", "all 0")]
    [InlineData("period,rate\n2021,0.5\n2022,4.2\n", "Row 3, rate")]
    [InlineData("period,rate\n2021,0.02\n2022,\n2023,0.03\n", "Row 3, rate: This cell needs a value")]
    [InlineData("period,rate\n2021,0.02\n2021,0.03\n", "Row 3, period: This repeats row 2")]
    [InlineData("period,rate\n2021,0.02\n2022,0.04\nAverage,0.03\n", "Row 4, period")]
    [InlineData("period,defaults,obligors\n2021,11,10\n2022,1,10\n", "from 0 to 10")]
    [InlineData("period,defaults\n2021,1\n2022,2\n", "column of obligors")]
    public async Task A_bad_history_is_refused_with_its_cause(string file, string cause) =>
        (await site.Admin.PostAsync(Route, file)).Refused(HttpStatusCode.BadRequest, cause);
}
