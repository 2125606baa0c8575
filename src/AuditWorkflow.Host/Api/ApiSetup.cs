using System.Text.Json.Serialization;
using AuditWorkflow.Host.Access;
using AuditWorkflow.Host.Calculators;

namespace AuditWorkflow.Host.Api;

internal static class ApiSetup
{
    public const string Root = "/api/v1";

    public static void AddApi(this IServiceCollection services)
    {
        services.AddProblemDetails().AddApiDescription();
        services.AddSingleton<Accounts>().AddSingleton<Gate>();
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.Converters.Add(Vocabulary.Choices);
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
    }

    public static void UseApi(this WebApplication app)
    {
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.Use(Problems.CatchAsync);
        app.UseRouting();
        app.UseMiddleware<Gate>();

        RouteGroupBuilder api = app.MapGroup(Root), audit = api.MapGroup("/audits/{id:guid}");
        api.MapAudits(audit);
        audit.MapTape();
        audit.MapFieldWork();
        audit.MapEstimates();
        audit.MapSignals();
        audit.MapLive();
        api.MapCalculators(audit);
        audit.MapNotifications();
        api.MapOperations();
        app.MapApiDescription();
    }
}
