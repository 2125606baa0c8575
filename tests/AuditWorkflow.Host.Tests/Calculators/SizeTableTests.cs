namespace AuditWorkflow.Host.Tests.Calculators;

public sealed class SizeTableTests(Site site)
{
    [Fact]
    public async Task A_drafts_sizes_foretell_its_first_pull_list()
    {
        Audit audit = await site.Admin.OpenAsync(new { margin = 0.025, confidence = 0.8, largeLoanCount = 7 });
        (await audit.GetAsync("sizes")).Refused(HttpStatusCode.Conflict, "no tape");
        (await audit.PutAsync("tape", Books.Known)).Ok();

        JsonArray rows = (await audit.GetAsync("sizes")).Json["rows"]!.AsArray();

        Assert.Equal(
            from level in (string[])["portfolio", "branch", "officer"]
            from margin in (double[])[0.01, 0.02, 0.025, 0.03, 0.05]
            select (level, 0.8, margin),
            rows.Select(row => ((string)row!["level"]!, (double)row["confidence"]!, (double)row["margin"]!)));
        (await audit.PostAsync("start")).Ok();
        await audit.SettledAsync();
        Assert.Equal((await audit.PullListAsync()).Length, (int)rows[7]!["calibratedFiles"]!);
    }

    [Fact]
    public async Task A_tape_may_come_as_the_body_in_a_form_or_by_a_flag()
    {
        const string Route = "calculators/size-table?confidence=0.9&margin=0.02,0.04&budget=200";
        string tape = Books.Clean(branches: 2, loansEach: 300);
        using var scratch = new Scratch();
        using var form = new MultipartFormDataContent { { new StringContent(tape), "file", "tape.csv" } };
        string path = scratch.Write("tape.csv", tape);
        string[] command =
            ["calc", "size-table", "--tape", path, "--confidence", "0.9", "--margin", "0.02,0.04", "--budget", "200"];

        JsonNode answer = (await site.Admin.PostAsync(Route, tape)).Json;

        // Equation 44 at the least planning rate, 3%: 86 of 300 loans at 2 points, and 100 from 1.79 points.
        Assert.Equal(2 * 86, (int)answer["rows"]![2]!["plannedFiles"]!);
        Assert.Equal(0.0179, (double)answer["bestMargins"]![1]!["plannedMargin"]!);
        Assert.True(JsonNode.DeepEquals(answer, (await site.Admin.PostAsync(Route, form)).Json));
        Assert.True(JsonNode.DeepEquals(answer, (await CommandLine.RunAsync([.. command, "--json"])).Json));
        Assert.Matches(@"branch +90% +2\.00% +172 ", (await CommandLine.RunAsync(command)).Ok().Output);
    }

    [Theory]
    [InlineData("", "", "tape: Is required")]
    [InlineData("confidence=0.9,0.5", Books.Tiny, "confidence: Must be up to 20 fractions from 0.7 to 0.99")]
    [InlineData("largeLoanCount=1&largeLoanBalance=5", Books.Tiny, "not both")]
    public async Task A_bad_question_is_refused(string query, string tape, string refusal) =>
        (await site.Admin.PostAsync($"calculators/size-table?{query}", tape)).Refused(HttpStatusCode.BadRequest, refusal);
}
