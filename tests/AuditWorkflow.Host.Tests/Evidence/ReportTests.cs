namespace AuditWorkflow.Host.Tests.Evidence;

public class ReportTests(Site site)
{
    [Fact]
    public async Task The_page_and_the_workbook_hold_the_conclusion_and_what_it_rests_on()
    {
        Audit audit = await Exported.AuditAsync(site.Admin, salt: "77");
        JsonNode view = (await audit.GetAsync("")).Json, portfolio = (await audit.SettledAsync())["scopes"]![0]!;
        string head = (await site.Server.LogOfAsync(audit)).OfType<Contracts.FindingEntry>().Last().Hash;

        string page = (await audit.GetAsync("report")).Ok().Text;
        string workbook = Workbook.TextOf((await audit.GetAsync("report?format=xlsx")).Ok().Bytes);

        string[] wanted =
        [
            FormattableString.Invariant($"Portfolio at risk is {(double)portfolio["par"]!:0.0%}, ")
                + FormattableString.Invariant($"and at most {(double)portfolio["upper"]!:0.0%} with 90% confidence."),
            (string)view["tape"]!["sha256"]!, (string)view["seed"]!, head, "drawn by the server", "simulation, not proof", "zero balance",
            "file missing", "=Not on the shelf", "Counted from the wrong day",
        ];
        Assert.All(wanted, text => Assert.Contains(text, page, StringComparison.Ordinal));
        Assert.All(wanted, text => Assert.Contains(text, workbook, StringComparison.Ordinal));
        Assert.Matches(">29</td><td[^>]*>31</td><td[^>]*>Counted from the wrong day</td><td[^>]*>admin<", page);
        Assert.Matches(@">100\.00</td><td[^>]*>0</td><td[^>]*>31<", page);
        Assert.DoesNotMatch("<img|<script|<link|href=|closed before|earlier audit", page);
        Assert.DoesNotContain("<f>", workbook, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_early_close_and_an_earlier_start_on_the_same_loans_are_flagged()
    {
        string[] loans = [$"{Guid.NewGuid():N}-a,N,A,5.50,0,false\n", "b,N,A,7,0,false\n"];
        Audit first = await site.Admin.StartAsync(tape: Books.Header + loans[0] + loans[1]);
        Audit second = await site.Admin.StartAsync(tape: Books.Header + loans[1] + loans[0].Replace("5.50", "5.5"));
        (await second.PostAsync("close")).Ok();

        string report = (await second.GetAsync("report")).Ok().Text;

        Assert.Contains("closed before its stop: 1 of 1 strata", report, StringComparison.Ordinal);
        Assert.Contains($"An earlier audit was started on the same tape: {first.Id}", report, StringComparison.Ordinal);
        Assert.DoesNotContain("An earlier audit", (await first.GetAsync("report")).Ok().Text, StringComparison.Ordinal);
    }
}
