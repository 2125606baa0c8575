using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Intake;

namespace AuditWorkflow.Host.Api;

internal static class WorklistRoutes
{
    public static void MapWorklist(this RouteGroupBuilder audit) => audit.MapGet("/worklist", ReadAsync)
        .WithSummary("One branch's next files, what holds up its count, and where sampling has stopped").Needs(Permission.SeePullList)
        .Produces<Worklist>();

    private static async Task<IResult> ReadAsync(Visit visit, string? branch, int? limit, FieldWork fieldWork, CancellationToken cancel)
    {
        int size = RequestInput.PageSize(limit, usual: 100, most: 10_000);
        return visit.Choose(branch).Refusal?.ToResult() ?? (await fieldWork.ReadAsync<Worklist>(
            visit.Audit, replay => Worklist.Of(replay.Sample, visit.Membership!, branch, size), cancel)).ToResult();
    }
}
