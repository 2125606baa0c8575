using System.Diagnostics;
using AuditWorkflow.Host.Postgres;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using Testcontainers.RabbitMq;

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>A real RabbitMQ: in a container where Docker answers, and otherwise a private one from the system's package.</summary>
internal abstract class TestRabbitMq : IRestartable
{
    public abstract Uri Address { get; }

    protected int Port { get; } = PrivatePostgres.FreePort();

    public static TestRabbitMq Create() => Docker.Answers ? new InContainer() : new Private();

    public Task<IConnection> ConnectAsync() => new ConnectionFactory { Uri = Address, AutomaticRecoveryEnabled = false }.CreateConnectionAsync(Cancel);

    public abstract Task StartAsync();

    public abstract Task StopAsync();

    public abstract ValueTask DisposeAsync();

    private sealed class InContainer : TestRabbitMq
    {
        private readonly RabbitMqContainer _container;

        public InContainer() => _container = new RabbitMqBuilder("rabbitmq:4").WithPortBinding(Port, RabbitMqBuilder.RabbitMqPort).Build();

        public override Uri Address => new($"amqp://{RabbitMqBuilder.DefaultUsername}:{RabbitMqBuilder.DefaultPassword}@127.0.0.1:{Port}/");

        public override Task StartAsync() => _container.StartAsync();

        public override Task StopAsync() => _container.StopAsync();

        public override ValueTask DisposeAsync() => _container.DisposeAsync();
    }

    private sealed class Private : TestRabbitMq
    {
        // Not the wrapper on PATH, which switches to the system's account and its data.
        private static readonly string[] Programs =
            ["/usr/lib/rabbitmq/bin/rabbitmq-server", "/opt/homebrew/opt/rabbitmq/sbin/rabbitmq-server", "/usr/local/opt/rabbitmq/sbin/rabbitmq-server"];

        private readonly Scratch _home = new();
        private readonly int _namesPort = PrivatePostgres.FreePort();
        private readonly Process _names;
        private Process? _server;

        // Left to itself, Erlang starts this daemon where nobody can stop it.
        public Private() => _names = Process.Start("epmd", ["-port", $"{_namesPort}", "-address", "127.0.0.1"]);

        public override Uri Address => new($"amqp://guest:guest@127.0.0.1:{Port}/");

        public override async Task StartAsync()
        {
            _server = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", "exec \"$0\" >\"$HOME/output\" 2>&1", Programs.First(File.Exists)])
            {
                WorkingDirectory = _home.Folder,
                Environment =
                {
                    ["HOME"] = _home.Folder,
                    ["ERL_EPMD_PORT"] = $"{_namesPort}",
                    ["RABBITMQ_NODENAME"] = "test@localhost",
                    ["RABBITMQ_NODE_IP_ADDRESS"] = "127.0.0.1",
                    ["RABBITMQ_NODE_PORT"] = $"{Port}",
                    ["RABBITMQ_DIST_PORT"] = $"{PrivatePostgres.FreePort()}",
                    ["RABBITMQ_MNESIA_BASE"] = _home.PathOf("data"),
                    ["RABBITMQ_LOG_BASE"] = _home.PathOf("logs"),
                    ["RABBITMQ_CONF_ENV_FILE"] = _home.Write("env.conf", ""),
                    ["RABBITMQ_CONFIG_FILE"] = _home.Write("rabbitmq.conf", "loopback_users.guest = true\n"),
                    ["RABBITMQ_ENABLED_PLUGINS_FILE"] = _home.Write("plugins", "[]."),
                    ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] = "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}",
                },
            })!;
            await UntilAsync(AnswersAsync);
        }

        public override async Task StopAsync()
        {
            if (_server is { HasExited: false })
            {
                await Shell.RunAsync(new ProcessStartInfo("/bin/sh", ["-c", $"kill {_server.Id}"]));
                await _server.WaitForExitAsync();
            }
        }

        public override async ValueTask DisposeAsync()
        {
            await StopAsync();
            _names.Kill();
            _names.Dispose();
            _server?.Dispose();
            _home.Dispose();
        }

        private async Task<bool> AnswersAsync()
        {
            Assert.False(_server!.HasExited, _server.HasExited ? await File.ReadAllTextAsync(_home.PathOf("output")) : "");
            try
            {
                await (await ConnectAsync()).DisposeAsync();
                return true;
            }
            catch (BrokerUnreachableException)
            {
                return false;
            }
        }
    }
}
