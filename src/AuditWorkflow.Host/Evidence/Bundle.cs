using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Evidence;

/// <param name="Files">The SHA-256 of every other file.</param>
internal sealed record Manifest(int Format, Guid AuditId, long Version, string ChainHead, IReadOnlyDictionary<string, string> Files);

/// <summary>The evidence as a zip of open formats. docs/evidence.md describes it, and a released format must stay readable.</summary>
internal static class Bundle
{
    public const int Format = 1;

    public const string ManifestFile = "manifest.json", Tape = "tape.csv", Settings = "settings.json", Events = "events.jsonl",
        PullOrder = "pull-order.csv", Findings = "findings.csv", Estimates = "estimates.json", Signals = "signals.json";

    private static readonly JsonSerializerOptions Indented = new(Vocabulary.Json) { WriteIndented = true, NewLine = "\n" };

    public static async Task<byte[]> ZipAsync(AuditEvidence evidence, CancellationToken cancel)
    {
        using var zipped = new MemoryStream();
        using (var zip = new ZipArchive(zipped, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in await FilesAsync(evidence, cancel))
            {
                using Stream entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return zipped.ToArray();
    }

    public static async Task<Dictionary<string, byte[]>> FilesAsync(AuditEvidence evidence, CancellationToken cancel)
    {
        using var tape = new MemoryStream();
        CanonicalTape.Write(evidence.Plan.Book, tape);
        Dictionary<string, byte[]> files = new()
        {
            [Tape] = tape.ToArray(),
            [Settings] = Json(evidence.Audit.Settings with { Seed = evidence.Audit.Start?.Seed }),
            [Events] = Encoding.UTF8.GetBytes(string.Concat(evidence.Log.Select(next => LineOf(next) + "\n"))),
            [PullOrder] = await SheetWriter.ToBytesAsync(SheetFormat.Csv, [OrderOf(evidence.Plan)], cancel),
            [Findings] = await SheetWriter.ToBytesAsync(SheetFormat.Csv, [SheetOf(evidence.Findings)], cancel),
            [Estimates] = Json(evidence.Estimates),
            [Signals] = Json(evidence.Signals),
        };
        files[ManifestFile] = ManifestOf(evidence, files.Select(file => (file.Key, file.Value)));
        return files;
    }

    public static byte[] ManifestOf(AuditEvidence evidence, IEnumerable<(string Name, byte[] Content)> files) => Json(new Manifest(
        Format,
        evidence.Audit.Id,
        evidence.Estimates.Version,
        evidence.ChainHead,
        files.Where(file => file.Name != ManifestFile).ToDictionary(file => file.Name, file => Sha256(file.Content))));

    public static string Sha256(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <exception cref="JsonException">The line is not an event of an audit.</exception>
    public static AuditEvent EventOf(string line) =>
        JsonNode.Parse(line) is JsonObject stored
        && EventNames.Types.TryGetValue($"{stored["type"]}", out Type? type)
        && stored["data"].Deserialize(type, JsonInput.Strict) is AuditEvent next
            ? next
            : throw new JsonException("This is not an event of an audit.");

    private static string LineOf(AuditEvent next) =>
        JsonSerializer.Serialize(new { type = EventNames.Of(next), data = (object)next }, Vocabulary.Json);

    private static byte[] Json<T>(T document) => JsonSerializer.SerializeToUtf8Bytes(document, Indented);

    private static Sheet OrderOf(SamplingPlan plan) => new(
        "Pull order",
        ["loan_id", "branch", "officer", "position"],
        from stratum in plan.Strata
        from index in stratum.Certain.Concat(stratum.Drawn)
        let loan = plan.Book.Loans[index]
        select new SheetCell[] { loan.Id, loan.Branch, loan.Officer, plan.PositionOf(index) });

    private static Sheet SheetOf(IEnumerable<FindingEntry> findings) => new(
        "Findings",
        ["loan_id", "days_overdue", "missing"],
        findings.Select(entry => new SheetCell[] { entry.LoanId, entry.DaysOverdue, entry.DaysOverdue is null ? "true" : "false" }));
}
