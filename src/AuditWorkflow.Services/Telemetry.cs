using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace AuditWorkflow.Services;

/// <summary>The services' traces and metrics.</summary>
internal sealed class Telemetry
{
    public const string Name = "AuditWorkflow";

    private readonly ConcurrentDictionary<string, long> _lags = [];

    public Telemetry(IMeterFactory meters, Store.WorkingSet workingSet)
    {
        Meter meter = meters.Create(Name);
        meter.CreateObservableGauge(
            "audit.service.lag",
            () => _lags.Select(lag => new Measurement<long>(lag.Value, KeyValuePair.Create<string, object?>("service", lag.Key))),
            description: "Findings or signals that a service has yet to handle, over all audits");
        meter.CreateObservableGauge(
            "audit.audits.in_memory", () => workingSet.Audits, description: "Audits that this process holds in memory");
    }

    public static ActivitySource Source { get; } = new(Name);

    /// <summary>Starts work that answers several requests at once: it joins the first one's trace, and links to the others.</summary>
    public static Activity? Continue(string name, Guid auditId, IReadOnlyList<ActivityContext> traces) => Source
        .StartActivity(
            name,
            ActivityKind.Internal,
            traces.Count > 0 ? traces[0] : default,
            links: traces.Skip(1).Select(trace => new ActivityLink(trace)))
        ?.SetTag("audit.id", auditId);

    public void ReportLag(string stage, long lag) => _lags[stage] = lag;
}
