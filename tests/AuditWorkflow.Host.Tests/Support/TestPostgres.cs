using AuditWorkflow.Host.Postgres;
using DotNet.Testcontainers.Configurations;
using Npgsql;
using Testcontainers.PostgreSql;

namespace AuditWorkflow.Host.Tests.Support;

internal static class Docker
{
    /// <summary>Testcontainers finds an endpoint only if an engine answers on it.</summary>
    public static bool Answers => TestcontainersSettings.OS.DockerEndpointAuthConfig is not null;
}

/// <summary>A server that a test may take down and bring back at the same address.</summary>
internal interface IRestartable : IAsyncDisposable
{
    Task StopAsync();

    Task StartAsync();
}

/// <summary>A real PostgreSQL: in a container where Docker answers, and otherwise a private one.</summary>
internal abstract class TestPostgres : IRestartable
{
    protected abstract string ConnectionString { get; }

    public static async Task<TestPostgres> LaunchAsync()
    {
        TestPostgres postgres = Docker.Answers ? new InContainer() : new Private();
        await postgres.StartAsync();
        return postgres;
    }

    public static async Task<object?> ExecuteAsync(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection(connectionString + ";Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }

    /// <returns>The connection string of a new, empty database.</returns>
    public async Task<string> NewDatabaseAsync()
    {
        string name = $"test_{Guid.NewGuid():N}";
        await ExecuteAsync(ConnectionString, $"create database {name}");
        return new NpgsqlConnectionStringBuilder(ConnectionString) { Database = name, MaxPoolSize = 10 }.ConnectionString;
    }

    public abstract Task StartAsync();

    public abstract Task StopAsync();

    public abstract ValueTask DisposeAsync();

    private sealed class InContainer : TestPostgres
    {
        private readonly PostgreSqlContainer _container =
            new PostgreSqlBuilder("postgres:15").WithPortBinding(PrivatePostgres.FreePort(), PostgreSqlBuilder.PostgreSqlPort).Build();

        protected override string ConnectionString => _container.GetConnectionString();

        public override Task StartAsync() => _container.StartAsync();

        public override Task StopAsync() => _container.StopAsync();

        public override ValueTask DisposeAsync() => _container.DisposeAsync();
    }

    private sealed class Private : TestPostgres
    {
        private readonly Scratch _folder = new();
        private PrivatePostgres? _server;

        protected override string ConnectionString => _server!.ConnectionString;

        public override async Task StartAsync()
        {
            _server ??= await PrivatePostgres.StartAsync(_folder.Folder, Environment.GetEnvironmentVariable("AUDIT_POSTGRES_BIN"));
            await _server.EnsureRunningAsync();
        }

        public override Task StopAsync() => _server!.StopAsync();

        public override async ValueTask DisposeAsync()
        {
            await _server!.DisposeAsync();
            _folder.Dispose();
        }
    }
}
