namespace AuditWorkflow.Host.Tests.Commands;

public sealed class EvaluateTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public async Task The_table_shows_each_scope_and_names_stay_text()
    {
        CommandLine run = (await EvaluateAsync(
            Books.Header + "A1,[red]North[/],Ana,100,0,false\n", Books.Settings(), "loan_id,days_overdue\nA1,3\n")).Ok();

        Assert.Matches(@"\[red\]North\[/\] +stop \(census\) +1 +1 +0\.00% +100\.00%", run.Output);
    }

    [Fact]
    public async Task The_settings_must_have_a_seed() =>
        (await EvaluateAsync(Books.Tiny, Books.Settings(new { seed = (string?)null }), "loan_id,days_overdue\nA1,0\n")).Refused("seed");

    [Fact]
    public async Task A_refusal_names_the_file_and_the_row()
    {
        CommandLine run = await EvaluateAsync(Books.Tiny, Books.Settings(), "loan_id,days_overdue\nQ9,0\n");

        run.Refused("findings.csv");
        run.Refused("Row 2, loan_id: Loan Q9 is unknown");
    }

    [Theory]
    [InlineData("--tape", "evaluate")]
    [InlineData("absent.csv", "evaluate", "--tape", "absent.csv")]
    [InlineData("not a role", "serve", "--role", "janitor")]
    [InlineData("connection string", "serve", "--postgres", "postgres://user@host/db")]
    [InlineData("address to listen on", "serve", "--urls", "everywhere")]
    public async Task A_bad_command_line_exits_with_2(string cause, params string[] args) =>
        (await CommandLine.RunAsync(args)).Refused(cause);

    public void Dispose() => _scratch.Dispose();

    private Task<CommandLine> EvaluateAsync(string tape, JsonObject settings, string findings) => CommandLine.RunAsync(
        "evaluate",
        "--tape", _scratch.Write("tape.csv", tape),
        "--settings", _scratch.Write("settings.json", settings.ToJsonString()),
        "--findings", _scratch.Write("findings.csv", findings));
}
