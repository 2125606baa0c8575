using System.Globalization;
using System.Text;

namespace AuditWorkflow.Files;

/// <summary>Users' text, made fit to compare or to show in a message.</summary>
internal static class Words
{
    private const int LongestQuote = 60;

    /// <summary>Also takes off the marks that show as nothing, which pasting and joining files leave behind.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text is [var first, ..] && IsUnseen(first))
        {
            text = text[1..];
        }

        while (text is [.., var last] && IsUnseen(last))
        {
            text = text[..^1];
        }

        return text;
    }

    /// <summary>The words and numbers of a text, in lower case and without accents.</summary>
    public static string[] Of(ReadOnlySpan<char> text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            plain.Append(char.IsLetterOrDigit(c) || IsAccent(c) ? char.ToLowerInvariant(c) : ' ');
        }

        return string.Concat(plain.ToString().Normalize(NormalizationForm.FormKD).Where(c => !IsAccent(c)))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Arabic, Bengali, full-width and other digits as 0 to 9, with their marks.</summary>
    public static ReadOnlySpan<char> WithPlainDigits(ReadOnlySpan<char> text) => Ascii.IsValid(text)
        ? text
        : string.Concat(text.ToString().Select(c => c switch
        {
            '\u066B' or '\uFF0E' => '.',
            '\u066C' or '\uFF0C' => ',',
            _ => char.IsDigit(c) ? (char)('0' + char.GetNumericValue(c)) : c,
        }));

    public static string Quote(ReadOnlySpan<char> text)
    {
        int length = text.Length <= LongestQuote ? text.Length : LongestQuote - (char.IsHighSurrogate(text[LongestQuote - 1]) ? 1 : 0);
        return $"'{string.Concat(text[..length].ToString().Select(c => char.IsControl(c) ? ' ' : c))}{(length < text.Length ? "…" : "")}'";
    }

    public static string List(IEnumerable<string> texts) => string.Join(", ", texts.Take(40).Select(text => Quote(text)));

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Figure(decimal amount) => amount.ToString("0.######", CultureInfo.InvariantCulture);

    private static bool IsUnseen(char c) =>
        c is not (> ' ' and < '\u007F') && (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A');

    private static bool IsAccent(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;
}
