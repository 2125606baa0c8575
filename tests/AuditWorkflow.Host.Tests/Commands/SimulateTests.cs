using System.Diagnostics;

namespace AuditWorkflow.Host.Tests.Commands;

public sealed class SimulateTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public async Task Without_files_every_method_meets_every_scenario()
    {
        JsonArray rows = (await SimulateAsync("--json")).Json["results"]!.AsArray();

        Assert.Equal(
            from scenario in (string[])["none", "even", "small-loans", "large-loans", "few-officers", "both-directions"]
            from method in (string[])["calibrated", "schreiner-precision", "schreiner-planned"]
            select $"{scenario} {method}",
            rows.Select(row => $"{row!["scenario"]} {row["method"]}"));
        Assert.Matches(@"none +calibrated +portfolio +100\.0 ± 0\.0", (await SimulateAsync("--scenario", "none")).Ok().Output);
    }

    [Fact]
    public async Task A_seed_gives_one_answer_on_any_number_of_cores()
    {
        string[] args = ["simulate", "--tape", KnownAudit.TapePath, "--runs", "20", "--scenario", "even", "--json", "--seed"];
        async Task<string> OnCoresAsync(int cores, string seed)
        {
            var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "audit-workflow.dll"), .. args, seed])
            {
                Environment = { ["DOTNET_PROCESSOR_COUNT"] = $"{cores}" },
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using Process program = Process.Start(start)!;
            return JsonNode.Parse(await program.StandardOutput.ReadToEndAsync(Cancel))!["results"]!.ToJsonString();
        }

        string alone = await OnCoresAsync(1, "7");

        Assert.Equal(alone, await OnCoresAsync(4, "7"));
        Assert.NotEqual(alone, await OnCoresAsync(4, "8"));
    }

    [Fact]
    public async Task A_generated_lender_can_be_simulated_and_is_never_written_over()
    {
        string[] files = ["--tape", _scratch.PathOf("tape.csv"), "--files", _scratch.PathOf("files.csv")];
        (await CommandLine.RunAsync(["generate", .. files, "--loans", "2000"])).Ok();
        (await CommandLine.RunAsync(["generate", .. files, "--loans", "5"])).Refused("tape.csv already exists");

        JsonNode answer = (await CommandLine.RunAsync(["simulate", .. files, "--runs", "5", "--method", "calibrated", "--json"])).Json;

        Assert.Equal(2000, (int)answer["loans"]!);
        Assert.True((double)Assert.Single(answer["results"]!.AsArray())!["truePar"]! > (double)answer["misPar"]!);
    }

    [Fact]
    public async Task The_files_must_cover_every_loan() => (await CommandLine.RunAsync(
        "simulate",
        "--tape", _scratch.Write("tape.csv", Books.Tiny),
        "--files", _scratch.Write("files.csv", "loan_id,days_overdue\nA1,0\n")))
        .Refused("lacks 2, starting with A2");

    [Fact]
    public async Task A_share_out_of_range_is_refused() =>
        (await SimulateAsync("--error-share", "0.5")).Refused("--error-share: Must be a fraction from 0 to 0.2.");

    public void Dispose() => _scratch.Dispose();

    private static Task<CommandLine> SimulateAsync(params string[] args) =>
        CommandLine.RunAsync(["simulate", "--tape", KnownAudit.TapePath, "--runs", "4", .. args]);
}
