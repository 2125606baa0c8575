using System.Collections.Concurrent;

namespace AuditWorkflow.Services.Store;

/// <summary>
/// What a process keeps in memory for the audits in use. All of it can be read again, so an idle audit's share is dropped.
/// </summary>
internal sealed class WorkingSet : IDisposable
{
    public static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(2);

    private readonly ConcurrentDictionary<Guid, Shelf> _shelves = [];
    private readonly TimeProvider _clock;
    private readonly ITimer _tidying;
    private bool _dropped;

    public WorkingSet(TimeProvider clock)
    {
        _clock = clock;
        _tidying = clock.CreateTimer(_ => DropIdle(), null, IdleLimit / 8, IdleLimit / 8);
    }

    public int Audits => _shelves.Count;

    /// <summary>One item of each type for each audit. Callers who come at once share one load; a failed load is not kept.</summary>
    /// <param name="edition">An item that was loaded for another edition is replaced.</param>
    public async Task<T> GetAsync<T>(Guid auditId, Func<Task<T>> load, object? edition = null)
        where T : class
    {
        Shelf shelf = _shelves.GetOrAdd(auditId, _ => new Shelf());
        shelf.LastUsed = _clock.GetTimestamp();
        var fresh = new Item(edition, new Lazy<Task<object>>(async () => await load()));
        Item item = shelf.Items.AddOrUpdate(typeof(T), fresh, (_, held) => Equals(held.Edition, edition) ? held : fresh);
        try
        {
            return (T)await item.Loading.Value;
        }
        catch
        {
            shelf.Items.TryRemove(KeyValuePair.Create(typeof(T), item));
            throw;
        }
    }

    public void Drop(Guid auditId)
    {
        _shelves.TryRemove(auditId, out _);
        _dropped = true;
    }

    public void Dispose() => _tidying.Dispose();

    private void DropIdle()
    {
        foreach ((Guid auditId, _) in _shelves.Where(shelf => _clock.GetElapsedTime(shelf.Value.LastUsed) > IdleLimit))
        {
            Drop(auditId);
        }

        // An idle process never collects, so it would keep the memory for good. With no audit in use, the pause holds nobody up.
        if (_shelves.IsEmpty && Interlocked.Exchange(ref _dropped, false))
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private sealed record Item(object? Edition, Lazy<Task<object>> Loading);

    private sealed class Shelf
    {
        public ConcurrentDictionary<Type, Item> Items { get; } = [];

        public long LastUsed { get; set; }
    }
}
