namespace AuditWorkflow.Files;

internal sealed record TableRows<T>(IReadOnlyList<T> Rows, Reading Reading);

/// <summary>Reads any small table, such as a calculator's input, by the rules that tapes are read by.</summary>
/// <example>
/// <code>
/// Field rate = new("rate", "default rate", "pd") { Required = true };
/// TableReader.Read(file, [rate], row => row[rate].Number() ?? 0).Rows
/// </code>
/// </example>
internal static class TableReader
{
    /// <param name="file">Must be able to seek.</param>
    /// <param name="readRow">
    /// Called for each row but totals, and perhaps twice, so it must keep nothing. It objects to a cell with <see cref="Column.Refuse"/>.
    /// A blank cell of a required field is refused before it is called.
    /// </param>
    /// <exception cref="BadInputException">The file cannot be read, or cells were refused.</exception>
    public static TableRows<T> Read<T>(Stream file, IReadOnlyList<Field> fields, Func<InputTable, T> readRow, ReadOptions? options = null)
    {
        using var table = InputTable.Open(file, fields, options ?? ReadOptions.None);
        Column[] required = [.. fields.Where(field => field is { Required: true, StandIns: [] }).Select(field => table[field])];
        List<T> rows = table.Read(() =>
        {
            List<T> read = [];
            while (table.Next())
            {
                if (TotalLabel.IsAllOfACell(table.Cells))
                {
                    table.Skip("total");
                }
                else if (Array.Find(required, column => column.IsBlank) is { } blank)
                {
                    blank.Refuse("This cell needs a value.");
                }
                else
                {
                    read.Add(readRow(table));
                }
            }

            return read;
        });
        return new TableRows<T>(rows, table.Reading);
    }
}
