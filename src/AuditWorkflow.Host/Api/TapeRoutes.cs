using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Intake;
using AuditWorkflow.Services.Settings;

namespace AuditWorkflow.Host.Api;

internal static class TapeRoutes
{
    public static void MapTape(this RouteGroupBuilder audit) =>
        audit.MapPut("/tape", LoadTapeAsync).WithSummary("Upload or replace a draft's tape").TakesFile().Produces<TapeSummary>();

    private static async Task<IResult> LoadTapeAsync(HttpRequest request, Visit visit, AuditLifecycle audits, CancellationToken cancel)
    {
        async Task<Tape> ReadAsync(AuditSettings settings) => TapeReader.Read(await request.ReadFileAsync(), settings.AsOf, settings.ToDesign());

        return (await audits.LoadTapeAsync(visit.AuditId, ReadAsync, visit.User.Name, cancel)).ToResult();
    }
}
