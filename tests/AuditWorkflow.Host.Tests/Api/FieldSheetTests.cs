using AuditWorkflow.Files;

namespace AuditWorkflow.Host.Tests.Api;

public class FieldSheetTests(Site site)
{
    private const string Tape = Books.Header + "007,North,=Ana,100,0,false\n008,North,=Ana,300,77,false\n-B1,South,Bo,600,0,false\n";

    [Fact]
    public async Task A_misspelt_dry_run_is_refused_and_records_nothing()
    {
        const string Sheet = "loan_id,days_overdue\nA1,0\n";
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Sheet), "file", "sheet.csv" },
            { new StringContent("true"), "dry-run" },
        };

        (await audit.PostAsync("findings?dry_run=true", Sheet)).Refused(HttpStatusCode.BadRequest, "dry_run");
        (await audit.PostAsync("findings", form)).Refused(HttpStatusCode.BadRequest, "dry-run");
        (await (await site.Admin.OpenAsync()).PutAsync("tape?dryRun=true", Books.Tiny)).Refused(HttpStatusCode.BadRequest, "dryRun");

        Assert.Equal(0, (long)(await audit.GetAsync("")).Json["version"]!);
    }

    [Fact]
    public async Task The_pull_sheet_goes_out_blind_and_comes_back_as_Excel_saved_it()
    {
        Audit audit = await site.Admin.StartAsync(tape: Tape);
        string sheet = (await audit.GetAsync("pull-list?format=csv")).Ok().Text;
        Assert.Equal(
            "\uFEFFloan_id,branch,officer,days_overdue,due_date,paid_date,missing,note\r\n"
            + "007,North,'=Ana,,,,,\r\n008,North,'=Ana,,,,,\r\n'-B1,South,Bo,,,,,\r\n",
            sheet);
        string filled = sheet.Replace("007,North,'=Ana,", "7,North,'=Ana,12", StringComparison.Ordinal)
            .Replace("Bo,,,,", "Bo,,,,yes", StringComparison.Ordinal).Replace(',', ';');

        async Task<(int, int, int, int)> UploadAsync(string route) => (await audit.PostAsync(route, filled)).Json is var answer
            ? ((int)answer["recorded"]!, (int)answer["repeated"]!, (int)answer["blank"]!, (int)answer["version"]!)
            : default;

        Assert.Equal((2, 0, 1, 0), await UploadAsync("findings?dryRun=true"));
        Assert.Equal(3, (await audit.PullListAsync()).Length);
        Assert.Equal((2, 0, 1, 2), await UploadAsync("findings"));
        Assert.Equal((0, 2, 1, 2), await UploadAsync("findings"));
        Assert.Equal(["008"], await audit.PullListAsync());
    }

    [Fact]
    public async Task One_branchs_workbook_uploaded_untouched_records_nothing()
    {
        Audit audit = await site.Admin.StartAsync(tape: Tape);
        Answer workbook = (await audit.GetAsync("pull-list?format=xlsx&branch=North")).Ok();
        using var form = new MultipartFormDataContent { { new ByteArrayContent(workbook.Bytes), "file", "north.xlsx" } };

        JsonNode receipt = (await audit.PostAsync("findings", form)).Json;

        Assert.Equal((SheetFormat.Xlsx.MediaType(), 0, "[2,3]"),
            (workbook.MediaType, (int)receipt["recorded"]!, receipt["blankRows"]!.ToJsonString()));
    }

    [Theory]
    [InlineData("", "application/json;q=0.5, text/csv", "text/csv")]
    [InlineData("", "*/*", "application/json")]
    [InlineData("?format=json", "text/csv", "application/json")]
    [InlineData("?format=pdf", "*/*", "application/problem+json")]
    public async Task The_format_comes_from_the_query_or_else_the_Accept_header(string query, string accept, string mediaType)
    {
        Audit audit = await site.Admin.StartAsync(tape: Tape);
        using HttpRequestMessage request = site.Admin.Request(HttpMethod.Get, audit.PathOf($"pull-list{query}"));
        request.Headers.Add("Accept", accept);

        using HttpResponseMessage response = await Client.Http.SendAsync(request, Cancel);

        Assert.Equal(mediaType, response.Content.Headers.ContentType?.MediaType);
    }

    [Theory]
    [InlineData("[Loan ID],[DPD]\n007,0\n")]
    [InlineData("\uFEFF\r\n [ {\"loanId\": \"007\", \"daysOverdue\": 0} ]")]
    public async Task JSON_is_told_from_a_sheet_by_its_content(string body) =>
        Assert.Equal(1, (int)(await (await site.Admin.StartAsync(tape: Tape)).PostAsync("findings", body)).Json["recorded"]!);

    [Fact]
    public async Task A_form_can_ask_for_a_dry_run_of_a_filled_workbook()
    {
        Audit audit = await site.Admin.StartAsync(tape: Tape);
        byte[] filled = await SheetWriter.ToBytesAsync(SheetFormat.Xlsx, [new("Files", ["loan_id", "days_overdue"], [[7, 12]])], Cancel);
        async Task<Answer> SendAsync(string dryRun)
        {
            using var form = new MultipartFormDataContent
            {
                { new ByteArrayContent(filled), "file", "north.xlsx" },
                { new StringContent(dryRun), "dryRun" },
            };
            return await audit.PostAsync("findings", form);
        }

        Assert.Equal(1, (int)(await SendAsync("true")).Json["recorded"]!);
        (await SendAsync("please")).Refused(HttpStatusCode.BadRequest, "true or false");
        Assert.Contains("007", await audit.PullListAsync());
        (await SendAsync("false")).Ok();
        Assert.DoesNotContain("007", await audit.PullListAsync());
    }

    [Fact]
    public async Task JSON_has_a_lower_size_limit_than_a_sheet() => (await (await site.Admin.StartAsync(tape: Tape))
        .PostAsync("findings", "[]".PadRight((int)Limits.JsonBytes + 1))).Refused(HttpStatusCode.BadRequest, "at most 32 MB");

    [Fact]
    public async Task A_refusal_names_the_column_as_the_sheet_has_it() => (await (await site.Admin.StartAsync(tape: Tape))
        .PostAsync("findings?map=loan_id=Ref", "Ref,DPD\nQ9,0\n")).Refused(HttpStatusCode.BadRequest, "Row 2, Ref: Loan Q9 is unknown");
}
