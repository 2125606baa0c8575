using AuditWorkflow.Services.Messaging;
using AuditWorkflow.Services.Store;
using MassTransit;

namespace AuditWorkflow.Services.Estimator;

/// <summary>Recomputes officer, branch and portfolio bounds after each file, and keeps their history.</summary>
internal sealed class EstimatorService(Database database, PlanShelf shelf, WorkingSet workingSet, Announcer announcer) : IFollower
{
    public string Stage => Store.Stage.Estimator;

    public async Task CatchUpAsync(Guid auditId, CancellationToken cancel)
    {
        if (await database.UseAsync(db => db.FindPlannedAuditAsync(auditId), cancel) is not { } head)
        {
            return;
        }

        Replay replay = await workingSet.GetAsync(auditId, async () => new Replay(await shelf.PlanAsync(head.Audit)), head.Audit.Edition);
        await using Session db = await database.BeginAsync(cancel);
        long position = await db.LockPositionAsync(Stage, auditId);
        if (position >= head.Version)
        {
            return;
        }

        // Another copy may have gone ahead of this one, or this one's last commit may have failed.
        await replay.MoveToAsync(db, head.Audit, Math.Max(0, position));
        Sample sample = replay.Sample;
        HashSet<Scope> strata = await RecordHistoryAsync(db, replay, head);
        IEnumerable<Scope> moved = position == Positions.None
            ? sample.Plan.Book.Scopes
            : strata.SelectMany(sample.ScopesMovedBy).Distinct();

        await db.SaveEstimatesAsync(auditId, head.Version, [.. moved.Select(sample.Estimate)]);
        await db.SavePositionAsync(Stage, auditId, head.Version);
        await db.SkipDiskWaitAsync();
        await db.CommitAsync();
        announcer.Announce(new BoundsUpdated(auditId, head.Version));
    }

    /// <returns>The strata that the new entries fall in.</returns>
    private static async Task<HashSet<Scope>> RecordHistoryAsync(Session db, Replay replay, AuditHead head)
    {
        HashSet<Scope> strata = [];
        await foreach (List<FindingEntry> page in db.ReadEntriesAsync(head.Audit, replay.Version, head.Version))
        {
            await db.SaveHistoryAsync(head.Audit.Id, page.Select(entry =>
            {
                Loan loan = replay.Apply(entry);
                strata.Add(Scope.Of(loan, replay.Sample.Plan.Design.Level));
                return BoundsStep.After(entry, loan, replay.Sample);
            }));
        }

        return strata;
    }
}

internal sealed class EstimatorConsumer(Runner<EstimatorService> estimator) : IConsumer<PlanDrawn>, IConsumer<FindingsRecorded>
{
    public Task Consume(ConsumeContext<PlanDrawn> context) => estimator.WakeAsync(context.Message.AuditId);

    public Task Consume(ConsumeContext<FindingsRecorded> context) => estimator.WakeAsync(context.Message.AuditId);
}
