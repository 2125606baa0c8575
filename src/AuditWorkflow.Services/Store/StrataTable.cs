using System.Runtime.InteropServices;
using NpgsqlTypes;

namespace AuditWorkflow.Services.Store;

internal static class StrataTable
{
    public static Task SaveStrataAsync(this Session db, Guid auditId, SamplingPlan plan) =>
        db.CopyAsync("audit.strata", plan.Strata.Index(), (row, stratum) =>
        {
            row.Write(auditId, NpgsqlDbType.Uuid);
            row.Write(stratum.Index, NpgsqlDbType.Integer);
            row.Write(stratum.Item.Scope.Branch, NpgsqlDbType.Text);
            row.Write(stratum.Item.Scope.Officer, NpgsqlDbType.Text);
            row.Write(ImmutableCollectionsMarshal.AsArray(stratum.Item.Certain));
            row.Write(ImmutableCollectionsMarshal.AsArray(stratum.Item.Drawn));
            row.Write(stratum.Item.PlannedSample, NpgsqlDbType.Integer);
            row.Write(stratum.Item.MinimumSample, NpgsqlDbType.Integer);
        });

    /// <summary>Empty until the planner has run.</summary>
    public static Task<List<Stratum>> ReadStrataAsync(this Session db, Guid auditId) => db.ListAsync(
        $"""
        select branch, officer, certain, drawn, planned_sample, minimum_sample
        from audit.strata where audit_id = {auditId} order by ordinal
        """,
        row => new Stratum(
            new Scope(row.GetOptional<string>(0), row.GetOptional<string>(1)),
            ImmutableCollectionsMarshal.AsImmutableArray(row.GetFieldValue<int[]>(2)),
            ImmutableCollectionsMarshal.AsImmutableArray(row.GetFieldValue<int[]>(3)),
            row.GetInt32(4),
            row.GetOptional<int?>(5)));
}
