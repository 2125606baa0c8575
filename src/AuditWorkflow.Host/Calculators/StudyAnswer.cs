using AuditWorkflow.Host.Commands;

namespace AuditWorkflow.Host.Calculators;

internal sealed record StudyRow(string Scenario, Approach Method, double TruePar, FilesNeeded Files, IReadOnlyList<LevelResult> Levels);

internal sealed record StudyAnswer(
    int Loans, double MisPar, Level Level, double Confidence, double Margin, int Runs, string Seed, IReadOnlyList<StudyRow> Results)
    : IAnswer
{
    public void Print(Terminal terminal)
    {
        terminal.WriteNotes(
        [
            $"{Runs:N0} audits a row, by {Level.Word()}, at {Confidence:0.#%} confidence and a margin of {Margin:0.00%}.",
            $"{Loans:N0} loans, with a PAR of {MisPar:0.00%} in the MIS.",
        ]);
        terminal.WriteTable(
            ["Errors", "Method", "True PAR", "Mean files", "5th", "95th"],
            Results.Select(row => new[]
            {
                row.Scenario, row.Method.Word(), $"{row.TruePar:0.00%}",
                $"{row.Files.Mean:N0}", $"{row.Files.P5:N0}", $"{row.Files.P95:N0}",
            }),
            textColumns: 2);
        terminal.WriteTable(
            ["Errors", "Method", "Level", "Upper held", "Worst", "Lower held", "Worst", "Bias"],
            Results.SelectMany(row => row.Levels.Select(string[] (level) =>
            [
                level.Level == Level.Portfolio ? row.Scenario : "",
                level.Level == Level.Portfolio ? row.Method.Word() : "",
                level.Level.Word(),
                .. Cells(level.Upper),
                .. Cells(level.Lower),
                $"{100 * level.Bias:+0.000;-0.000;0.000} ± {100 * level.BiasError:0.000}",
            ])),
            textColumns: 3);
        terminal.WriteNotes(
        [
            "Held is the percentage of bounds on the right side of the truth, and Worst the same for the scope that did worst.",
            "Bias is the estimate less the truth, in points of PAR. ± is one standard error of the simulation.",
            "* marks a level where some scope fell short of the confidence by more than chance explains.",
        ]);
    }

    private static string[] Cells(Coverage bound) =>
        [$"{100 * bound.Held:0.0} ± {100 * bound.Error:0.0}", $"{(bound.ScopesShort > 0 ? "*" : "")}{100 * bound.Worst:0.0}"];
}
