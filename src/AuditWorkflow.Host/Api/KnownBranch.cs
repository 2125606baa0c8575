using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Api;

/// <summary>Refuses a <c>branch</c> that the tape lacks, because its empty answer would read as "nothing to pull here".</summary>
internal sealed class KnownBranch(PlanShelf shelf) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        string? branch = context.HttpContext.Request.Query["branch"];

        // A member who is limited to other branches is not told which exist.
        if (string.IsNullOrEmpty(branch)
            || context.HttpContext.Features.Get<Visit>() is not { Audit.Started: true } visit
            || visit.Membership?.Covers(branch) != true
            || (await shelf.BookAsync(visit.Audit)).Scopes.Contains(new Scope(branch, null)))
        {
            return await next(context);
        }

        return Refusal.Invalid($"The tape has no branch named '{branch}'. Write it as the pull list does.", "branch").ToResult();
    }
}
