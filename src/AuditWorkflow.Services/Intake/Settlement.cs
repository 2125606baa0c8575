using System.Collections.Concurrent;
using AuditWorkflow.Services.Store;
using MassTransit;

namespace AuditWorkflow.Services.Intake;

/// <summary>Lets a request wait until bounds, stop states and signals reflect a version.</summary>
internal sealed class Settlement(Database database, TimeProvider clock)
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    // How soon a lost message is made up for.
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<Guid, TaskCompletionSource> _news = [];

    public Task NotifyAsync(Guid auditId)
    {
        if (_news.TryRemove(auditId, out TaskCompletionSource? news))
        {
            news.SetResult();
        }

        return Task.CompletedTask;
    }

    /// <returns>The settled version, which is lower than the one asked for if patience ran out.</returns>
    public Task<long> WaitAsync(Guid auditId, long version, CancellationToken cancel) =>
        WaitAsync(Stage.StopRule, auditId, version, cancel);

    public Task WaitForPlanAsync(Guid auditId, CancellationToken cancel) => WaitAsync(Stage.Planner, auditId, 0, cancel);

    private async Task<long> WaitAsync(string stage, Guid auditId, long version, CancellationToken cancel)
    {
        long began = clock.GetTimestamp();
        while (true)
        {
            // Listen first and look second, or news between the two would be missed.
            Task news = _news.GetOrAdd(auditId, _ => new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
            long settled = await database.UseAsync(db => db.ReadPositionAsync(stage, auditId), cancel);
            TimeSpan left = Patience - clock.GetElapsedTime(began);
            if (settled >= version || left <= TimeSpan.Zero)
            {
                return settled;
            }

            await news.WaitAsync(left < Poll ? left : Poll, clock, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancel.ThrowIfCancellationRequested();
        }
    }
}

internal sealed class SettlementConsumer(Settlement settlement) : IConsumer<PlanDrawn>, IConsumer<StopRuleApplied>
{
    public Task Consume(ConsumeContext<PlanDrawn> context) => settlement.NotifyAsync(context.Message.AuditId);

    public Task Consume(ConsumeContext<StopRuleApplied> context) => settlement.NotifyAsync(context.Message.AuditId);
}
