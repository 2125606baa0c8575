using AuditWorkflow.Files;

namespace AuditWorkflow.Host.Tests.Api;

public class TapeUploadTests(Site site)
{
    private const string Odd = "Ref;Sucursal;Owed;DPD\nA;Norte;1,234;0\nB;Norte;3,702;40\n";
    private const string OverdueOnly = "Loan Account No.,Principal Outstanding,Principal Overdue\n001,100,\n002,300,25\n";

    [Fact]
    public async Task A_refusal_gives_the_headers_and_options_then_settle_it()
    {
        Audit audit = await site.Admin.OpenAsync();

        Answer answer = await audit.PutAsync("tape", Odd);

        Assert.Equal(["loan_id", "balance"], answer.Refused(HttpStatusCode.BadRequest).Select(error => (string?)error!["field"]));
        JsonNode problem = JsonNode.Parse(answer.Text)!;
        Assert.Equal("""["Ref","Sucursal","Owed","DPD"]""", problem["headers"]!.ToJsonString());
        Assert.Equal("""{"branch":"Sucursal","days_overdue":"DPD"}""", problem["columns"]!.ToJsonString());
        (await audit.GetAsync("tape")).Refused(HttpStatusCode.NotFound, "no tape");

        const string Mapped = "tape?map=loan_id=Ref&map=balance=Owed";
        (await audit.PutAsync(Mapped, Odd)).Refused(HttpStatusCode.BadRequest, "ambiguous");
        (await audit.PutAsync($"{Mapped}&decimalMark=dot", Odd)).Refused(HttpStatusCode.BadRequest, "point or comma");
        Assert.Equal(4936, (decimal)(await audit.PutAsync($"{Mapped}&decimalMark=point&controlTotal=4936", Odd)).Json["balance"]!);
    }

    [Fact]
    public async Task The_stored_summary_follows_the_settings()
    {
        Audit audit = await site.Admin.OpenAsync();
        string tape = "Loans at year end\n" + Books.Known;
        JsonNode uploaded = (await audit.PutAsync("tape", tape)).Json;
        Assert.True(JsonNode.DeepEquals(uploaded, (await audit.GetAsync("tape")).Json));
        var changes = new { parDays = 10, stopWhen = "both" };

        (await audit.PutAsync("settings", Books.Settings(changes))).Ok();

        JsonNode summary = (await audit.GetAsync("tape")).Json;
        Assert.True(JsonNode.DeepEquals((await (await site.Admin.OpenAsync(changes)).PutAsync("tape", tape)).Json, summary));
        Assert.True((double)summary["misPar"]! < (double)uploaded["misPar"]!);
        Assert.Contains("census", (string?)Assert.Single(summary["warnings"]!.AsArray()), StringComparison.Ordinal);
        Assert.Equal(1, (int)summary["skippedRows"]![0]!["row"]!);
    }

    [Fact]
    public async Task A_tape_without_days_holds_parDays_at_0_until_a_form_brings_the_arrears_file()
    {
        Audit audit = await site.Admin.OpenAsync();
        JsonObject thirty = Books.Settings(new { parDays = 30 });
        (await audit.PutAsync("tape", OverdueOnly)).Ok();
        (await audit.PutAsync("settings", thirty)).Refused(HttpStatusCode.Conflict, "arrears file");
        using var form = new MultipartFormDataContent
        {
            { new StringContent("Account Number,Age\n002,45\n"), "arrears", "aging.csv" },
            { new StringContent(OverdueOnly), "tape", "active.csv" },
            { new StringContent("days_overdue=Age"), "map" },
            { new StringContent(""), "dateOrder" },
        };

        (await audit.PutAsync("tape", form)).Ok();

        (await audit.PutAsync("settings", thirty)).Ok();
        Assert.Equal(0.75, (double)(await audit.GetAsync("tape")).Json["misPar"]!);
    }

    [Theory]
    [InlineData("text/csv")]
    [InlineData("multipart/form-data; boundary=b")]
    public async Task An_upload_past_the_limit_is_refused_before_it_is_sent(string mediaType)
    {
        Audit audit = await site.Admin.OpenAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan });
        using var content = new StringContent("", System.Net.Http.Headers.MediaTypeHeaderValue.Parse(mediaType));
        using HttpRequestMessage request = site.Admin.Request(HttpMethod.Put, audit.PathOf("tape"), content);
        (content.Headers.ContentLength, request.Headers.ExpectContinue) = (Limits.FileBytes + 1, true);

        using HttpResponseMessage response = await client.SendAsync(request, Cancel);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains($"{Limits.FileBytes} bytes", await response.Content.ReadAsStringAsync(Cancel), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("multipart/form-data", "x")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=file; filename=t.csv\r\n\r\nloan_id")]
    [InlineData("multipart/mixed; boundary=b", "--b--")]
    public async Task A_broken_form_is_refused(string mediaType, string body)
    {
        using var content = new StringContent(body, System.Net.Http.Headers.MediaTypeHeaderValue.Parse(mediaType));

        (await (await site.Admin.OpenAsync()).PutAsync("tape", content)).Refused(HttpStatusCode.BadRequest, "multipart");
    }
}
