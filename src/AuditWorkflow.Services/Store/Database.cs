using System.Data.Common;
using JasperFx;
using JasperFx.Events;
using Marten;
using Npgsql;
using Weasel.Core;

namespace AuditWorkflow.Services.Store;

/// <summary>The PostgreSQL database that all services share: Marten's event log, and plain tables beside it.</summary>
internal sealed class Database : IAsyncDisposable
{
    // A host that loses power closes no socket, and by default its locks would hold up an audit for two hours.
    private const string WatchTheClient =
        "set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3; set tcp_user_timeout = 30000";

    private readonly NpgsqlDataSource _source;
    private readonly DocumentStore _events;
    private volatile bool _prepared;

    public Database(string connectionString)
    {
        _source = new NpgsqlDataSourceBuilder(WithDefaults(connectionString))
            .UsePhysicalConnectionInitializer(
                connection => new NpgsqlCommand(WatchTheClient, connection).ExecuteNonQuery(),
                connection => new NpgsqlCommand(WatchTheClient, connection).ExecuteNonQueryAsync())
            .Build();
        _events = DocumentStore.For(options =>
        {
            options.Connection(_source);
            options.DatabaseSchemaName = "audit";
            options.AutoCreateSchemaObjects = AutoCreate.None;
            options.DisableNpgsqlLogging = true;
            options.Events.StreamIdentity = StreamIdentity.AsString;
            options.UseSystemTextJsonForSerialization(casing: Casing.CamelCase);
            foreach ((string name, Type type) in EventNames.Types)
            {
                options.Events.MapEventType(type, name);
            }
        });
    }

    /// <summary>Whether the failure says that the database is out of reach for now, and nothing about the work itself.</summary>
    public static bool IsUnavailable(Exception? failure) => failure switch
    {
        null => false,
        PostgresException answer => answer.IsTransient,
        NpgsqlException or TimeoutException or DatabaseNotReadyException => true,
        _ => IsUnavailable(failure.InnerException),
    };

    /// <summary>Creates or upgrades the schema. Sessions are refused until this and <paramref name="firstWork"/> are done.</summary>
    /// <exception cref="Files.BadInputException">The data was stored by a newer release.</exception>
    public async Task PrepareAsync(Func<Session, Task> firstWork, CancellationToken cancel)
    {
        await using Session db = await Session.OpenAsync(_source, _events, inTransaction: true, cancel);
        await StorageFormat.UpgradeAsync(db, () => _events.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate));
        await firstWork(db);
        await db.CommitAsync();
        _prepared = true;
    }

    /// <summary>For reading, and for single statements.</summary>
    public Task<Session> ConnectAsync(CancellationToken cancel) => OpenAsync(inTransaction: false, cancel);

    /// <summary>Nothing is kept unless the session is committed.</summary>
    public Task<Session> BeginAsync(CancellationToken cancel) => OpenAsync(inTransaction: true, cancel);

    public async Task<T> UseAsync<T>(Func<Session, Task<T>> work, CancellationToken cancel)
    {
        await using Session db = await ConnectAsync(cancel);
        return await work(db);
    }

    public async ValueTask DisposeAsync()
    {
        await _events.DisposeAsync();
        await _source.DisposeAsync();
    }

    private static string WithDefaults(string connectionString)
    {
        // Five roles, twice over, must fit PostgreSQL's default of 100 connections, and an outage must show within seconds.
        var settings = new NpgsqlConnectionStringBuilder
        {
            MaxPoolSize = 10,
            Timeout = 4,
            CommandTimeout = 300,
            TcpKeepAlive = true,
            TcpKeepAliveTime = 15,
            TcpKeepAliveInterval = 5,
            ApplicationName = "audit-workflow",

            // Each file runs the same few statements, and none leaves state on its connection.
            MaxAutoPrepare = 100,
            NoResetOnClose = true,
        };
        var given = new DbConnectionStringBuilder { ConnectionString = connectionString };
        foreach (string key in given.Keys)
        {
            settings[key] = given[key];
        }

        return settings.ConnectionString;
    }

    private Task<Session> OpenAsync(bool inTransaction, CancellationToken cancel) =>
        _prepared ? Session.OpenAsync(_source, _events, inTransaction, cancel) : throw new DatabaseNotReadyException();

    private sealed class DatabaseNotReadyException() : Exception("The database has not been reached yet.");
}
