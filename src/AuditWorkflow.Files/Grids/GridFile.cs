using System.Text;

namespace AuditWorkflow.Files;

/// <summary>Tells a file's format from its content, because names and media types are often wrong.</summary>
internal static class GridFile
{
    private const string Remedy = "Save it as CSV or xlsx.";

    /// <summary>The grids that may hold the table: each sheet, or the text under each delimiter.</summary>
    public static IReadOnlyList<IGrid> Open(Stream file, ReadOptions options, List<string> assumptions)
    {
        if (file.Length > Limits.FileBytes)
        {
            throw Limits.Passed($"the most is {Limits.FileBytes >> 20} MB");
        }

        Span<byte> start = stackalloc byte[512];
        file.Position = 0;
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => ExcelGrid.Sheets(file, zipped: true, options.Sheet),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => ExcelGrid.Sheets(file, zipped: false, options.Sheet),

            // Some report writers still give the bare records of Excel 2 to 5.
            [0x09, 0x00 or 0x02 or 0x04 or 0x08, 4 or 6 or 8 or 16, 0x00, ..] => ExcelGrid.Sheets(file, zipped: false, options.Sheet),
            [0x1F, 0x8B, ..] => throw new BadInputException(new Problem("The file is compressed. Unpack it first.")),
            _ when start.StartsWith("%PDF"u8) => throw new BadInputException(new Problem($"The file is a PDF, not a table. {Remedy}")),
            _ => Text(file, TextEncoding.Of(file, start, options.Encoding, assumptions)),
        };
    }

    private static CsvGrid[] Text(Stream file, Encoding encoding)
    {
        Span<char> start = stackalloc char[64];
        using (var text = new PlainLines(file, encoding))
        {
            start = start[..text.ReadBlock(start)];
        }

        string first = start.TrimStart("\" \n").ToString().ToLowerInvariant();
        if (Array.Exists(["<html", "<!doctype", "<?xml", "<table"], markup => first.StartsWith(markup, StringComparison.Ordinal)))
        {
            throw new BadInputException(new Problem($"The file is HTML or XML, whatever its name says. Open it in Excel. {Remedy}"));
        }

        string delimiters = first is ['s', 'e', 'p', '=', var stated and (',' or ';' or '\t' or '|' or ':' or '~' or '^'), ..]
            ? $"{stated}"
            : "";
        return [.. (delimiters is "" ? ",;\t|" : delimiters)
            .Select(delimiter => new CsvGrid(file, encoding, delimiter, delimiters is not ""))];
    }
}
