using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using AuditWorkflow.Services.Evidence;

namespace AuditWorkflow.Services.Store;

/// <summary>An audit's life apart from its findings: the fold of the other events in its log.</summary>
internal sealed record AuditRecord(Guid Id, AuditOpened Opened, AuditSettings Settings)
{
    public TapeLoaded? Tape { get; init; }

    public AuditStarted? Start { get; init; }

    public AuditClosed? Close { get; init; }

    /// <summary>How many events come before the first finding. The entry of version V is event <c>Preamble + V</c> of the stream.</summary>
    public int Preamble { get; init; } = 1;

    [JsonIgnore]
    [MemberNotNullWhen(true, nameof(Tape), nameof(Start))]
    public bool Started => Start is not null;

    public static AuditRecord From(Guid id, IEnumerable<AuditEvent> log)
    {
        var opened = (AuditOpened)log.First();
        return log.Skip(1).Aggregate(new AuditRecord(id, opened, opened.Settings), (audit, next) => audit.After(next));
    }

    public AuditRecord After(AuditEvent next) => next switch
    {
        SettingsChanged changed => this with { Settings = changed.Settings, Preamble = Preamble + 1 },
        TapeLoaded tape => this with { Tape = tape, Preamble = Preamble + 1 },
        AuditStarted start => this with { Start = start, Preamble = Preamble + 1 },
        AuditClosed close => this with { Close = close },
        _ => this,
    };

    public string ChainOrigin() =>
        Started ? HashChain.Origin(Id, Settings, Tape, Start) : throw new InvalidOperationException("The audit has not started.");
}
