using AuditWorkflow.Services.Messaging;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Services.Intake;

/// <summary>Brings each submission to its audit's desk.</summary>
internal sealed class FindingIntake(Database database, PlanShelf shelf, WorkingSet workingSet, Announcer announcer, TimeProvider clock)
{
    public async Task<Outcome<Receipt>> SubmitAsync(AuditRecord audit, Submission submission)
    {
        if (audit is not { Started: true, Close: null })
        {
            return audit.Started ? FindingDesk.Closed : Refusal.Conflict("The audit has not started. Findings are taken once it has.");
        }

        FindingDesk desk = await workingSet.GetAsync(
            audit.Id, async () => new FindingDesk(audit, await shelf.BookAsync(audit), database, announcer, clock));
        return await desk.SubmitAsync(submission);
    }
}
