using AuditWorkflow.Host.Server;
using AuditWorkflow.Services.Store;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>The real server, inside the test's process, on a loopback port.</summary>
internal sealed class TestServer(AuditServer server, string postgres) : IAsyncDisposable
{
    public const string AdminToken = "the-administrator-of-the-tests";

    public static readonly (string, string) LoopbackWebhooks = ("webhook_networks", "127.0.0.1/32");

    public string Postgres => postgres;

    public Uri Address => server.Address;

    public Client Admin { get; } = new(server.Address, AdminToken);

    public static async Task<TestServer> StartAsync(string postgres, params (string Key, string Value)[] settings)
    {
        IConfiguration configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(
                [new("urls", "http://127.0.0.1:0"), new("postgres", postgres), new("admin_token", AdminToken), new("log_level", "error")])
            .AddInMemoryCollection(settings.Select(setting => KeyValuePair.Create(setting.Key, (string?)setting.Value)))
            .Build();
        return new TestServer(await AuditServer.StartAsync(ServerOptions.From(configuration), CancellationToken.None), postgres);
    }

    public T Get<T>()
        where T : notnull => server.Services.GetRequiredService<T>();

    public Task<List<Contracts.AuditEvent>> LogOfAsync(Audit audit) => Get<Database>().UseAsync(db => db.ReadLogAsync(audit.Id), Cancel);

    public Task<object?> SqlAsync(string sql) => TestPostgres.ExecuteAsync(postgres, sql);

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
