namespace AuditWorkflow.Host.Tests.Calculators;

public sealed class ProvisionTests(Site site)
{
    private const string Group = "groupLoans=200&groupBalance=50000";

    // The example of docs/calculators.md, and three loans that the screens must leave out.
    private const string Sample = """
        loan_id,balance,shortfall,provision
        A,100,0,0.01
        B,200,0.1,0.01
        C,300,0,0.01
        D,150,0.2,0.01
        E,250,0.04,0.01
        Big,5001,0.5,0.01
        Lost,400,0,1
        Tiny,9,0.9,1
        """;

    [Fact]
    public async Task Excluded_loans_are_listed_and_take_no_part()
    {
        JsonNode answer = (await site.Admin.PostAsync($"calculators/provisions?{Group}&leastBalance=10&capital=100000", Sample)).Json;

        Assert.Equal(6718.84m, (decimal)answer["ordinance"]!["extraProvision"]!);
        Assert.Equal(0.59614703, (double)answer["draft"]!["uplift"]!, 1e-8);
        Assert.Equal(
            ["7 Big too-large", "8 Lost fully-provisioned", "9 Tiny too-small fully-provisioned"],
            answer["screening"]!["excluded"]!.AsArray()
                .Select(loan => $"{loan!["row"]} {loan["loanId"]} {string.Join(' ', loan["reasons"]!.AsArray())}"));
    }

    [Fact]
    public async Task The_table_shows_the_provision_the_exclusions_and_what_was_not_checked()
    {
        using var scratch = new Scratch();
        string[] flags = ["--group-loans", "200", "--group-balance", "50000", "--least-balance", "10", "--capital", "100000"];

        CommandLine run =
            (await CommandLine.RunAsync(["calc", "provisions", "--file", scratch.Write("sample.csv", Sample), .. flags])).Ok();

        Assert.Matches(@"(?s)Extra provision \(11\) +6,718\.84.*Big +too-large.*Not checked: coverage, which needs --assets", run.Output);
    }

    [Fact]
    public async Task A_whole_group_gives_its_own_size_and_shows_up_a_sample_of_large_loans()
    {
        string file = "balance,sampled,shortfall\n" + string.Concat(Enumerable.Range(1, 100).Select(balance =>
            balance > 50 && balance % 5 == 0 ? $"{balance},yes,0.1\n" : $"{balance},,\n"));

        JsonNode answer = (await site.Admin.PostAsync("calculators/provisions?leastBalance=0", file)).Json;

        Assert.Equal((10, 100), ((int)answer["sampledLoans"]!, (int)answer["groupLoans"]!));
        Assert.Equal(505m, (decimal)answer["ordinance"]!["extraProvision"]!);
        Assert.Equal(0.00306762, (double)answer["screening"]!["balanceCheck"]!["pValue"]!, 1e-8);
        Assert.Contains("fails it by design", (string?)answer["screening"]!["warnings"]![0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Unlike_loans_are_set_apart_and_exactly_70_percent_of_assets_is_not_enough()
    {
        const string Loans = "balance,days_overdue,category\n1000,0,Auto\n3000,0,auto\n2000,31,auto\n1000,0,mortgage\n0,0,auto\n";

        JsonNode answer = (await site.Admin.PostAsync("calculators/homogeneity?assets=10000&leastBalance=0", Loans)).Json;

        Assert.Equal(
            ["auto 0 4000", "auto 31-90 2000", "mortgage 0 1000"],
            answer["groups"]!.AsArray().Select(group => $"{group!["category"]} {group["daysOverdue"]} {group["balance"]}"));
        Assert.False((bool)answer["coversEnough"]!);
    }

    [Theory]
    [InlineData("", Sample, "groupLoans: Give either")]
    [InlineData(Group, Sample, "not in roubles, set leastBalance")]
    [InlineData("groupLoans=3&groupBalance=50000&leastBalance=0", Sample, "groupLoans: Must be 6 or more")]
    [InlineData("groupLoans=200&groupBalance=500&leastBalance=0", Sample, "groupBalance: Must be 6,001.00 or more")]
    [InlineData(Group, "balance,shortfall\n", "no loans")]
    [InlineData(Group, "balance,shortfall\n2000,0\n3000,\n", "Row 3, shortfall")]
    [InlineData(Group, "balance,shortfall\n2000,0\n3000,150\n", "a fraction from 0 to 1")]
    [InlineData(Group, "balance,shortfall\n2000,0\n-3000,0\n", "Row 3, balance")]
    [InlineData(Group, "loan_id,balance,shortfall\nA,2000,0\nA,3000,0\n", "repeats row 2")]
    [InlineData("", "balance,sampled,shortfall\n2000,yes,0\n3000,no,0.1\n", "not marked as sampled")]
    [InlineData("", "balance,sampled\n2000,yes\n3000,yes\n", "needs its shortfall")]
    public async Task A_bad_sample_is_refused_with_its_cause(string query, string file, string cause) =>
        (await site.Admin.PostAsync($"calculators/provisions?{query}", file)).Refused(HttpStatusCode.BadRequest, cause);
}
