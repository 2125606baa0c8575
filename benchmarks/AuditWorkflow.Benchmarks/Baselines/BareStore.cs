using System.Collections.Concurrent;
using System.Diagnostics;
using AuditWorkflow.Contracts;
using AuditWorkflow.Host.Postgres;
using JasperFx.Events;
using JasperFx.Events.Daemon;
using JasperFx.Events.Projections;
using Marten;
using Marten.Subscriptions;
using Npgsql;
using NpgsqlTypes;

namespace AuditWorkflow.Benchmarks.Baselines;

/// <summary>Marten and PostgreSQL with nothing on top: the floors that the services are measured against.</summary>
internal sealed class BareStore(Scratch folder, PrivatePostgres postgres) : IAsyncDisposable
{
    public static async Task<BareStore> StartAsync()
    {
        var folder = new Scratch();
        return new BareStore(folder, await PrivatePostgres.StartAsync(folder.Folder));
    }

    /// <returns>The milliseconds from each append until a subscription has the event.</returns>
    public async Task<double[]> RelayHopsAsync(int count, int perSecond)
    {
        var relay = new Relay();
        await using DocumentStore store = await OpenAsync(options =>
        {
            options.Events.UseListenNotifyForEventAppends = true;
            options.Events.Subscribe(relay);
            options.Projections.AsyncMode = DaemonMode.Solo;
        });
        using IProjectionDaemon daemon = await store.BuildProjectionDaemonAsync();
        await daemon.StartAllAsync();
        Guid stream = await AppendAsync(store, 1);
        double[] hops = await Figures.PacedAsync(count, perSecond, async turn =>
        {
            await AppendLockedAsync(store, stream, turn);
            await relay.Arrival(turn).Task.WaitAsync(TimeSpan.FromMinutes(1));
        });
        await daemon.StopAllAsync();
        return hops;
    }

    public async Task<double> LockedCommitsPerSecondAsync(int clients, int count)
    {
        await using DocumentStore store = await OpenAsync();
        Guid stream = await AppendAsync(store, 1);
        return count / await Figures.SecondsAsync(() => Parallel.ForAsync(
            0, count, new ParallelOptions { MaxDegreeOfParallelism = clients }, (turn, _) => new(AppendLockedAsync(store, stream, turn))));
    }

    public async Task<List<double>> AppendSecondsAsync(int events, int runs)
    {
        await using DocumentStore store = await OpenAsync();
        return await Figures.RepeatAsync(runs, () => Figures.SecondsAsync(() => AppendAsync(store, events)));
    }

    public async Task<double> CopySecondsAsync(LoanBook book)
    {
        await using var connection = new NpgsqlConnection(postgres.ConnectionString);
        await connection.OpenAsync();
        await using var create = new NpgsqlCommand(
            "drop table if exists loans; "
                + "create table loans (id text, branch text, officer text, balance numeric, days int, rescheduled bool)",
            connection);
        await create.ExecuteNonQueryAsync();

        long began = Stopwatch.GetTimestamp();
        await using NpgsqlBinaryImporter copy = await connection.BeginBinaryImportAsync("copy loans from stdin (format binary)");
        foreach (Loan loan in book.Loans)
        {
            copy.StartRow();
            copy.Write(loan.Id, NpgsqlDbType.Text);
            copy.Write(loan.Branch, NpgsqlDbType.Text);
            copy.Write(loan.Officer, NpgsqlDbType.Text);
            copy.Write(loan.Balance, NpgsqlDbType.Numeric);
            copy.Write(loan.DaysOverdue, NpgsqlDbType.Integer);
            copy.Write(loan.Rescheduled, NpgsqlDbType.Boolean);
        }

        await copy.CompleteAsync();
        return Stopwatch.GetElapsedTime(began).TotalSeconds;
    }

    public async ValueTask DisposeAsync()
    {
        await postgres.DisposeAsync();
        folder.Dispose();
    }

    private static FileAudited Finding(long version) => new()
    {
        By = "admin",
        At = DateTimeOffset.UtcNow,
        Version = version,
        LoanId = $"L{version:0000000}",
        DaysOverdue = 0,
        Hash = new string('0', 64),
    };

    private static async Task<Guid> AppendAsync(DocumentStore store, int events)
    {
        await using IDocumentSession session = store.LightweightSession();
        Guid stream = session.Events.StartStream(Enumerable.Range(-events, events).Select(version => Finding(version))).Id;
        await session.SaveChangesAsync();
        return stream;
    }

    private static async Task AppendLockedAsync(DocumentStore store, Guid stream, long version)
    {
        await using IDocumentSession session = store.LightweightSession();
        await session.Events.AppendExclusive(stream, Finding(version));
        await session.SaveChangesAsync();
    }

    private async Task<DocumentStore> OpenAsync(Action<StoreOptions>? configure = null)
    {
        var store = DocumentStore.For(options =>
        {
            options.Connection(postgres.ConnectionString);
            options.Events.AddEventType<FileAudited>();
            configure?.Invoke(options);
        });
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        return store;
    }

    private sealed class Relay : SubscriptionBase
    {
        private readonly ConcurrentDictionary<long, TaskCompletionSource> _arrivals = [];

        public TaskCompletionSource Arrival(long version) =>
            _arrivals.GetOrAdd(version, _ => new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));

        public override Task<IChangeListener> ProcessEventsAsync(
            EventRange page, ISubscriptionController controller, IDocumentOperations operations, CancellationToken cancellationToken)
        {
            foreach (IEvent stored in page.Events)
            {
                Arrival(((FileAudited)stored.Data).Version).TrySetResult();
            }

            return Task.FromResult(NullChangeListener.Instance);
        }
    }
}
