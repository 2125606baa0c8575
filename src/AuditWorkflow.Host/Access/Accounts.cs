using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using AuditWorkflow.Services.Store;
using Npgsql;

namespace AuditWorkflow.Host.Access;

/// <param name="Name">What the log calls the user. It is unique and never changes.</param>
internal sealed record User(Guid Id, string Name, bool Administrator);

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
    private const string AdministratorName = "admin", ConfiguredLabel = "AUDIT_ADMIN_TOKEN";

    /// <summary>A new configured token revokes the one before it, which is also the way back in for a locked-out administrator.</summary>
    public static async Task EnsureAdministratorAsync(Session db, string? configuredToken)
    {
        await db.ExecuteAsync($"insert into audit.users values ({Guid.CreateVersion7()}, {AdministratorName}, true) on conflict do nothing");
        if (configuredToken is not null)
        {
            await db.ExecuteAsync(
                $"""
                with replaced as (
                    update audit.tokens set revoked_at = now() where label = {ConfiguredLabel} and sha256 <> {Hash(configuredToken)} and revoked_at is null)
                insert into audit.tokens select {Guid.CreateVersion7()}, id, {Hash(configuredToken)}, {ConfiguredLabel}
                from audit.users where name = {AdministratorName} on conflict do nothing
                """);
        }
    }

    public static async Task<IssuedToken> IssueTokenAsync(Session db, Guid userId, string label)
    {
        var issued = new IssuedToken(Guid.CreateVersion7(), "aw_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32)));
        await db.ExecuteAsync($"insert into audit.tokens values ({issued.Id}, {userId}, {Hash(issued.Token)}, {label})");
        return issued;
    }

    public static User ReadUser(NpgsqlDataReader row) => new(row.GetGuid(0), row.GetString(1), row.GetBoolean(2));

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

    public Task<Caller?> FindByTokenAsync(string token, CancellationToken cancel) => database.UseAsync(
        db => db.FindAsync(
            $"""
            select users.id, name, administrator, tokens.id from audit.tokens join audit.users on users.id = user_id
            where sha256 = {Hash(token)} and revoked_at is null
            """,
            row => new Caller(ReadUser(row), row.GetGuid(3))),
        cancel);

    private static Task<Guid> LockAdministratorAsync(Session db) =>
        db.ScalarAsync<Guid>($"select id from audit.users where name = {AdministratorName} for no key update");

    // Issued tokens are 256 random bits, so a slow hash would add nothing.
    private static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));
}
