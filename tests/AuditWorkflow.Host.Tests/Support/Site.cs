[assembly: AssemblyFixture(typeof(Site))]

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>One PostgreSQL and one server for all tests. Each test opens audits of its own.</summary>
public sealed class Site : IAsyncLifetime
{
    private TestPostgres? _postgres;
    private TestServer? _server;

    internal TestPostgres Postgres => _postgres!;

    internal TestServer Server => _server!;

    internal Client Admin => Server.Admin;

    public async ValueTask InitializeAsync()
    {
        _postgres = await TestPostgres.LaunchAsync();

        // With no sweeps to fall back on, these tests pass only if the services' messages arrive.
        _server = await NewServerAsync(("sweep_seconds", "86400"), TestServer.LoopbackWebhooks);
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        await Postgres.DisposeAsync();
    }

    internal async Task<TestServer> NewServerAsync(params (string Key, string Value)[] settings) =>
        await TestServer.StartAsync(await Postgres.NewDatabaseAsync(), settings);
}
