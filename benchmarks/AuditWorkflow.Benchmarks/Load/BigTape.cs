using AuditWorkflow.Benchmarks.Baselines;
using MathNet.Numerics.Statistics;

namespace AuditWorkflow.Benchmarks.Load;

/// <summary>From uploading a tape to a freshly started server until the first page of the pull list.</summary>
internal static class BigTape
{
    private const int Runs = 3;

    public static async Task RunAsync()
    {
        foreach (int loans in (int[])[100_000, 1_000_000])
        {
            var lender = new Lender(loans);
            long peak = 0;
            List<double> ours = await Figures.RepeatAsync(Runs, async () =>
            {
                await using Installation installation = await Installation.InOneProcessAsync();
                double seconds = await Figures.SecondsAsync(() => DrivenAudit.StartAsync(installation.Api, lender));
                peak = Math.Max(peak, installation.Memory().Peak);
                return seconds;
            });

            await using BareStore store = await BareStore.StartAsync();
            List<double> baseline = await Figures.RepeatAsync(Runs, () => store.CopySecondsAsync(lender.Plan.Book));
            Figures.Print($"{loans:N0} loans", $"{Figures.Runs(ours)}; {ours.Median() / baseline.Median():0.0} times COPY; peak {peak} MB");
            Figures.Print("Baseline: binary COPY of the rows", Figures.Runs(baseline));
        }
    }
}
