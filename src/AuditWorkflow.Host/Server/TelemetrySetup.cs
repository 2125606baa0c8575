using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace AuditWorkflow.Host.Server;

internal static class TelemetrySetup
{
    /// <summary>Nothing is gathered, and nothing leaves the machine, unless the operator names a collector.</summary>
    public static IServiceCollection AddTelemetry(this IServiceCollection services, ServerOptions options, ServiceOptions running)
    {
        if (options.Setting("OTEL_EXPORTER_OTLP_ENDPOINT") is null)
        {
            return services;
        }

        string name = options.Setting("OTEL_SERVICE_NAME")
            ?? (running.Roles.Count == 1 ? $"audit-{running.Roles.Single().Word()}" : "audit-workflow");
        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(name))
            .WithTracing(traces => traces
                .AddSource(Telemetry.Name, MassTransit.Logging.DiagnosticHeaders.DefaultListenerName)
                .AddAspNetCoreInstrumentation(requests => requests.Filter = http => !http.Request.Path.StartsWithSegments("/health")))
            .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, "System.Runtime").AddAspNetCoreInstrumentation())
            .UseOtlpExporter();
        return services;
    }
}
