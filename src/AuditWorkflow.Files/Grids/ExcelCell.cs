using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace AuditWorkflow.Files;

/// <summary>A workbook's cell as text that can be read in only one way.</summary>
internal static partial class ExcelCell
{
    // Excel keeps 15 digits. A longer number is shown with an exponent, so that it is never taken for a whole id.
    private const double FirstInexact = 1e15;

    public static (string Text, CellKind Kind) Read(IExcelDataReader row, int column) => row.GetValue(column) switch
    {
        null => (Show(row.GetCellError(column)), CellKind.Text),
        string text => (Sound(text), CellKind.Text),
        bool flag => (flag ? "true" : "false", CellKind.Text),
        DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date),
        double number => (Show(number, row.GetNumberFormatString(column, CultureInfo.InvariantCulture)), CellKind.Number),
        int number => (Show(number, row.GetNumberFormatString(column, CultureInfo.InvariantCulture)), CellKind.Number),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", CellKind.Text),
    };

    /// <summary>Whether the text is what Excel shows, and saves as CSV, for a formula that failed.</summary>
    public static bool IsError(ReadOnlySpan<char> text) =>
        text is "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!";

    /// <summary>The currency in a number format such as <c>"$"#,##0.00</c> or <c>#,##0 [$€-407]</c>.</summary>
    public static string? CurrencyIn(string format) => FormatText().Matches(format)
        .Select(text => text.Groups["shown"].Value.Trim())
        .FirstOrDefault(shown => Currencies.Identify(shown, leads: true) is not null);

    /// <summary>A workbook can escape characters that are not text, and that PostgreSQL would refuse.</summary>
    public static string Sound(string text) => text.AsSpan().ContainsAny('\0', '\r') || text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
        ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
            .Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\0', '\u0001')
        : text;

    private static string Show(CellError? error) => error switch
    {
        null => "",
        CellError.NULL => "#NULL!",
        CellError.DIV0 => "#DIV/0!",
        CellError.REF => "#REF!",
        CellError.NAME => "#NAME?",
        CellError.NUM => "#NUM!",
        CellError.NA => "#N/A",
        _ => "#VALUE!",
    };

    private static string Show(double number, string? format) => Math.Abs(number) switch
    {
        not < FirstInexact => number.ToString("0.##############E+0", CultureInfo.InvariantCulture),
        _ when format?.Contains('%') == true && !format.Contains("\"%", StringComparison.Ordinal)
            && !format.Contains("\\%", StringComparison.Ordinal) =>
            ((decimal)number * 100).ToString(CultureInfo.InvariantCulture) + "%",

        // A format of zeros is how a sheet shows an id's leading zeros.
        _ when format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) =>
            number.ToString(format, CultureInfo.InvariantCulture),
        _ => ((decimal)number).ToString(CultureInfo.InvariantCulture),
    };

    // After an underscore, a character only lends its width.
    [GeneratedRegex("""_.|\[\$(?<shown>[^-\]]*)[^\]]*\]|"(?<shown>[^"]*)"|(?<shown>\p{Sc})""")]
    private static partial Regex FormatText();
}
