using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Intake;

namespace AuditWorkflow.Host.Api;

/// <summary>What a team does each day: take the pull list, and record what the files show.</summary>
internal static class FieldWorkRoutes
{
    public static void MapFieldWork(this RouteGroupBuilder audit)
    {
        audit.MapGet("/pull-list", PullListAsync).WithSummary("The files to pull next").Needs(Permission.SeePullList).Produces<Page<FileToPull>>();
        audit.MapPost("/findings", RecordAsync).WithSummary("Record one finding, an array of them or a sheet: all or nothing")
            .Needs(Permission.Record).Takes<FindingInput>().TakesFile().Produces<Receipt>();
        audit.MapPost("/corrections", CorrectAsync).WithSummary("Replace a finding, with a reason; the earlier one stays in the log")
            .Takes<CorrectionInput>().Produces<Receipt>();
    }

    private static async Task<IResult> PullListAsync(Visit visit, string? branch, int? limit, string? after, PullListPages pages, CancellationToken cancel)
    {
        Outcome<BranchChoice> choice = visit.Choose(branch);
        int size = RequestInput.PageSize(limit, usual: 100, most: 100_000);
        return choice.Refused
            ? choice.Refusal.ToResult()
            : (await pages.ReadAsync(visit.Head, choice.Value.Branches, size, string.IsNullOrEmpty(after) ? null : after, cancel)).ToResult();
    }

    private static async Task<IResult> RecordAsync(HttpRequest request, Visit visit, bool? dryRun, FindingIntake intake)
    {
        Stream body = await request.ReadFileAsync();
        Submission submission = request.IsJson(body)
            ? new Submission(JsonInput.ReadOneOrMany<FindingInput>(body), visit.User.Name)
            : Submission.FromSheet(FindingSheetReader.Read(body), visit.User.Name);
        return (await intake.SubmitAsync(visit.Audit, submission with { Branches = visit.Membership?.Branches, DryRun = dryRun ?? false })).ToResult();
    }

    private static async Task<IResult> CorrectAsync(HttpRequest request, Visit visit, FindingIntake intake) =>
        (await intake.SubmitAsync(visit.Audit, new Submission([await request.ReadJsonAsync<CorrectionInput>()], visit.User.Name))).ToResult();
}
