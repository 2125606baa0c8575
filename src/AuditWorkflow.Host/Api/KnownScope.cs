using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Api;

/// <summary>Refuses a branch or officer that the tape lacks, because its empty answer would read as "nothing to do here".</summary>
internal sealed class KnownScope(PlanShelf shelf) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
        (await RefuseAsync(context.HttpContext))?.ToResult() ?? await next(context);

    private async Task<Refusal?> RefuseAsync(HttpContext http)
    {
        (string? branch, string? officer) = (http.Request.Query["branch"], http.Request.Query["officer"]);
        if (branch is null)
        {
            return officer is null ? null : Refusal.Invalid("An officer is named together with their branch.", "branch");
        }

        // A member who is limited to other branches is not told which exist.
        if (http.Features.Get<Visit>() is not { Audit.Started: true } visit || visit.Membership?.Covers(branch) != true)
        {
            return null;
        }

        LoanBook book = await shelf.BookAsync(visit.Audit);
        return book.Scopes.Contains(new Scope(branch, officer)) ? null
            : book.Scopes.Contains(new Scope(branch, null)) ? Refusal.Invalid($"This branch has no officer named '{officer}'.", "officer")
            : Refusal.Invalid($"The tape has no branch named '{branch}'. Write it as the pull list does.", "branch");
    }
}
