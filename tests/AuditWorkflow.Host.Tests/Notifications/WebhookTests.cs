using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace AuditWorkflow.Host.Tests.Notifications;

public sealed class WebhookTests(Site site) : IAsyncLifetime
{
    private Receiver _receiver = null!;

    public async ValueTask InitializeAsync() => _receiver = await Receiver.StartAsync();

    public ValueTask DisposeAsync() => _receiver.DisposeAsync();

    [Fact]
    public async Task A_stop_is_signed_and_keeps_its_id_over_retries()
    {
        _receiver.AnswerWith(500);
        (Audit audit, JsonNode subscription) = await StopOneBranchAsync(site.Admin);
        await _receiver.WaitForAsync(2);
        _receiver.AnswerWith(204);
        await audit.DeliveriesAsync("delivered");

        JsonNode signal = (await audit.GetAsync("signals")).Items.Single()!;
        byte[] key = Convert.FromBase64String(((string)subscription["secret"]!)["whsec_".Length..]);
        Assert.All(_receiver.Requests, request =>
        {
            string timestamp = request.Headers["webhook-timestamp"];
            byte[] signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{request.Id}.{timestamp}.{request.Body}"));
            Assert.Equal(
                ((string?)signal["id"], $"v1,{Convert.ToBase64String(signature)}"), (request.Id, request.Headers["webhook-signature"]));
            Assert.InRange(
                long.Parse(timestamp, CultureInfo.InvariantCulture),
                ((DateTimeOffset)signal["at"]!).ToUnixTimeSeconds(),
                DateTimeOffset.UtcNow.ToUnixTimeSeconds());
            Assert.Equal(
                "sampling.stop South census",
                $"{request.Json["type"]} {request.Json["data"]!["branch"]} {request.Json["data"]!["reason"]}");
        });
        Assert.Null((await audit.GetAsync("subscriptions")).Items.Single()!["secret"]);
    }

    [Fact]
    public async Task A_redirect_is_a_failure_and_is_not_followed()
    {
        _receiver.AnswerWith(307, "Location", _receiver.Url + "/elsewhere");
        (Audit audit, _) = await StopOneBranchAsync(site.Admin);

        await audit.DeliveriesAsync(1, all => (string?)all[0]["lastError"] == "The receiver answered 307.");

        Assert.All(_receiver.Requests, request => Assert.Equal("/", request.Path));
    }

    [Fact]
    public async Task Gone_disables_the_subscription()
    {
        _receiver.AnswerWith(410);
        (Audit audit, JsonNode subscription) = await StopOneBranchAsync(site.Admin);

        JsonNode[] deliveries = await audit.DeliveriesAsync("failed");

        Assert.True((bool)(await audit.GetAsync("subscriptions")).Items.Single()!["disabled"]!);
        (await audit.PostAsync($"deliveries/{deliveries[0]["id"]}/resend")).Refused(HttpStatusCode.Conflict, "disabled");
        (await audit.PostAsync($"subscriptions/{subscription["id"]}/test")).Refused(HttpStatusCode.Conflict, "disabled");
    }

    [Fact]
    public async Task Retry_after_is_heeded()
    {
        _receiver.AnswerWith(429, "Retry-After", "3600");
        (Audit audit, _) = await StopOneBranchAsync(site.Admin);

        JsonNode delivery = (await audit.DeliveriesAsync(1, all => all[0]["lastError"] is not null))[0];

        Assert.True((DateTimeOffset)delivery["nextAt"]! >= ((DateTimeOffset)delivery["lastAt"]!).AddHours(1));
    }

    [Fact]
    public async Task A_delivery_is_given_up_after_a_day_and_can_be_sent_again()
    {
        _receiver.AnswerWith(503);
        (Audit audit, _) = await StopOneBranchAsync(site.Admin);
        string id = $"{(await audit.DeliveriesAsync("pending"))[0]["id"]}";
        await site.Server.SqlAsync($"update audit.deliveries set give_up_at = give_up_at - interval '1 day' where id = '{id}'");
        await audit.DeliveriesAsync("failed");

        _receiver.AnswerWith(200);
        (await audit.PostAsync($"deliveries/{id}/resend")).Ok();

        await audit.DeliveriesAsync("delivered");
        Assert.Single(_receiver.Requests.DistinctBy(request => request.Id));
    }

