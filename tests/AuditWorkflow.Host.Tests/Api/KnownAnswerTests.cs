namespace AuditWorkflow.Host.Tests.Api;

public class KnownAnswerTests(Site site)
{
    public static TheoryData<string> Audits => [.. KnownAudit.Names];

    [Theory]
    [MemberData(nameof(Audits))]
    public async Task The_services_and_evaluate_both_give_the_known_answers(string name)
    {
        var known = new KnownAudit(name);
        Audit audit = await site.Admin.StartAsync(known.Settings);

        await audit.RecordAsync(await File.ReadAllTextAsync(known.FindingsPath, Cancel));
        JsonNode served = await audit.SettledAsync();
        JsonNode evaluated = (await CommandLine.RunAsync(
            "evaluate", "--tape", KnownAudit.TapePath, "--settings", known.SettingsPath, "--findings", known.FindingsPath, "--json")).Json;

        known.AssertMatches(served["scopes"]!.AsArray());
        Assert.Equal(evaluated.ToJsonString(), served.ToJsonString());
        Assert.Equal(known.Strata.Sum(stratum => (int)stratum["filesToPull"]!), (await audit.PullListAsync()).Length);
        Assert.Equal(known.Strata.All(stratum => (bool)stratum["stopped"]!) ? "stopped" : "sampling", await audit.StatusAsync());
    }

    [Fact]
    public async Task Files_sent_one_at_a_time_by_many_people_give_the_known_answers()
    {
        var known = new KnownAudit("calibrated-branch-under-way");
        Audit audit = await site.Admin.StartAsync(known.Settings);

        await Parallel.ForEachAsync(
            KnownAudit.Rows(known.FindingsPath), new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (row, _) =>
            await audit.RecordAsync($"loan_id,days_overdue,missing\n{string.Join(',', row)}"));

        known.AssertMatches((await audit.SettledAsync())["scopes"]!.AsArray());
    }
}
