namespace AuditWorkflow.Statistics;

/// <summary>Plays whole audits of a book whose paper files are all known, with the <see cref="Sample"/> that real audits use.</summary>
/// <param name="design">Gives all but the method and the stop policy, which each <see cref="Run"/> chooses.</param>
public sealed class Simulator(LoanBook book, SamplingDesign design)
{
    public const int LeastRuns = 2, MostRuns = 100_000;

    // Strata and sizes do not depend on the seed, so one plan serves every run.
    private readonly SamplingPlan _plan = SamplingPlan.Draw(book, design, seed: "");

    /// <summary>Uses every core. The answer depends on the seed, and not on the number of cores.</summary>
    /// <param name="fileOf">What each loan's paper file shows.</param>
    /// <param name="onRun">Called after each audit, from any thread.</param>
    public SimulationResult Run(
        Func<Loan, Finding> fileOf,
        Method method,
        StopPolicy stopWhen,
        int runs,
        string seed,
        Action? onRun = null,
        CancellationToken cancel = default)
    {
        Require.Within(runs, LeastRuns, MostRuns, nameof(runs));
        bool[] atRisk = [.. book.Loans.Select(loan => design.IsAtRisk(loan, fileOf(loan)))];
        var scorecard = new Scorecard(book, atRisk, runs);
        var everyCore = new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, runs, everyCore, run =>
        {
            var lottery = new QuickLottery(seed, FormattableString.Invariant($"run {run}"));
            scorecard.Enter(run, Audit(_plan.Redraw(method, stopWhen, _ => lottery.Next()), atRisk).Estimates());
            onRun?.Invoke();
        });
        return scorecard.Result(design.Confidence);
    }

    /// <summary>Asks the stop rule after every file, which gives a bound the most chances to stop on a lucky run.</summary>
    internal static Sample Audit(SamplingPlan plan, bool[] atRisk)
    {
        var sample = new Sample(plan);
        foreach (StratumSample stratum in sample.Strata)
        {
            foreach (int loan in stratum.Stratum.Certain)
            {
                sample.Record(loan, atRisk[loan]);
            }

            while (stratum.StopReason is null)
            {
                int loan = stratum.Stratum.Drawn[stratum.Counted];
                sample.Record(loan, atRisk[loan]);
            }
        }

        return sample;
    }
}
