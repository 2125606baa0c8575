namespace AuditWorkflow.Host.Tests.Api;

public class StartTests(Site site)
{
    [Theory]
    [InlineData("members", """{"user": "USER", "role": "auditor", "branches": ["North", "south"]}""", "branch 'south'")]
    [InlineData("subscriptions", """{"email": "lead@example.org", "branches": ["north"]}""", "branch 'north'")]
    [InlineData("subscriptions", """{"email": "lead@example.org", "levels": ["officer"]}""", "lead@example.org")]
    public async Task What_was_chosen_before_the_tape_and_level_were_final_must_still_fit(string route, string choice, string cause)
    {
        Audit audit = await site.Admin.OpenAsync(new { level = "officer" });
        string user = (await site.Admin.AddUserAsync()).Name;
        (await audit.PostAsync(route, JsonNode.Parse(choice.Replace("USER", user, StringComparison.Ordinal)))).Ok();
        (await audit.PutAsync("settings", Books.Settings())).Ok();
        (await audit.PutAsync("tape", Books.Tiny)).Ok();

        (await audit.PostAsync("start")).Refused(HttpStatusCode.Conflict, cause);

        Assert.Equal("draft", await audit.StatusAsync());
    }
}
