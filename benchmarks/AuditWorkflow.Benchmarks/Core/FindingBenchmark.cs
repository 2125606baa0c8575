using BenchmarkDotNet.Attributes;

namespace AuditWorkflow.Benchmarks.Core;

/// <summary>One new finding, then its officer's, its branch's and the portfolio's bounds.</summary>
public class FindingBenchmark
{
    internal const int AlreadyRecorded = 20_000;

    // A file can be new only once, so each iteration starts afresh and times the next files.
    private const int Timed = 5_000;

    private readonly Lender _lender = new();
    private Sample? _sample;

    [IterationSetup]
    public void RecordTheEarlierFiles()
    {
        _sample = new Sample(_lender.Plan);
        foreach ((Loan loan, Finding finding) in _lender.Files.AsSpan(0, AlreadyRecorded))
        {
            _sample.Record(loan.Id, finding);
        }

        _sample.Estimates();
    }

    [Benchmark(OperationsPerInvoke = Timed)]
    public double RecordAndEstimate()
    {
        double uppers = 0;
        foreach ((Loan loan, Finding finding) in _lender.Files.AsSpan(AlreadyRecorded, Timed))
        {
            _sample!.Record(loan.Id, finding);
            for (Level level = Level.Portfolio; level <= Level.Officer; level++)
            {
                uppers += _sample.Estimate(Scope.Of(loan, level)).Upper;
            }
        }

        return uppers;
    }
}
