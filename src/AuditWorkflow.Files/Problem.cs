namespace AuditWorkflow.Files;

/// <summary>One thing wrong with what a user sent: the cause and the remedy, and where it is.</summary>
/// <param name="Row">As a spreadsheet numbers it.</param>
/// <param name="Column">The header, as the file has it.</param>
internal sealed record Problem(string Message, string? Field = null, int? Row = null, string? Column = null)
{
    /// <summary>The most that one refusal lists.</summary>
    public const int Most = 100;

    public override string ToString() => (Row, Column ?? Field) switch
    {
        (null, null) => Message,
        (null, var name) => $"{name}: {Message}",
        (_, null) => $"Row {Row}: {Message}",
        (_, var name) => $"Row {Row}, {name}: {Message}",
    };
}
