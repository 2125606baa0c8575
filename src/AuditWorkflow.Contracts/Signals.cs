namespace AuditWorkflow.Contracts;

/// <summary>A change in whether a scope needs more files. It is recorded once, and published at least once under the same id.</summary>
public abstract record Signal
{
    public Guid Id { get; init; }

    public abstract string Type { get; }

    public Guid AuditId { get; init; }

    /// <summary>Counts the audit's signals, from 1. Of two signals for one scope, the higher stands.</summary>
    public long Sequence { get; init; }

    /// <summary>The audit's version after the submission that caused the change.</summary>
    public long Version { get; init; }

    public string Level { get; init; } = "";

    public string? Branch { get; init; }

    public string? Officer { get; init; }

    /// <summary>Why sampling may stop. Null on a resume.</summary>
    public string? Reason { get; init; }

    public int Recorded { get; init; }

    public double Par { get; init; }

    public double Lower { get; init; }

    public double Upper { get; init; }

    /// <summary>The hash of the finding or correction at <see cref="Version"/>.</summary>
    public string ChainHead { get; init; } = "";

    public DateTimeOffset At { get; init; }
}

public sealed record SamplingStopped : Signal
{
    public override string Type => "sampling.stop";
}

public sealed record SamplingResumed : Signal
{
    public override string Type => "sampling.resume";
}
