namespace AuditWorkflow.Files;

internal sealed record SkippedRow(int Row, string Reason);

/// <summary>How a table was read.</summary>
/// <param name="Headers">All that the file has.</param>
/// <param name="Columns">The header taken for each field.</param>
internal sealed record Reading(
    IReadOnlyList<string> Headers,
    IReadOnlyDictionary<string, string> Columns,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<SkippedRow> SkippedRows);
