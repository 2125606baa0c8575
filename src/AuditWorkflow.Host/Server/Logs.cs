using Serilog;
using Serilog.Events;

namespace AuditWorkflow.Host.Server;

internal static class Logs
{
    public static IServiceCollection AddLogs(this IServiceCollection services, ServerOptions options)
    {
        LogEventLevel level = Vocabulary.Find<LogEventLevel>(options.Setting("log_level")?.ToLowerInvariant() ?? "information")
            ?? throw ServerOptions.Bad("log_level", Vocabulary.MustBeOneOf<LogEventLevel>());

        // The libraries' own debug logs can hold headers and message bodies, so they stay off at any level.
        return services.AddSerilog(
            log => log.MinimumLevel.Is(level > LogEventLevel.Warning ? level : LogEventLevel.Warning)
                .MinimumLevel.Override("AuditWorkflow", level)
                .MinimumLevel.Override("audit-workflow", level)
                .MinimumLevel.Override("Serilog.AspNetCore", level)
                .MinimumLevel.Override("Microsoft.Extensions.Hosting", LogEventLevel.Fatal)
                .MinimumLevel.Override("Microsoft.Extensions.Diagnostics.HealthChecks", LogEventLevel.Fatal)
                .WriteTo.Console(
                    formatProvider: System.Globalization.CultureInfo.InvariantCulture, standardErrorFromLevel: LogEventLevel.Verbose),
            preserveStaticLogger: true);
    }

    /// <summary>One line for each request, with its path alone: no query, header or body.</summary>
    public static void UseRequestLogs(this WebApplication app) => app.UseSerilogRequestLogging(requests =>
    {
        requests.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
        requests.GetLevel = (http, _, failure) => failure is not null || http.Response.StatusCode == 500 ? LogEventLevel.Error
            : http.Response.StatusCode >= 400 || !HttpMethods.IsGet(http.Request.Method) ? LogEventLevel.Information
            : LogEventLevel.Debug;
    });
}
