using System.Net.ServerSentEvents;

namespace AuditWorkflow.Host.Tests.Api;

public class SignalTests(Site site)
{
    [Theory]
    [InlineData("precision", 0.05, "precision")]
    [InlineData("either", 0.001, "minimum-sample")]
    [InlineData("both", 0.05, "both")]
    [InlineData("planned", 0.05, "planned")]
    [InlineData("precision", 0.0001, "census")]
    public async Task Working_the_pull_list_ends_in_a_stop_with_its_reason(string stopWhen, double margin, string reason)
    {
        Audit audit = await site.Admin.StartAsync(new { stopWhen, margin, minimumSample = new { difference = 0.2 } }, Books.Clean(1, 400));
        string[] files = await audit.PullListAsync();

        await audit.RecordCurrentAsync(files[..^1]);
        Assert.Empty(await audit.SignalsAsync());
        await audit.RecordCurrentAsync(files[^1]);

        Assert.Equal([$"sampling.stop B0 {reason}", "sampling.stop portfolio all-strata"], await audit.SignalsAsync());
        Assert.Equal("stopped", await audit.StatusAsync());
    }

    [Fact]
    public async Task A_correction_resumes_sampling()
    {
        Audit audit = await site.Admin.StartAsync(new { margin = 0.05 }, Books.Clean(1, 400));
        string[] files = await audit.PullListAsync();
        await audit.RecordCurrentAsync(files);

        await audit.CorrectAsync(files[0], 30);

        Assert.Equal(["sampling.resume B0", "sampling.resume portfolio"], (await audit.SignalsAsync())[2..]);
        Assert.Equal("sampling", await audit.StatusAsync());
        Assert.NotEmpty(await audit.PullListAsync());
    }

    [Fact]
    public async Task A_sheet_that_passes_through_a_stop_sends_no_signal()
    {
        Audit audit = await site.Admin.StartAsync(new { margin = 0.05 }, Books.Clean(1, 400));
        string[] enough = await audit.PullListAsync();
        string next = (await (await site.Admin.StartAsync(new { margin = 0.02 }, Books.Clean(1, 400))).PullListAsync())[enough.Length];

        await audit.RecordAsync(enough.Append(next).Select(loanId => new { loanId, daysOverdue = loanId == next ? 30 : 0 }));

        Assert.Empty(await audit.SignalsAsync());
    }

    [Fact]
    public async Task Signals_come_in_pages()
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        await audit.RecordCurrentAsync("A1", "A2", "B1");
        await audit.SettledAsync();

        JsonNode first = (await audit.GetAsync("signals?limit=2")).Json;
        JsonNode last = (await audit.GetAsync($"signals?limit=2&after={first["next"]}")).Json;

        Assert.Equal("portfolio", (string?)Assert.Single(last["items"]!.AsArray())!["level"]);
        Assert.Null(last["next"]);
    }

    [Fact]
    public async Task The_live_stream_resumes_after_the_last_event_seen()
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        Task<List<SseItem<string>>> listening = LiveStream.ReadUntilAsync(audit, item => item.EventType == "signal");
        await audit.RecordCurrentAsync("B1");
        List<SseItem<string>> first = await listening;

        await audit.RecordCurrentAsync("A1", "A2");
        List<SseItem<string>> rest = await LiveStream.ReadUntilAsync(
            audit, item => item.Data.Contains("\"sequence\":3", StringComparison.Ordinal), first[^1].EventId);

        Assert.Equal("South", (string?)JsonNode.Parse(first[^1].Data)!["branch"]);
        Assert.Equal(
            ["North", null], rest.Where(item => item.EventType == "signal").Select(item => (string?)JsonNode.Parse(item.Data)!["branch"]));
        Assert.Equal(
            (await audit.SettledAsync()).ToJsonString(),
            JsonNode.Parse(rest.Single(item => item.EventType == "estimates").Data)!.ToJsonString());
    }
}
