using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using AuditWorkflow.Services.Store;
using Npgsql;

namespace AuditWorkflow.Host.Access;

/// <param name="Name">What the log calls the user. It is unique and never changes.</param>
/// <param name="ExternalId">The subject or the verified email address that OpenID Connect knows the user by.</param>
internal sealed record User(Guid Id, string Name, bool Administrator, string? ExternalId, bool Disabled);

/// <summary>A user, and the token that they came with.</summary>
internal sealed record Caller(User User, Guid TokenId)
{
    public static ValueTask<Caller?> BindAsync(HttpContext http) => ValueTask.FromResult(http.Features.Get<Caller>());
}

/// <param name="Token">Shown only this once: what is stored is its SHA-256.</param>
internal sealed record IssuedToken(Guid Id, string Token);

/// <summary>Users and their tokens.</summary>
internal sealed class Accounts(Database database)
{
    public const string AdministratorName = "admin", ConfiguredLabel = "AUDIT_ADMIN_TOKEN";

    /// <summary>A new configured token revokes the one before it, which is also the way back in for a locked-out administrator.</summary>
    /// <returns>False if the configured token has been revoked. It stays so, and revokes nothing itself.</returns>
    public static async Task<bool> EnsureAdministratorAsync(Session db, string? configuredToken)
    {
        await db.ExecuteAsync(
            $"insert into audit.users values ({Guid.CreateVersion7()}, {AdministratorName}, true) on conflict do nothing");
        if (configuredToken is null)
        {
            return true;
        }

        byte[] hash = Hash(configuredToken);
        if (await db.ScalarAsync<bool?>($"select revoked_at is null from audit.tokens where sha256 = {hash}") is { } inForce)
        {
            return inForce;
        }

        await db.ExecuteAsync(
            $"""
            with replaced as (update audit.tokens set revoked_at = now() where label = {ConfiguredLabel} and revoked_at is null)
            insert into audit.tokens select {Guid.CreateVersion7()}, id, {hash}, {ConfiguredLabel}
            from audit.users where name = {AdministratorName}
            """);
        return true;
    }

    /// <param name="lifetime">Given only for a browser's session.</param>
    /// <param name="openedWith">The token whose revoking ends that session too.</param>
    public static async Task<IssuedToken> IssueTokenAsync(
        Session db, Guid userId, string label, TimeSpan? lifetime = null, Guid? openedWith = null)
    {
        var issued = new IssuedToken(Guid.CreateVersion7(), "aw_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32)));
        await db.ExecuteAsync(
            $"""
            insert into audit.tokens
            values ({issued.Id}, {userId}, {Hash(issued.Token)}, {label}, {openedWith}, now() + {lifetime}::interval)
            """);
        return issued;
    }

    public static async Task<bool> RevokeTokenAsync(Session db, Guid userId, Guid tokenId) => await db.ExecuteAsync(
        $"update audit.tokens set revoked_at = coalesce(revoked_at, now()) where user_id = {userId} and id = {tokenId}") == 1;

    public static User ReadUser(NpgsqlDataReader row) =>
        new(row.GetGuid(0), row.GetString(1), row.GetBoolean(2), row.GetOptional<string>(3), row.GetBoolean(4));

    /// <summary>Null if any token has ever been issued.</summary>
    public async Task<string?> IssueFirstTokenAsync(CancellationToken cancel)
    {
        await using Session db = await database.BeginAsync(cancel);
        Guid administrator = await LockAdministratorAsync(db);
        if (await db.ScalarAsync<bool>($"select exists (select from audit.tokens)"))
        {
            return null;
        }

        IssuedToken issued = await IssueTokenAsync(db, administrator, "first start");
        await db.CommitAsync();
        return issued.Token;
    }

    /// <summary>For commands, whose user already holds the database itself.</summary>
    public Task<IssuedToken> IssueAdministratorTokenAsync(string label, CancellationToken cancel) =>
        database.UseAsync(async db => await IssueTokenAsync(db, await LockAdministratorAsync(db), label), cancel);

    /// <param name="session">A session's token works only as a cookie, and no other does, so a session cannot be made to last.</param>
    public Task<Caller?> FindByTokenAsync(string token, bool session, CancellationToken cancel) => database.UseAsync(
        db => db.FindAsync(
            $"""
            select users.id, name, administrator, external_id, disabled, token.id
            from audit.tokens token join audit.users on users.id = token.user_id
            left join audit.tokens parent on parent.id = token.opened_with
            where token.sha256 = {Hash(token)} and not disabled and token.revoked_at is null and parent.revoked_at is null
              and (token.expires_at is not null) = {session} and (token.expires_at > now()) is not false
            """,
            row => new Caller(ReadUser(row), row.GetGuid(5))),
        cancel);

    private static Task<Guid> LockAdministratorAsync(Session db) =>
        db.ScalarAsync<Guid>($"select id from audit.users where name = {AdministratorName} for no key update");

    // Issued tokens are 256 random bits, so a slow hash would add nothing.
    private static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));
}
