using AuditWorkflow.Host.Postgres;
using RabbitMQ.Client;
using Testcontainers.RabbitMq;

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>A real RabbitMQ: in a container where Docker answers, and otherwise a private one from the system's package.</summary>
internal abstract class TestRabbitMq : IRestartable
{
    public abstract Uri Address { get; }

    public static TestRabbitMq Create() => Docker.Answers ? new InContainer() : new Private();

    public Task<IConnection> ConnectAsync() =>
        new ConnectionFactory { Uri = Address, AutomaticRecoveryEnabled = false }.CreateConnectionAsync(Cancel);

    public abstract Task StartAsync();

    public abstract Task StopAsync();

    public abstract ValueTask DisposeAsync();

    private sealed class InContainer : TestRabbitMq
    {
        private readonly int _port = PrivatePostgres.FreePort();
        private readonly RabbitMqContainer _container;

        public InContainer() => _container = new RabbitMqBuilder("rabbitmq:4").WithPortBinding(_port, RabbitMqBuilder.RabbitMqPort).Build();

        public override Uri Address =>
            new($"amqp://{RabbitMqBuilder.DefaultUsername}:{RabbitMqBuilder.DefaultPassword}@127.0.0.1:{_port}/");

        public override Task StartAsync() => _container.StartAsync();

        public override Task StopAsync() => _container.StopAsync();

        public override ValueTask DisposeAsync() => _container.DisposeAsync();
    }

    private sealed class Private : TestRabbitMq
    {
        private readonly PrivateRabbitMq _server = new();

        public override Uri Address => _server.Address;

        public override Task StartAsync() => _server.StartAsync();

        public override Task StopAsync() => _server.StopAsync();

        public override ValueTask DisposeAsync() => _server.DisposeAsync();
    }
}
