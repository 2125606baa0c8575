using AuditWorkflow.Host.Server;
using AuditWorkflow.Services;
using Microsoft.Extensions.Configuration;

namespace AuditWorkflow.Host.Tests.Operations;

public class ComposeTests
{
    [Fact]
    public void Every_role_has_a_service_and_only_the_API_is_published()
    {
        Assert.Equal(Vocabulary.Words<Role>(), ComposeFile.Roles);
        Assert.Equal(["intake"], ComposeFile.Services.Where(service => service.Value!["ports"] is not null).Select(service => service.Key));
    }

    [Fact]
    public void No_secret_has_a_default()
    {
        KeyValuePair<string, string>[] secrets =
        [
            .. ComposeFile.Services.SelectMany(service => ComposeFile.EnvironmentOf(service.Key))
                .Where(variable => variable.Key is "AUDIT_POSTGRES" or "AUDIT_RABBITMQ" or "AUDIT_ADMIN_TOKEN"
                    || variable.Key.Contains("PASS", StringComparison.Ordinal)),
        ];

        Assert.Equal(13, secrets.Length);
        Assert.All(secrets, secret => Assert.Matches(@"\$\{\w+:\?", secret.Value));
    }

    [Fact]
    public void The_connection_settings_are_ones_the_server_accepts_and_name_the_other_services()
    {
        IConfiguration configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(ComposeFile.EnvironmentOf("planner").Select(variable =>
            KeyValuePair.Create(
                variable.Key["AUDIT_".Length..],
                (string?)System.Text.RegularExpressions.Regex.Replace(variable.Value, @"\$\{.*?\}", "x")))).Build();

        var options = ServerOptions.From(configuration);

        Assert.Equal(
            ("postgres", "rabbitmq"),
            (new Npgsql.NpgsqlConnectionStringBuilder(options.Postgres).Host, options.ServicesOn("").RabbitMq?.Host));
    }

    [Theory]
    [InlineData("postgres")]
    [InlineData("rabbitmq")]
    public void The_stores_have_a_volume_and_a_health_check(string store) =>
        Assert.All(["volumes", "healthcheck"], key => Assert.NotNull(ComposeFile.Services[store]![key]));

    [Fact]
    public void The_image_is_built_in_stages_runs_unprivileged_and_checks_readiness() =>
        Assert.Matches("(?s)^FROM .* AS build.*\nFROM .*\nUSER app\n.*HEALTHCHECK .*/health/ready", Checkout.Read("docker/Dockerfile"));
}
