namespace AuditWorkflow.Files;

/// <summary>The apostrophe that keeps a spreadsheet from running text as a formula, and its removal on the way back.</summary>
internal static class FormulaGuard
{
    public static string ForCsv(string text) =>
        text.AsSpan().TrimStart() is [var first, ..] && IsRisky(first) ? "'" + text.TrimStart() : text;

    /// <summary>A workbook's text is never run, so only text that <see cref="Remove"/> would change needs a guard.</summary>
    public static string ForWorkbook(string text) => Remove(text).Length < text.Length ? "'" + text : text;

    /// <summary>Also unwraps <c>="007"</c>, with which some systems protect leading zeros.</summary>
    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) => text switch
    {
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => Words.Trim(inner),
        _ => IsGuarded(text) ? text[1..] : text,
    };

    private static bool IsGuarded(ReadOnlySpan<char> text) => text is ['\'', var second, ..] && IsRisky(second);

    private static bool IsRisky(char first) => first is '=' or '+' or '-' or '@' or '\'';
}
