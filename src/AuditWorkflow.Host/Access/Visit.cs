using AuditWorkflow.Services.Store;
using Microsoft.AspNetCore.Http.Features;

namespace AuditWorkflow.Host.Access;

/// <summary>A request about one audit that <see cref="Gate"/> has let through. Routes take it as a parameter.</summary>
/// <param name="Membership">Null only for an administrator who is managing the members.</param>
internal sealed record Visit(AuditHead Head, User User, Membership? Membership)
{
    public AuditRecord Audit => Head.Audit;

    public Guid AuditId => Audit.Id;

    public static ValueTask<Visit?> BindAsync(HttpContext http) => ValueTask.FromResult<Visit?>(http.Features.GetRequiredFeature<Visit>());

    public bool May(Permission permission) =>
        Membership?.May(permission, Audit) == true || (User.Administrator && permission == Permission.ManageMembers);

    /// <summary>The branches to show: the one asked for, or else all that the member covers, where null is all.</summary>
    public Outcome<BranchChoice> Choose(string? branch) => branch is null ? new BranchChoice(Membership?.Branches)
        : Membership?.Covers(branch) == true ? new BranchChoice(new HashSet<string> { branch })
        : Refusal.Forbidden($"Branch {branch} is not one of yours.");
}

internal sealed record BranchChoice(IReadOnlySet<string>? Branches);
