using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Gives ids back the leading zeros that Excel took off, where only one loan fits.</summary>
internal static class StrippedZeros
{
    public static bool IsOnTape(LoanBook book, string id) => book.IndexOf(id) >= 0 || book.IsSetAside(id);

    public static void Restore(List<FindingRow> rows, LoanBook book, Column column)
    {
        string[] Fits(string id) => [.. LoanIds.Padded(id).Prepend(id).Where(candidate => IsOnTape(book, candidate))];

        // Once a sheet is known to have lost zeros, even an id that is on the tape may have been a longer one.
        if (!rows.Exists(row => row.LoanId.Length > 0 && !IsOnTape(book, row.LoanId) && Fits(row.LoanId).Length > 0))
        {
            return;
        }

        int restored = 0;
        for (int i = 0, refused = 0; i < rows.Count && refused < Problem.Most; i++)
        {
            FindingRow row = rows[i];
            string[] fits = row.LoanId.Length > 0 ? Fits(row.LoanId) : [];
            if (fits.Length > 1)
            {
                string message = $"The sheet has lost its leading zeros, so {row.LoanId} could be {string.Join(" or ", fits)}. "
                    + "Type the ids in full, as text.";
                column.Table.Refuse(new Problem(message, LoanFields.LoanId.Name, row.Row, column.Header));
                refused++;
            }
            else if (fits is [var only] && only != row.LoanId)
            {
                rows[i] = row with { LoanId = only };
                restored++;
            }
        }

        column.Table.Assume($"Leading zeros were put back on {Words.Count(restored, "id")}, where only one loan fits.");
    }
}
