using Microsoft.Extensions.Caching.Memory;

namespace AuditWorkflow.Host.Tests.Api;

public class PullListTests(Site site)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Paging_neither_repeats_nor_skips_a_file_while_discrepancies_lengthen_the_list(bool serverForgets)
    {
        Audit audit = await site.Admin.StartAsync(new { margin = 0.05 }, Books.Clean(3, 200));
        string[] atFirst = await audit.PullListAsync();
        List<string> paged = [];

        for (string? after = ""; after is not null;)
        {
            JsonNode page = (await audit.GetAsync($"pull-list?limit=25&after={after}")).Json;
            paged.AddRange(page["items"]!.AsArray().Select(file => (string)file!["loanId"]!));
            after = (string?)page["next"];
            if (paged.Count == 25)
            {
                await audit.RecordAsync(
                    paged.Select(loanId => new { loanId, daysOverdue = loanId.StartsWith("B1", StringComparison.Ordinal) ? 9 : 0 }));
            }

            if (serverForgets)
            {
                ((MemoryCache)site.Server.Get<IMemoryCache>()).Clear();
            }
        }

        Assert.Equal(atFirst, paged.Take(atFirst.Length));
        Assert.Equal(paged.Skip(25).Order(), (await audit.PullListAsync()).Order());
        Assert.True(paged.Count > atFirst.Length);
    }

    [Fact]
    public async Task A_branch_gets_its_own_files_and_a_recorded_one_leaves_the_list_at_once()
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);

        await audit.RecordCurrentAsync("A2");

        Assert.Equal(["A1"], await audit.PullListAsync("branch=North"));
    }

    [Theory]
    [InlineData("pull-list?after=nonsense", "after")]
    [InlineData("pull-list?after=OTk6QTE", "after")]
    [InlineData("pull-list?limit=0", "limit")]
    [InlineData("pull-list?limit=many", "limit")]
    [InlineData("pull-list?branch=north", "no branch named 'north'")]
    [InlineData("pull-list?format=xlsx&branch=East", "no branch named 'East'")]
    [InlineData("estimates?branch=East", "no branch named 'East'")]
    [InlineData("discrepancies?branch=East", "no branch named 'East'")]
    [InlineData("discrepancies?branch=North&officer=Bo", "no officer named 'Bo'")]
    [InlineData("history?officer=Bo", "together with their branch")]
    [InlineData("estimates?level=region", "level")]
    [InlineData("estimates?branch=%00", "NUL")]
    public async Task A_bad_query_is_refused_by_name(string route, string name) =>
        (await (await site.Admin.StartAsync(tape: Books.Tiny)).GetAsync(route)).Refused(HttpStatusCode.BadRequest, name);

    [Theory]
    [InlineData("pull-list", "branch=&limit=&after=")]
    [InlineData("estimates", "version=&level=&branch=")]
    [InlineData("signals", "after=")]
    [InlineData("discrepancies", "branch=&officer=")]
    public async Task An_empty_parameter_is_the_same_as_none(string route, string query)
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        await audit.RecordAsync(new { loanId = "B1", daysOverdue = 9 });
        await audit.SignalsAsync();

        Assert.Equal((await audit.GetAsync(route)).Ok().Text, (await audit.GetAsync($"{route}?{query}")).Ok().Text);
    }

    [Theory]
    [InlineData("level=portfolio", "/")]
    [InlineData("level=branch", "North/ South/")]
    [InlineData("branch=South", "South/ South/Bo")]
    [InlineData("branch=North&level=officer", "North/Ana")]
    public async Task Estimates_can_be_filtered(string query, string scopes)
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);

        JsonArray filtered = (await audit.GetAsync($"estimates?{query}")).Json["scopes"]!.AsArray();

        Assert.Equal(scopes, string.Join(' ', filtered.Select(scope => $"{scope!["branch"]}/{scope["officer"]}")));
    }
}
