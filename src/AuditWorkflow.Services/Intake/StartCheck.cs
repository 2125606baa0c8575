using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Services.Intake;

/// <summary>Members and subscribers may be chosen before the tape and the level are final. At the start they must still fit.</summary>
internal static class StartCheck
{
    public static async Task<Refusal?> RefuseAsync(Session db, AuditRecord audit, TapeLoaded tape)
    {
        string? unknown = await db.ScalarAsync<string>(
            $"""
            select min(name) from (
                select unnest(branches) from audit.members where audit_id = {audit.Id}
                union select unnest(branches) from audit.subscriptions where audit_id = {audit.Id}) as chosen (name)
            where not exists (select from audit.loans where tape_id = {tape.TapeId} and branch = name and balance > 0)
            """);
        if (unknown is not null)
        {
            return Refusal.Conflict(
                $"A member or a subscription is limited to branch '{unknown}', which the tape does not have. Change that, then start.");
        }

        Level strata = Vocabulary.Parse<Level>(audit.Settings.Level);
        return (await db.ListSubscriptionsAsync(audit.Id)).Find(subscription => !subscription.CanHear(strata)) is { } deaf
            ? Refusal.Conflict($"{deaf.Target} is subscribed only to levels below this audit's, which never signal. Remove it, then start.")
            : null;
    }
}
