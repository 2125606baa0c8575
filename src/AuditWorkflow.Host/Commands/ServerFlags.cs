using System.CommandLine;

namespace AuditWorkflow.Host.Commands;

/// <summary>Options that are also configuration: a flag overrides the AUDIT_ environment variable of the same name.</summary>
internal sealed class ServerFlags
{
    public Option<string> Urls { get; } =
        new("--urls") { Description = "Where to listen. Default: http://127.0.0.1:5080.", HelpName = "URL" };

    public Option<string> Data { get; } = new("--data") { Description = "The folder of the private PostgreSQL.", HelpName = "DIR" };

    public Option<string> Postgres { get; } = new("--postgres")
    {
        Description = "Use this PostgreSQL instead of a private one: Host=…;Database=…;Username=…;Password=…",
        HelpName = "CONN",
    };

    public Option<string> RabbitMq { get; } =
        new("--rabbitmq") { Description = "Use this RabbitMQ instead of the in-process bus: amqp://user:password@host/", HelpName = "URI" };

    public Option<string[]> Roles { get; } = new("--role")
    {
        Description = $"Run only this service; repeatable. One of: {string.Join(", ", Vocabulary.Words<Role>())}.",
        HelpName = "ROLE",
    };

    public IConfiguration Read(ParseResult parsed)
    {
        Dictionary<string, string?> flags = ((Option<string>[])[Urls, Data, Postgres, RabbitMq])
            .ToDictionary(option => option.Name.TrimStart('-'), parsed.GetValue);
        flags["role"] = parsed.GetValue(Roles) is { Length: > 0 } roles ? string.Join(',', roles) : null;
        return new ConfigurationBuilder()
            .AddInMemoryCollection(OpenTelemetryVariables())
            .AddEnvironmentVariables("AUDIT_")
            .AddInMemoryCollection(flags.Where(flag => flag.Value is not null))
            .Build();
    }

    // OpenTelemetry's variables keep their standard names.
    private static IEnumerable<KeyValuePair<string, string?>> OpenTelemetryVariables()
    {
        IConfiguration environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();
        return environment.AsEnumerable().Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal));
    }
}
