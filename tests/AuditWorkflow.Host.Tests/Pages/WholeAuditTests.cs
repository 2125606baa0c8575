using System.Text.RegularExpressions;
using AuditWorkflow.Host.Demo;
using AuditWorkflow.Host.Tests.Evidence;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AuditWorkflow.Host.Tests.Pages;

[CollectionDefinition(nameof(Chromium), DisableParallelization = true)]
public sealed class BrowserTests : ICollectionFixture<Chromium>;

[Collection(nameof(Chromium))]
public class WholeAuditTests(Site site, Chromium chromium)
{
    [Fact]
    public async Task A_lead_goes_from_upload_to_report_while_an_auditor_works_to_the_stop_banner()
    {
        await using TestServer server = await site.NewServerAsync(TestServer.LoopbackWebhooks);
        await using Tab lead = await chromium.OpenAsync(server.Admin with { Token = null }, "");
        await SignInAsync(lead);
        Client auditor = server.Admin with { Token = await AddUserAsync(lead, "field-1") };
        await SetUpAsync(lead);
        await using Receiver receiver = await Receiver.StartAsync();
        await MakeTeamAsync(lead, receiver);
        await lead.FollowAsync("Dashboard");
        await lead.ShowsAsync("No file has been audited yet. The MIS reports 0.0%.");
        await lead.LookAsync("dashboard-empty");

        await using Tab phone = await chromium.OpenAsync(auditor, "", phone: true);
        await phone.FollowAsync("Year-end");
        await RecordByKeyboardAsync(phone);
        await Expect(lead.Page.Locator(".headline")).ToContainTextAsync(new Regex(@"^Portfolio at risk is [1-9]\d*\.\d%, and at most"));
        await FinishBySheetAsync(phone);

        await lead.ShowsAsync("Sampling has stopped everywhere");
        await lead.ShowsAsync($"Stop sampling branch {Exported.Markup}.");
        await lead.PressAsync(Exported.Markup);
        await lead.ShowsAsync("12 days overdue");
        await lead.ShowsAsync("file missing");
        await lead.LookAsync("dashboard-branch");
        await CloseAndReportAsync(lead);
    }

    [Fact]
    public async Task The_dashboard_drills_down_from_branches_to_officers_to_loans()
    {
        await using TestServer server = await site.NewServerAsync();
        using var api = new ApiClient(server.Address, TestServer.AdminToken);
        DemoAudit demo = await DemoAudit.RunAsync(DemoLender.Generated(null), api, (_, _) => { }, Cancel);
        Statistics.ScopeEstimate portfolio = demo.Estimates.Scopes[0];
        Statistics.ScopeEstimate[] officers = [.. demo.Estimates.Scopes.Where(scope => scope.Officer is not null)];
        Statistics.ScopeEstimate officer = officers.MaxBy(scope => scope.Lower - scope.MisPar)!;

        await using Tab tab = await chromium.OpenAsync(server.Admin, $"audits/{demo.Id}/dashboard");

        await tab.ShowsAsync(FormattableString.Invariant(
            $"Portfolio at risk is {portfolio.Par:0.0%}, and at most {portfolio.Upper:0.0%} with 90% confidence. ")
            + FormattableString.Invariant($"The MIS reports {portfolio.MisPar:0.0%}."));
        await tab.ShowsAsync("some will be here by chance");
        await tab.ShowsAsync("Least number left");
        Assert.DoesNotContain("token", tab.Page.Url, StringComparison.Ordinal);
        await tab.LookAsync("dashboard");
        await tab.PressAsync($"{officer.Officer} ({officer.Branch})");
        await tab.ShowsAsync("Loans that differ from the MIS");
        await tab.PressAsync($"‹ Branch {officer.Branch}");
        await Expect(tab.Page.Locator(".intervals tbody tr")).ToHaveCountAsync(officers.Count(scope => scope.Branch == officer.Branch));
    }

    private static async Task SignInAsync(Tab tab)
    {
        await tab.Field("Token").FillAsync("mistyped");
        await tab.PressAsync("Sign in");
        await tab.ShowsAsync("This token is not valid");
        await tab.LookAsync("sign-in");
        await tab.Field("Token").FillAsync(TestServer.AdminToken);
        await tab.PressAsync("Sign in");
        await tab.ShowsAsync("You are not in any audit yet");
    }

    private static async Task<string> AddUserAsync(Tab tab, string name)
    {
        await tab.FollowAsync("Users");
        await tab.ShowsAsync("Add a user");
        await tab.Field("Name").FillAsync(name);
        await tab.PressAsync("Add user");
        string token = await tab.Page.Locator(".note code").InnerTextAsync();
        await tab.PressFirstAsync("Manage");
        await tab.ShowsAsync("Issue a new token");
        await tab.LookAsync("users");
        return token;
    }

