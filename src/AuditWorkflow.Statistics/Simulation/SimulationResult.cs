namespace AuditWorkflow.Statistics;

/// <summary>What many audits of one book came to.</summary>
/// <param name="TruePar">By the paper files.</param>
public sealed record SimulationResult(double TruePar, FilesNeeded Files, IReadOnlyList<LevelResult> Levels);

/// <summary>The mean, and the 5th and 95th percentiles, of the files that an audit took.</summary>
public sealed record FilesNeeded(double Mean, int P5, int P95);

/// <param name="Bias">The estimate less the true PAR, averaged over the level's scopes and over the runs.</param>
/// <param name="BiasError">The simulation's standard error of <paramref name="Bias"/>.</param>
public sealed record LevelResult(Level Level, int Scopes, Coverage Upper, Coverage Lower, double Bias, double BiasError);

/// <summary>How often one bound held at one level.</summary>
/// <param name="Held">Averaged over the level's scopes and over the runs.</param>
/// <param name="Error">The simulation's standard error of <paramref name="Held"/>.</param>
/// <param name="Worst">The same as <paramref name="Held"/> for the one scope that did worst, which an average can hide.</param>
/// <param name="ScopesShort">How many scopes missed more often than chance explains, allowing for how many there are.</param>
public sealed record Coverage(double Held, double Error, double Worst, int ScopesShort);
