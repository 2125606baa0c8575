using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Gives a sheet's ids back the leading zeros that Excel took off, where only one loan fits.</summary>
internal sealed class StrippedZeros(LoanBook book, Column column)
{
    private bool _lost, _kept;

    public static bool IsOnTape(LoanBook book, string id) => book.IndexOf(id) >= 0 || book.IsSetAside(id);

    /// <summary>Any id on the sheet is evidence, whether or not its row holds a finding.</summary>
    public void Observe(string id)
    {
        _kept |= id is ['0', _, ..] && LoanIds.IsNumber(id);
        _lost = _lost || (id.Length > 0 && !IsOnTape(book, id) && Fits(id).Length > 0);
    }

    /// <returns>Warnings.</returns>
    public IEnumerable<string> Restore(List<FindingRow> rows)
    {
        if (!_lost)
        {
            return Doubts(rows);
        }

        // Once a sheet is known to have lost zeros, even an id that is on the tape may have been a longer one.
        int restored = 0;
        for (int i = 0, refused = 0; i < rows.Count && refused < Problem.Most; i++)
        {
            FindingRow row = rows[i];
            string[] fits = Fits(row.LoanId);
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

        if (restored > 0)
        {
            column.Table.Assume($"Leading zeros were put back on {Words.Count(restored, "id")}, where only one loan fits.");
        }

        return [];
    }

    private IEnumerable<string> Doubts(List<FindingRow> rows)
    {
        var twins = new Occurrences();

        // The loans are in order of id, so this looks at few of them.
        if (!_kept && book.Loans.TakeWhile(loan => loan.Id[0] <= '0').Any(loan => loan.Id[0] == '0'))
        {
            rows.FindAll(row => Fits(row.LoanId).Length > 1).ForEach(row => twins.Add(row.Row));
        }

        return twins.Tell(where =>
            $"The id in {where} was taken as written, but the tape also has it with leading zeros. Check that Excel did not strip them.");
    }

    private string[] Fits(string id) =>
        id.Length == 0 ? [] : [.. LoanIds.Padded(id).Prepend(id).Where(candidate => IsOnTape(book, candidate))];
}
