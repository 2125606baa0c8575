using AuditWorkflow.Benchmarks.Baselines;
using AuditWorkflow.Host.Demo;
using MathNet.Numerics.Statistics;

namespace AuditWorkflow.Benchmarks.Load;

/// <summary>From sending a finding until its bounds and stop state have been read back.</summary>
internal static class Latency
{
    private const int PerSecond = 100, Minute = 60 * PerSecond;

    public static async Task InOneProcessAsync()
    {
        var book = new Lender();
        await using (Installation installation = await Installation.InOneProcessAsync())
        {
            Figures.Print("The first minute after a start", Figures.Spread(await MeasureAsync(installation, book, 0)));
            double[] early = await MeasureAsync(installation, book, 100);
            string Against(double[] other) => $"{Figures.Spread(other)}; {other.Median() / early.Median():0.00} times the median";

            Figures.Print("From the 100th file", Figures.Spread(early));
            Figures.Print("From the 20,000th file", Against(await MeasureAsync(installation, book, 20_000)));
            Figures.Print("Ten times the book", Against(await MeasureAsync(installation, new Lender(10 * GeneratedBook.PaperLoans), 100)));
        }

        await using BareStore store = await BareStore.StartAsync();
        Figures.Print(
            "Baseline: an append and one Marten relay hop", Figures.Spread((await store.RelayHopsAsync(Minute / 2, PerSecond))[500..]));
    }

    public static async Task OverRabbitMqAsync()
    {
        var book = new Lender();
        await using Installation installation = await Installation.InFiveProcessesAsync();
        Figures.Print("Five processes, the first minute after a start", Figures.Spread(await MeasureAsync(installation, book, 0)));
        Figures.Print("Five processes, from the 100th file", Figures.Spread(await MeasureAsync(installation, book, 100)));
    }

    private static async Task<double[]> MeasureAsync(Installation installation, Lender lender, int alreadyRecorded)
    {
        DrivenAudit audit = await DrivenAudit.StartAsync(installation.Api, lender);
        await (alreadyRecorded > 0 ? audit.UploadAsync(lender.Sheet(alreadyRecorded)) : audit.SettleAsync(0));
        return await Figures.PacedAsync(Minute, PerSecond, turn => audit.RecordAndReadAsync(alreadyRecorded + turn));
    }
}
