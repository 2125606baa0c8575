using AuditWorkflow.Benchmarks.Baselines;

namespace AuditWorkflow.Benchmarks.Load;

/// <summary>From uploading a sheet until bounds, stop states and signals reflect it.</summary>
internal static class BigSheet
{
    private const int Findings = 20_000, Runs = 5;

    public static async Task RunAsync()
    {
        var lender = new Lender();
        byte[] sheet = lender.Sheet(Findings);
        await using (Installation installation = await Installation.InOneProcessAsync())
        {
            Figures.Print($"A sheet of {Findings:N0} findings", Figures.Runs(await Figures.RepeatAsync(Runs, async () =>
            {
                DrivenAudit audit = await DrivenAudit.StartAsync(installation.Api, lender);
                await audit.SettleAsync(0);
                return await Figures.SecondsAsync(() => audit.UploadAsync(sheet));
            })));
        }

        await using BareStore store = await BareStore.StartAsync();
        Figures.Print("Baseline: appending them alone", Figures.Runs(await store.AppendSecondsAsync(Findings, Runs)));
    }
}
