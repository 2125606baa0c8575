namespace AuditWorkflow.Host.Tests.Support;

internal static class JsonFacts
{
    /// <summary>Every value, with the path to it. A document that has only grown still states all its earlier facts.</summary>
    /// <param name="place">What identifies an item of an array; its index if null.</param>
    public static IEnumerable<string> Of(JsonNode? node, Func<JsonNode?, string>? place = null, string path = "") => node switch
    {
        JsonObject members => members.SelectMany(member => Of(member.Value, place, $"{path}/{member.Key}")).Append(path),
        JsonArray items => items.SelectMany((item, index) => Of(item, place, $"{path}/{place?.Invoke(item) ?? $"{index}"}")).Append(path),

        // Rounded, because the last bits of a rate may differ between processors.
        JsonValue value when value.TryGetValue(out double number) => [FormattableString.Invariant($"{path} = {number:0.#########}")],
        _ => [$"{path} = {node?.ToJsonString()}"],
    };
}
