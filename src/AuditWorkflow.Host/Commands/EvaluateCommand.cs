using System.CommandLine;
using AuditWorkflow.Services.Settings;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Commands;

internal sealed class EvaluateCommand : Command
{
    private readonly Option<FileInfo> _tape = InputFiles.Option("--tape", "The lender's export of its loans.", required: true);
    private readonly Option<FileInfo> _settings = InputFiles.Option("--settings", "The audit's settings as JSON, with a seed.", required: true);
    private readonly Option<FileInfo> _findings = InputFiles.Option("--findings", "What the files audited so far show.");
    private readonly Option<bool> _json = Terminal.JsonOption();

    public EvaluateCommand()
        : base("evaluate", "Work out every bound and stop state from files, with no server.")
    {
        this.AddOptions(_tape, _settings, _findings, _json);
        SetAction(Run);
    }

    private static string[] Row(ScopeEstimate scope) =>
    [
        scope.Branch ?? "Portfolio",
        scope.Officer ?? "",
        scope.Stopped switch { true => $"stop ({scope.StopReason?.Word()})", false => "continue", null => "" },
        $"{scope.Loans:N0}",
        $"{scope.Recorded:N0}",
        $"{scope.MisPar:0.00%}",
        $"{scope.Par:0.00%}",
        $"{scope.Lower:0.00%}",
        $"{scope.Upper:0.00%}",
    ];

    private void Run(ParseResult parsed)
    {
        AuditSettings settings = InputFiles.ReadSettings(parsed.GetRequiredValue(_settings));
        string seed = settings.Seed ?? throw new BadInputException(new Problem("evaluate needs the audit's seed in the settings.", "seed"));
        LoanBook book = InputFiles.ReadTape(parsed.GetRequiredValue(_tape), settings).Book;
        var replay = new Replay(SamplingPlan.Draw(book, settings.ToDesign(), seed));
        foreach (FindingEntry entry in parsed.GetValue(_findings) is { } findings ? InputFiles.ReadFindings(findings, book, settings.AsOf) : [])
        {
            replay.Apply(entry);
        }

        var estimates = new EstimatesDocument(replay.Version, replay.Sample.Estimates());
        var terminal = new Terminal(parsed);
        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(estimates);
            return;
        }

        terminal.WriteTable(["Branch", "Officer", "Sampling", "Loans", "Files", "MIS", "PAR", "Lower", "Upper"], estimates.Scopes.Select(Row), textColumns: 3);
    }
}
