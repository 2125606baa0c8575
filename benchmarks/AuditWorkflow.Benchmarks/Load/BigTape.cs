using AuditWorkflow.Benchmarks.Baselines;
using MathNet.Numerics.Statistics;

namespace AuditWorkflow.Benchmarks.Load;

/// <summary>From uploading a tape until the first page of the pull list.</summary>
internal static class BigTape
{
    private const int Runs = 5;

    public static async Task RunAsync()
    {
        foreach (int loans in (int[])[100_000, 1_000_000])
        {
            var lender = new Lender(loans);
            (List<double> ours, long peak) = await MeasureAsync(lender);

            await using BareStore store = await BareStore.StartAsync();
            List<double> baseline = await Figures.RepeatAsync(Runs, () => store.CopySecondsAsync(lender.Plan.Book));
            Figures.Print($"{loans:N0} loans", $"{Figures.Runs(ours)}; {ours.Median() / baseline.Median():0.0} times COPY; peak {peak} MB");
            Figures.Print("Baseline: binary COPY of the rows", Figures.Runs(baseline));
        }
    }

    private static async Task<(List<double> Seconds, long PeakMegabytes)> MeasureAsync(Lender lender)
    {
        await using Installation installation = await Installation.InOneProcessAsync();
        List<double> runs = await Figures.RepeatAsync(Runs, async () =>
        {
            Task<DrivenAudit>? starting = null;
            double seconds = await Figures.SecondsAsync(() => starting = DrivenAudit.StartAsync(installation.Api, lender));
            DrivenAudit audit = await starting!;
            await audit.SettleAsync(0);
            await audit.CloseAsync();
            return seconds;
        });
        return (runs, installation.Memory().Peak);
    }
}
