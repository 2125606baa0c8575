namespace AuditWorkflow.Files;

/// <summary>A file or a document could not be read. Thrown from deep in a reader, and shown to the user as it is.</summary>
internal sealed class BadInputException(params IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>The file's headers, if it was read that far, so that the user can choose among them.</summary>
    public IReadOnlyList<string>? Headers { get; init; }

    /// <summary>The header taken for each field so far.</summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }
}
