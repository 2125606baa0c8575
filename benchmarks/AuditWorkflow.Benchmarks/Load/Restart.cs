using AuditWorkflow.Host.Demo;

namespace AuditWorkflow.Benchmarks.Load;

/// <summary>From launching the program, which starts its private PostgreSQL, until it serves current bounds.</summary>
internal static class Restart
{
    private const int Findings = 50_000, Runs = 3;

    public static async Task RunAsync()
    {
        await using Installation installation = await Installation.InOneProcessAsync();
        DrivenAudit audit = await DrivenAudit.StartAsync(installation.Api, new Lender(2 * GeneratedBook.PaperLoans));
        await audit.UploadAsync(audit.Lender.Sheet(Findings));

        List<double> served = [], firstFile = [];
        for (int recorded = Findings; recorded < Findings + Runs; recorded++)
        {
            await installation.Intake.StopAsync();
            served.Add(await Figures.SecondsAsync(async () =>
            {
                installation.Intake.StartAgain();
                await installation.Intake.ReadyAsync();
                await audit.SettleAsync(recorded, filter: "");
            }));
            firstFile.Add(await Figures.SecondsAsync(() => audit.RecordAndReadAsync(recorded)));
        }

        Figures.Print($"With {Findings:N0} findings stored", Figures.Runs(served));
        Figures.Print("Then the first new file, which replays the log", Figures.Runs(firstFile));
    }
}
