using System.Diagnostics;
using System.Text.RegularExpressions;
using AuditWorkflow.Host.Postgres;

namespace AuditWorkflow.Host.Tests.Commands;

public class WalkthroughTests
{
    [Fact]
    public async Task The_walkthrough_prints_what_it_says_and_leaves_a_report()
    {
        using var scratch = new Scratch();
        File.CreateSymbolicLink(scratch.PathOf("audit-workflow"), Path.Combine(AppContext.BaseDirectory, "audit-workflow"));
        string commands = Blocks("sh").Replace(":5080", $":{PrivatePostgres.FreePort()}", StringComparison.Ordinal);

        Shell.Result run = await Shell.RunAsync(new ProcessStartInfo(
            "bash", ["-eo", "pipefail", "-c", $"PATH=$PWD:$PATH; trap 'jobs -p | xargs -r kill' EXIT; exec >printed.txt\n{commands}"])
        {
            WorkingDirectory = scratch.Folder,
        });

        Assert.True(run.Succeeded, run.Output);
        Assert.Equal(Blocks("text"), (await File.ReadAllTextAsync(scratch.PathOf("printed.txt"), Cancel)).ReplaceLineEndings("\n"));
        Assert.Contains("Year-end", await File.ReadAllTextAsync(scratch.PathOf("report.html"), Cancel), StringComparison.Ordinal);
    }

    private static string Blocks(string language) => string.Concat(
        Regex.Matches(Checkout.Read("docs/walkthrough.md"), $"(?ms)^```{language}\n(.*?)^```").Select(block => block.Groups[1].Value));
}
