namespace AuditWorkflow.Files;

internal sealed record FindingRow(int Row, string LoanId, int? DaysOverdue, DateOnly? DueDate, DateOnly? PaidDate, bool Missing, string? Note);

internal static class FindingSheetReader
{
    /// <summary>The rows that hold a finding. A row left blank stays open: it never means "current".</summary>
    /// <exception cref="BadInputException">The sheet cannot be read.</exception>
    public static IReadOnlyList<FindingRow> Read(Stream file)
    {
        using var table = new CsvTable(file, "loan_id");
        List<FindingRow> rows = [];
        while (table.Next())
        {
            var row = new FindingRow(
                table.Row,
                table.Text("loan_id"),
                table.Days("days_overdue"),
                table.Date("due_date"),
                table.Date("paid_date"),
                table.Flag("missing") ?? false,
                table.Text("note") is { Length: > 0 } note ? note : null);
            if (row is not { DaysOverdue: null, DueDate: null, PaidDate: null, Missing: false })
            {
                rows.Add(row);
            }
        }

        table.ThrowIfAnyProblem();
        return rows;
    }
}
