namespace AuditWorkflow.Services.Store;

/// <summary>The stages that an audit's news passes through. These names are stored.</summary>
internal static class Stage
{
    // Counted in versions. The first and the third are 0 from the moment they exist.
    public const string Start = "start", Intake = "intake", Planner = "planner", Estimator = "estimator", StopRule = "stop-rule";

    // Counted in signals.
    public const string Signals = "signals", Relay = "signal-relay", Notifier = "notifier";

    /// <summary>The stage that each service trails.</summary>
    public static IReadOnlyDictionary<string, string> Upstream { get; } = new Dictionary<string, string>
    {
        [Planner] = Start,
        [Estimator] = Intake,
        [StopRule] = Estimator,
        [Relay] = Signals,
        [Notifier] = Signals,
    };
}

internal sealed record Backlog(Guid AuditId, long Position, long Lag);

/// <summary>How far each stage has got with each audit. A stage saves its position in the same transaction as its work.</summary>
internal static class Positions
{
    /// <summary>The position of a stage that has not begun.</summary>
    public const long None = -1;

    /// <summary>Waits for any other copy of the service to finish with this audit.</summary>
    public static Task<long> LockPositionAsync(this Session db, string stage, Guid auditId) => db.ScalarAsync<long>(
        $"""
        insert into audit.positions values ({auditId}, {stage}, {None})
        on conflict (service, audit_id) do update set version = positions.version returning version
        """);

    public static Task SavePositionAsync(this Session db, string stage, Guid auditId, long position) => db.ExecuteAsync(
        $"""
        insert into audit.positions values ({auditId}, {stage}, {position})
        on conflict (service, audit_id) do update set version = excluded.version
        """);

    public static async Task<long> ReadPositionAsync(this Session db, string stage, Guid auditId) =>
        await db.ScalarAsync<long?>($"select version from audit.progress where service = {stage} and audit_id = {auditId}") ?? None;

    public static Task<List<Backlog>> ListBacklogAsync(this Session db, string stage) => db.ListAsync(
        $"""
        select ahead.audit_id, coalesce(own.version, -1), ahead.version - coalesce(own.version, -1)
        from audit.progress ahead left join audit.positions own on own.audit_id = ahead.audit_id and own.service = {stage}
        where ahead.service = {Stage.Upstream[stage]} and ahead.version > coalesce(own.version, -1)
        """,
        row => new Backlog(row.GetGuid(0), row.GetInt64(1), row.GetInt64(2)));
}
