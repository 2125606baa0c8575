namespace AuditWorkflow.Files;

/// <summary>Writes tables for people to open in a spreadsheet. Text stays text, and reads back unchanged.</summary>
internal static class SheetWriter
{
    public static string MediaType(this SheetFormat format) =>
        format == SheetFormat.Csv ? "text/csv" : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static string Extension(this SheetFormat format) => format == SheetFormat.Csv ? "csv" : "xlsx";

    /// <summary>In CSV, several sheets follow each other, each under its name. The destination is left open.</summary>
    public static Task WriteAsync(Stream destination, SheetFormat format, IReadOnlyList<Sheet> sheets, CancellationToken cancel) =>
        format == SheetFormat.Csv ? CsvSheets.WriteAsync(destination, sheets, cancel) : XlsxSheets.WriteAsync(destination, sheets, cancel);

    /// <summary>For an HTTP answer, whose stream does not take the synchronous writes that closing a zip makes.</summary>
    public static async Task<byte[]> ToBytesAsync(SheetFormat format, IReadOnlyList<Sheet> sheets, CancellationToken cancel)
    {
        using var file = new MemoryStream();
        await WriteAsync(file, format, sheets, cancel);
        return file.ToArray();
    }
}
