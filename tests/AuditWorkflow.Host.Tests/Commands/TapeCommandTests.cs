namespace AuditWorkflow.Host.Tests.Commands;

public sealed class TapeCommandTests : IDisposable
{
    private const string Dated = "Ref;Saldo;Vencimiento\n001;1.000;03/11/2026\n002;3.000;01/12/2026\n";

    private static readonly string[] Settling = ["--map", "loan_id=Ref", "--decimal-mark", "comma", "--date-order", "day-first"];

    private readonly Scratch _scratch = new();

    [Fact]
    public async Task It_shows_the_columns_and_every_assumption()
    {
        string[] args = ["tape", _scratch.Write("tape.csv", Dated), "--as-of", "2026-11-30", .. Settling];

        string table = (await CommandLine.RunAsync(args)).Ok().Output;
        JsonNode summary = (await CommandLine.RunAsync([.. args, "--json"])).Json;

        Assert.Matches("balance +Saldo", table);
        Assert.Contains("as of 2026-11-30", table, StringComparison.Ordinal);
        Assert.Equal((4000, 0.25), ((decimal)summary["balance"]!, (double)summary["misPar"]!));
    }

    [Theory]
    [InlineData("--as-of", "30/11/2026", "--as-of")]
    [InlineData("--par-days", "-1", "--par-days")]
    [InlineData("--control-count", "3", "has 2 loans")]
    public async Task Bad_input_exits_with_2(string flag, string value, string cause) =>
        (await CommandLine.RunAsync(["tape", _scratch.Write("tape.csv", Dated), .. Settling, flag, value])).Refused(cause);

    [Fact]
    public async Task Evaluate_takes_the_same_options()
    {
        CommandLine run = await CommandLine.RunAsync(
        [
            "evaluate", "--json", .. Settling,
            "--tape", _scratch.Write("tape.csv", Dated),
            "--arrears", _scratch.Write("arrears.csv", "Ref,DPD\n2,9\n"),
            "--settings", _scratch.Write("settings.json", Books.Settings().ToJsonString()),
            "--findings", _scratch.Write("findings.csv", "File,Due date\n1,03/11/2026\n2,01/12/2026\n"),
            "--findings-map", "loan_id=File",
        ]);

        JsonNode portfolio = run.Json["scopes"]![0]!;
        Assert.Equal((0.75, 0.25), ((double)portfolio["misPar"]!, (double)portfolio["par"]!));
        Assert.Contains("Leading zeros", run.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _scratch.Dispose();
}