    [Fact]
    public async Task A_stop_never_arrives_after_the_resume_that_overtook_it()
    {
        _receiver.AnswerWith(503);
        Audit audit = await site.Admin.StartAsync(new { margin = 0.05 }, Books.Clean(1, 400));
        await audit.SubscribeAsync(new { url = _receiver.Url, branches = (string[])["B0"] });
        string[] files = await audit.PullListAsync();
        await audit.RecordCurrentAsync(files);
        await audit.CorrectAsync(files[0], 30);
        await audit.DeliveriesAsync(2, all => (int)all[0]["attempts"]! > 1);

        _receiver.AnswerWith(200);
        JsonNode[] deliveries = await audit.DeliveriesAsync("delivered", "delivered");

        Assert.Equal(
            ["sampling.resume"],
            _receiver.Requests.Select(request => (string?)request.Json["type"]).SkipWhile(type => type == "sampling.stop"));
        (await audit.PostAsync($"deliveries/{deliveries[0]["id"]}/resend")).Refused(HttpStatusCode.Conflict, "overtaken");
        (await audit.PostAsync($"deliveries/{deliveries[1]["id"]}/resend")).Ok();
    }

    [Fact]
    public async Task Sending_again_does_not_double_a_message_that_is_on_its_way()
    {
        var release = new TaskCompletionSource();
        _receiver.Answer = http => http.Request.Path == "/" ? release.Task : Task.CompletedTask;
        (Audit audit, _) = await StopOneBranchAsync(site.Admin);
        await _receiver.WaitForAsync(1);

        (await audit.PostAsync($"deliveries/{(await audit.DeliveriesAsync("pending"))[0]["id"]}/resend")).Ok();

        // Once this has gone out, the notifier has looked at everything that is due.
        JsonNode other = await audit.SubscribeAsync(new { url = _receiver.Url + "/other" });
        (await audit.PostAsync($"subscriptions/{other["id"]}/test")).Ok();
        await audit.DeliveriesAsync("pending", "delivered");
        release.SetResult();
        Assert.Equal(1, (int)(await audit.DeliveriesAsync("delivered", "delivered"))[0]["attempts"]!);
    }

    [Fact]
    public async Task In_an_audit_by_portfolio_its_stop_reaches_the_subscribers_of_a_branch()
    {
        Audit audit = await site.Admin.StartAsync(new { level = "portfolio" }, Books.Tiny);
        await audit.SubscribeAsync(new { url = _receiver.Url, branches = (string[])["North"] });

        await audit.RecordCurrentAsync("A1", "A2", "B1");

        Assert.Equal("portfolio", (string?)(await _receiver.WaitForAsync(1))[0].Json["data"]!["level"]);
    }

    [Fact]
    public async Task An_address_too_long_to_store_is_refused()
    {
        string path = string.Concat(Enumerable.Range(0x4E00, 1500).Select(character => (char)character));

        (await (await site.Admin.OpenAsync()).PostAsync("subscriptions", new { url = $"{_receiver.Url}/{path}" }))
            .Refused(HttpStatusCode.BadRequest, "2,000 bytes");
    }

    [Fact]
    public async Task A_receiver_that_hangs_delays_no_other()
    {
        var release = new TaskCompletionSource();
        _receiver.Answer = http => http.Request.Path == "/hangs" ? release.Task : Task.CompletedTask;
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        await audit.SubscribeAsync(new { url = _receiver.Url + "/hangs" });
        await audit.SubscribeAsync(new { url = _receiver.Url });

        await audit.RecordCurrentAsync("A1", "A2", "B1");
        JsonNode[] deliveries = await audit.DeliveriesAsync("pending", "pending", "pending", "delivered", "delivered", "delivered");
        release.SetResult();

        Assert.Null(deliveries[0]["lastError"]);
    }