    private static async Task SetUpAsync(Tab tab)
    {
        await tab.FollowAsync("Audits");
        await tab.Field("As of").FillAsync("2026-11-30");
        await tab.Field("Name").FillAsync($"Year-end {Exported.Markup}");
        await tab.LookAsync("audits");
        await tab.PressAsync("Open audit");

        // The balance is under a heading that no reader could guess.
        string tape = Books.Clean(1, 300).Replace(",B0,", $",{Exported.Markup},").Replace("balance", "XJ9") + "Z0,Closed,O0,0,0,false\n";
        await tab.ChooseFileAsync("Tape", "tape.csv", tape);
        await tab.PressAsync("Read the tape");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("as balance. Rename the column, or choose it on this page.");
        await tab.Field("Balance column").SelectOptionAsync("XJ9");
        await tab.LookAsync("setup-mapping");
        await tab.PressAsync("Read the tape");
        await tab.ShowsAsync("30,000.00");
        await tab.PressFirstAsync("branch, 5 points");
        await Expect(tab.Page.GetByRole(AriaRole.Button, new() { Pressed = true }))
            .ToHaveAccessibleNameAsync(new Regex("^branch, 5 points"));
        await tab.LookAsync("setup");
        await tab.PressAsync("Start the audit");
        await tab.ShowsAsync("No file has been audited yet");
    }

    private static async Task MakeTeamAsync(Tab tab, Receiver receiver)
    {
        await tab.FollowAsync("Team");
        await tab.Field("User name").FillAsync("field-1");
        await tab.Field("Only these branches").FillAsync(Exported.Markup);
        await tab.PressAsync("Save member");
        await tab.ShowsAsync("field-1");
        await tab.Field("Email address or webhook").FillAsync(receiver.Url);
        await tab.PressAsync("Subscribe");
        await tab.ShowsAsync("whsec_");
        await tab.PressAsync("Send a test");
        await tab.ShowsAsync("Delivered");
        await tab.LookAsync("team");
    }

    private static async Task RecordByKeyboardAsync(Tab tab)
    {
        ILocator files = tab.Page.Locator("article h3");
        await Expect(files).ToHaveCountAsync(15);
        IReadOnlyList<string> loans = await files.AllInnerTextsAsync();
        await tab.Field("Days overdue").First.FocusAsync();

        // Each save moves on to the next file.
        foreach ((int file, string days) in ((string[])["12", "0"]).Index())
        {
            await tab.Page.Keyboard.TypeAsync(days);
            await tab.Page.Keyboard.PressAsync("Enter");
            await tab.ShowsAsync($"Saved {loans[file]}: {days} days overdue.");
        }

        foreach (string key in (string[])["Tab", "Tab", "Tab", "Enter", "Tab", "Space", "Tab", "Enter"])
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        await tab.ShowsAsync($"Saved {loans[3]}: file missing.");
        await tab.ShowsAsync($"file {loans[2]} holds up the count. 1 later file waits for it.");
        await tab.LookAsync("worklist");
        await tab.PressAsync("Take up again");
        await tab.Page.Keyboard.TypeAsync("0");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.ShowsAsync($"Saved {loans[2]}");
    }

    private static async Task FinishBySheetAsync(Tab tab)
    {
        IDownload download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.FollowAsync("As CSV"));
        string[] sheet = await File.ReadAllLinesAsync(await download.PathAsync(), Cancel);
        int days = Array.IndexOf(sheet[0].Split(','), "days_overdue");
        IEnumerable<string> filled =
            sheet.Skip(1).Select(line => string.Join(',', line.Split(',').Select((cell, column) => column == days ? "0" : cell)));

        await tab.ChooseFileAsync("Filled sheet", "filled.csv", string.Join('\n', filled.Prepend(sheet[0])));
        await tab.PressAsync("Check the sheet");
        await tab.PressAsync($"Record {sheet.Length - 1} findings");

        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Stop sampling here");
        await tab.LookAsync("worklist-stop");
    }

    private static async Task CloseAndReportAsync(Tab tab)
    {
        await tab.FollowAsync("Report");
        await tab.Page.GetByLabel("I understand").CheckAsync();
        await tab.LookAsync("report-page");
        await tab.PressAsync("Close the audit");
        await tab.ShowsAsync("so these are final");

        await using var report = new Tab(await tab.Page.RunAndWaitForPopupAsync(() => tab.FollowAsync("Open the report")));
        await Expect(report.Page.Locator("h1")).ToHaveTextAsync($"Year-end {Exported.Markup}");
        await report.ShowsAsync("field-1");
        await Expect(report.Page.Locator(".conclusion")).ToHaveCSSAsync("font-weight", "600");
        await report.LookAsync("report");
    }
}
