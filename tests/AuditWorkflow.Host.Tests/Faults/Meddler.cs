using System.Collections.Concurrent;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace AuditWorkflow.Host.Tests.Faults;

/// <summary>Takes every message off the services' queues. It drops some, and gives the others back later: twice, and in reverse.</summary>
internal static class Meddler
{
    private static readonly string[] Queues = ["audit-estimator", "audit-stop-rule", "audit-notifier"];

    /// <returns>How many messages it took.</returns>
    public static async Task<int> MeddleDuringAsync(TestRabbitMq broker, Func<Task> work)
    {
        await using IConnection connection = await broker.ConnectAsync();
        ConcurrentStack<(string Queue, BasicProperties Properties, byte[] Body)> taken = [];
        await using (IChannel thief = await connection.CreateChannelAsync(cancellationToken: Cancel))
        {
            foreach (string queue in Queues)
            {
                var consumer = new AsyncEventingBasicConsumer(thief);
                consumer.ReceivedAsync += (_, message) =>
                {
                    taken.Push((queue, new BasicProperties(message.BasicProperties), message.Body.ToArray()));
                    return Task.CompletedTask;
                };

                // A consumer of higher priority is given everything.
                await thief.BasicConsumeAsync(
                    queue, autoAck: true, "", new Dictionary<string, object?> { ["x-priority"] = 10 }, consumer, Cancel);
            }

            await work();
        }

        await using IChannel channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        foreach ((string queue, BasicProperties properties, byte[] body)
            in taken.Where((_, i) => i % 3 != 0).SelectMany(message => Enumerable.Repeat(message, 2)))
        {
            await channel.BasicPublishAsync("", queue, mandatory: false, properties, body, Cancel);
        }

        return taken.Count;
    }

    /// <summary>Sends the estimator something that is no message, and waits to see it parked.</summary>
    public static async Task SendRubbishAsync(TestRabbitMq broker)
    {
        await using IConnection connection = await broker.ConnectAsync();
        await using IChannel channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        await channel.QueueDeclareAsync(
            "audit-estimator_error", durable: true, exclusive: false, autoDelete: false, cancellationToken: Cancel);

        await channel.BasicPublishAsync("", "audit-estimator", "not a message"u8.ToArray(), Cancel);

        await UntilAsync(async () => await channel.MessageCountAsync("audit-estimator_error", Cancel) == 1);
    }
}
