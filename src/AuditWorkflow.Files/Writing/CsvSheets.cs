using System.Buffers;
using System.Globalization;
using System.Text;

namespace AuditWorkflow.Files;

internal static class CsvSheets
{
    // Semicolons and tabs too: a spreadsheet that splits at them would find a new cell, and perhaps a formula.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static async Task WriteAsync(Stream destination, IReadOnlyList<Sheet> sheets, CancellationToken cancel)
    {
        // Without the byte-order mark, Excel misreads accents.
        await using var writer =
            new StreamWriter(destination, new UTF8Encoding(true), bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        Task LineAsync(IEnumerable<string> cells) => writer.WriteLineAsync(string.Join(',', cells).AsMemory(), cancel);

        foreach ((int index, Sheet sheet) in sheets.Index())
        {
            if (index > 0)
            {
                await LineAsync([]);
            }

            if (sheets.Count > 1)
            {
                await LineAsync([Text(sheet.Name)]);
            }

            await LineAsync(sheet.Headers.Select(Text));
            foreach (IReadOnlyList<SheetCell> row in sheet.Rows)
            {
                await LineAsync(row.Select(Show));
            }
        }
    }

    private static string Show(SheetCell cell) => cell.Value switch
    {
        string text => Text(text),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        var number => Convert.ToString(number, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Text(string text) => FormulaGuard.ForCsv(text) is var safe && safe.AsSpan().ContainsAny(NeedQuotes)
        ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : safe;
}