    [Theory]
    [InlineData("""{"levels": ["portfolio"]}""", "portfolio")]
    [InlineData("""{"branches": ["North"]}""", "North")]
    [InlineData("""{"branches": ["South"], "levels": ["branch", "portfolio"]}""", "South portfolio")]
    public async Task A_subscription_gets_only_its_scopes(string choice, string scopes)
    {
        Audit audit = await site.Admin.StartAsync(tape: Books.Tiny);
        JsonNode subscription = JsonNode.Parse(choice)!;
        subscription["url"] = _receiver.Url;
        await audit.SubscribeAsync(subscription);

        await audit.RecordCurrentAsync("A1", "A2", "B1");
        await audit.DeliveriesAsync([.. scopes.Split(' ').Select(_ => "delivered")]);

        Assert.Equal(scopes, string.Join(' ', _receiver.Requests.Select(request => request.Json["data"]!["branch"] ?? "portfolio")));
    }

    [Fact]
    public async Task Loopback_is_refused_until_the_operator_allows_it_and_the_delivery_survives_the_restart()
    {
        string postgres = await site.Postgres.NewDatabaseAsync();
        Audit audit;
        await using (TestServer guarded = await TestServer.StartAsync(postgres))
        {
            (audit, _) = await StopOneBranchAsync(guarded.Admin);
            await audit.DeliveriesAsync(1, all => $"{all[0]["lastError"]}".Contains("AUDIT_WEBHOOK_NETWORKS", StringComparison.Ordinal));
            Assert.Empty(_receiver.Requests);
        }

        await using TestServer allowing = await TestServer.StartAsync(postgres, TestServer.LoopbackWebhooks);

        await (audit with { User = allowing.Admin }).DeliveriesAsync("delivered");
        Assert.Single(_receiver.Requests);
    }

    [Fact]
    public async Task A_test_can_be_sent_and_a_subscription_removed()
    {
        Audit audit = await site.Admin.OpenAsync();
        JsonNode subscription = await audit.SubscribeAsync(new { url = _receiver.Url });
        (await audit.PostAsync("subscriptions", new { url = _receiver.Url })).Refused(HttpStatusCode.Conflict, "already subscribed");
        (await (await site.Admin.OpenAsync()).PostAsync($"subscriptions/{subscription["id"]}/test")).Refused(HttpStatusCode.NotFound);

        (await audit.PostAsync($"subscriptions/{subscription["id"]}/test")).Ok();
        Assert.Equal("subscription.test", (string?)(await _receiver.WaitForAsync(1))[0].Json["type"]);

        (await site.Admin.SendAsync(HttpMethod.Delete, audit.PathOf($"subscriptions/{subscription["id"]}"))).Ok();
        Assert.Empty((await audit.GetAsync("subscriptions")).Items);
    }

    [Theory]
    [InlineData("{}", "either")]
    [InlineData("""{"url": "ftp://127.0.0.1/"}""", "http or https")]
    [InlineData("""{"email": "lead@example.org\r\nBcc: other@example.org"}""", "email")]
    [InlineData("""{"email": "a@example.org, b@example.org"}""", "one email address")]
    [InlineData("""{"email": "lead@example.org", "branches": ["Nort"]}""", "no branch 'Nort'")]
    [InlineData("""{"email": "lead@example.org", "levels": ["region"]}""", "levels[0]")]
    [InlineData("""{"email": "lead@example.org", "levels": ["officer"]}""", "stops by branch")]
    public async Task A_bad_subscription_is_refused(string subscription, string cause) =>
        (await (await site.Admin.StartAsync(tape: Books.Tiny)).PostAsync("subscriptions", JsonNode.Parse(subscription)))
            .Refused(HttpStatusCode.BadRequest, cause);

    private async Task<(Audit Audit, JsonNode Subscription)> StopOneBranchAsync(Client lead)
    {
        Audit audit = await lead.StartAsync(tape: Books.Tiny);
        JsonNode subscription = await audit.SubscribeAsync(new { url = _receiver.Url });
        await audit.RecordCurrentAsync("B1");
        return (audit, subscription);
    }
}
