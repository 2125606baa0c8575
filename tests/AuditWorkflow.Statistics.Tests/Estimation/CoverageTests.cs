using static AuditWorkflow.Statistics.Tests.Audits;

namespace AuditWorkflow.Statistics.Tests;

public enum Misstatement
{
    HiddenInSmallLoans,
    HiddenInLargeLoans,
    HiddenByAFewOfficers,
    MostlyFalseAlarms,
}

/// <summary>Whole audits of books whose truth is known. Many small strata are the hard case: their stopping biases add up.</summary>
public class CoverageTests
{
    private const int Runs = 100, Officers = 120, LoansEach = 120;

    // A bound that holds 90% of the time does worse than this, in 100 runs, 4% of the time.
    private const int LeastHeld = 85;

    private static readonly SamplingDesign Design = AllDrawn with
    {
        Level = Level.Officer,
        Margin = 0.06,
        StopWhen = StopPolicy.Precision,

        // This policy ignores the minimum sample, and an impossible one costs no time to plan.
        MinimumSample = new MinimumSampleDesign { Difference = 0.99 },
    };

    [Theory]
    [InlineData(Misstatement.HiddenInSmallLoans)]
    [InlineData(Misstatement.HiddenInLargeLoans)]
    [InlineData(Misstatement.HiddenByAFewOfficers)]
    public void The_upper_bound_holds_at_the_stop(Misstatement misstatement) =>
        AssertHolds(misstatement, (scope, truth) => truth <= scope.Upper + 1e-12);

    [Fact]
    public void The_lower_bound_holds_at_the_stop_when_most_reported_arrears_are_false() =>
        AssertHolds(Misstatement.MostlyFalseAlarms, (scope, truth) => truth >= scope.Lower - 1e-12);

    private static void AssertHolds(Misstatement misstatement, Func<ScopeEstimate, double, bool> holds)
    {
        (LoanBook book, HashSet<string> atRisk) = Generate(misstatement);
        Dictionary<Scope, double> truth = new[] { Level.Portfolio, Level.Officer }
            .SelectMany(level => book.Loans.GroupBy(loan => Scope.Of(loan, level)))
            .ToDictionary(loans => loans.Key, TruePar);

        ILookup<Level, ScopeEstimate> stops = Enumerable.Range(0, Runs).AsParallel().SelectMany(Audit).ToLookup(scope => scope.Level);

        int portfolios = stops[Level.Portfolio].Count(Held);
        double strata = stops[Level.Officer].Average(scope => Held(scope) ? 1.0 : 0);
        double pulled = stops[Level.Portfolio].Average(scope => (double)scope.Recorded / scope.Loans);
        string result = $"{misstatement}: held for {portfolios} of {Runs} portfolios and {strata:0.0%} of strata, on {pulled:0%} of files.";
        TestContext.Current.TestOutputHelper?.WriteLine(result);
        Assert.True(portfolios >= LeastHeld && strata >= Design.Confidence, result);

        // A census would hold every time, and show nothing.
        Assert.True(pulled < 0.6, result);

        double TruePar(IEnumerable<Loan> loans) =>
            (double)(loans.Where(loan => atRisk.Contains(loan.Id)).Sum(loan => loan.Balance) / loans.Sum(loan => loan.Balance));

        bool Held(ScopeEstimate scope) => holds(scope, truth[scope.ToScope()]);

        IEnumerable<ScopeEstimate> Audit(int run)
        {
            var sample = new Sample(SamplingPlan.Draw(book, Design, $"run {run}"));
            sample.WorkToStop(loan => atRisk.Contains(loan.Id) ? InArrears : Current);
            return sample.Estimates();
        }
    }

    private static (LoanBook Book, HashSet<string> AtRisk) Generate(Misstatement misstatement)
    {
        var random = new Random(2003);
        (List<Loan> loans, HashSet<string> atRisk) = ([], []);
        for (int i = 0; i < Officers * LoansEach; i++)
        {
            (int officer, double size) = (i % Officers, random.NextDouble());
            bool reported = random.NextDouble() < 0.068;
            double chanceAtRisk = (misstatement, reported) switch
            {
                (Misstatement.MostlyFalseAlarms, _) => reported ? 0.2 : 0.01,
                (_, true) => 1,
                (Misstatement.HiddenInSmallLoans, _) => size < 0.5 ? 0.12 : 0,
                (Misstatement.HiddenInLargeLoans, _) => size > 0.75 ? 0.06 : 0,
                _ => officer % 10 == 0 ? 0.15 : 0,
            };

            decimal balance = Math.Round((decimal)(100 * Math.Pow(10, size)), 2);
            loans.Add(new Loan($"L{i:00000}", $"B{officer / 4}", $"O{officer}", balance, reported ? 45 : 0));
            if (random.NextDouble() < chanceAtRisk)
            {
                atRisk.Add(loans[i].Id);
            }
        }

        return (new LoanBook(loans), atRisk);
    }
}
