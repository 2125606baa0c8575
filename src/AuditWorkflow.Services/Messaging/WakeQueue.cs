using System.Diagnostics;
using System.Threading.Channels;

namespace AuditWorkflow.Services.Messaging;

/// <summary>
/// The audits that a service has been told to look at. One worker has an audit at a time,
/// and however many wakes come meanwhile, they earn it one more turn, at the back of the queue.
/// </summary>
internal sealed class WakeQueue
{
    private const int MostTraces = 32;

    private readonly Channel<Guid> _ready = Channel.CreateUnbounded<Guid>();
    private readonly Dictionary<Guid, List<ActivityContext>> _woken = [];
    private readonly HashSet<Guid> _busy = [];
    private readonly Lock _lock = new();

    public void Wake(Guid auditId)
    {
        lock (_lock)
        {
            if (_woken.TryAdd(auditId, []) && !_busy.Contains(auditId))
            {
                _ready.Writer.TryWrite(auditId);
            }

            if (Activity.Current is { } trace && _woken[auditId].Count < MostTraces)
            {
                _woken[auditId].Add(trace.Context);
            }
        }
    }

    /// <summary>The next audit, with the traces of the wakes that it answers. Hand it back with <see cref="Release"/>.</summary>
    public async Task<(Guid AuditId, List<ActivityContext> Traces)> TakeAsync(CancellationToken cancel)
    {
        Guid auditId = await _ready.Reader.ReadAsync(cancel);
        lock (_lock)
        {
            _busy.Add(auditId);
            _woken.Remove(auditId, out List<ActivityContext>? traces);
            return (auditId, traces ?? []);
        }
    }

    public void Release(Guid auditId)
    {
        lock (_lock)
        {
            _busy.Remove(auditId);
            if (_woken.ContainsKey(auditId))
            {
                _ready.Writer.TryWrite(auditId);
            }
        }
    }
}
