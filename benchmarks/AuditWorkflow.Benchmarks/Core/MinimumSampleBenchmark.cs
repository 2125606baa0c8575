using BenchmarkDotNet.Attributes;

namespace AuditWorkflow.Benchmarks.Core;

/// <summary>10% against 20%, at a correlation of 2.5%.</summary>
public class MinimumSampleBenchmark
{
    private readonly MinimumSampleDesign _design = new() { Difference = 0.1, Correlation = 0.025 };

    [Benchmark]
    public int? Search() => MinimumSample.For(0.1, _design).SampleSize;
}
