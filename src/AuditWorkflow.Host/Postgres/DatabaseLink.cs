using System.Diagnostics;
using AuditWorkflow.Host.Server;
using Npgsql;

namespace AuditWorkflow.Host.Postgres;

/// <summary>
/// A maintenance command's way to the database: the one given, or the private one, which is started if it is not running.
/// </summary>
internal sealed class DatabaseLink(string connectionString, ServerOptions options, PrivatePostgres? started) : IAsyncDisposable
{
    public string ConnectionString => connectionString;

    /// <param name="create">Whether a data folder with no database is given one, or is a mistake.</param>
    public static async Task<DatabaseLink> OpenAsync(ServerOptions options, bool create = false)
    {
        if ((options.Postgres ?? await PrivatePostgres.FindRunningAsync(options.DataFolder)) is { } running)
        {
            return new DatabaseLink(running, options, null);
        }

        if (!create && PrivatePostgres.MajorVersionIn(options.DataFolder) is null)
        {
            throw new BadInputException(
                new Problem($"{options.DataFolder} holds no database. Name the right folder with --data, or a server with --postgres."));
        }

        PrivatePostgres postgres = await PrivatePostgres.StartAsync(options.DataFolder, options.PostgresTools);
        return new DatabaseLink(postgres.ConnectionString, options, postgres);
    }

    public async Task<bool> HoldsAuditDataAsync()
    {
        await using var source = NpgsqlDataSource.Create(connectionString);
        await using NpgsqlCommand query = source.CreateCommand("select to_regnamespace('audit') is not null");
        return await query.ExecuteScalarAsync() is true;
    }

    /// <summary>Runs pg_dump or pg_restore. The password goes by the environment, where other users cannot read it.</summary>
    public async Task<Shell.Result> RunAsync(string tool, params string[] arguments)
    {
        int? major = options.Postgres is null ? PrivatePostgres.MajorVersionIn(options.DataFolder) : null;
        PostgresTools tools = await PostgresTools.FindAsync(options.PostgresTools, major, options.DataFolder);
        var to = new NpgsqlConnectionStringBuilder(connectionString);
        var command = new ProcessStartInfo(tools[tool], ["--no-password", "--no-owner", "--no-privileges", "--dbname=", .. arguments]);
        (string Name, string? Value)[] settings =
        [
            ("PGHOST", to.Host), ("PGPORT", $"{to.Port}"), ("PGDATABASE", to.Database), ("PGUSER", to.Username),
            ("PGPASSWORD", to.Password),
            ("PGSSLMODE", to.SslMode.Word()), ("PGSSLROOTCERT", to.RootCertificate),
        ];
        foreach ((string name, string? value) in settings.Where(setting => setting.Value is not null))
        {
            command.Environment[name] = value;
        }

        return await Shell.RunAsync(command);
    }

    public ValueTask DisposeAsync() => started?.DisposeAsync() ?? ValueTask.CompletedTask;
}
