namespace AuditWorkflow.Files;

/// <summary>A file or a document could not be read. Thrown from deep in a reader, and shown to the user as it is.</summary>
internal sealed class BadInputException(params IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    public IReadOnlyList<Problem> Problems => problems;
}
