namespace AuditWorkflow.Services.Store;

internal sealed record ParkedWork(Guid AuditId, string Service, string Error, DateTimeOffset Since);

/// <summary>The audits that a service keeps failing on, for operators to see.</summary>
internal static class ParkedTable
{
    public static Task<int> ParkAsync(this Session db, string stage, Guid auditId, string error) => db.ExecuteAsync(
        $"""
        insert into audit.parked values ({auditId}, {stage}, {error})
        on conflict (audit_id, service) do update set error = excluded.error
        """);

    /// <summary>Clears every audit of this stage but those that it is still behind on.</summary>
    public static Task UnparkAsync(this Session db, string stage, Guid[] stillBehind) =>
        db.ExecuteAsync($"delete from audit.parked where service = {stage} and audit_id <> all({stillBehind})");

    public static Task<List<ParkedWork>> ListParkedAsync(this Session db) => db.ListAsync(
        $"select audit_id, service, error, since from audit.parked order by since",
        row => new ParkedWork(row.GetGuid(0), row.GetString(1), row.GetString(2), row.GetFieldValue<DateTimeOffset>(3)));
}
