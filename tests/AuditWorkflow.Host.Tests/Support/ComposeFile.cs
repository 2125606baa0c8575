using System.Text.Json;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>docker-compose.yml, so that tests start processes with the very commands and variables that containers get.</summary>
internal static class ComposeFile
{
    public static JsonObject Services { get; } = JsonSerializer.SerializeToNode(new DeserializerBuilder().Build().Deserialize(
        new MergingParser(new Parser(new StringReader(Checkout.Read("docker-compose.yml"))))))!["services"]!.AsObject();

    public static string[] Roles { get; } =
        [.. Services.Where(service => service.Value!["command"] is not null).Select(service => service.Key)];

    public static Dictionary<string, string> EnvironmentOf(string service) =>
        Services[service]!["environment"]!.AsObject().ToDictionary(variable => variable.Key, variable => (string)variable.Value!);

    /// <param name="values">Stand in for the variables of the same name; the others take their defaults.</param>
    public static ProgramProcess Start(
        string role, IReadOnlyDictionary<string, string> values, IReadOnlyDictionary<string, string> extra) => new(
        Services[role]!["command"]!.AsArray().Select(word => (string)word!),
        EnvironmentOf(role).Select(variable => KeyValuePair.Create(
            variable.Key,
            values.GetValueOrDefault(variable.Key) ?? Regex.Replace(variable.Value, @"\$\{\w+:-(.*?)\}", "$1"))).Concat(extra));
}
