using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Each loan's days overdue according to the MIS, from the best source that the tape has.</summary>
internal sealed class TapeArrears(InputTable table, TapeFields fields, DateOnly asOf, ArrearsFile? joined)
{
    private readonly Column _days = table[fields.Days], _overdue = table[fields.Overdue];
    private readonly Column _due = table[fields.DueDate], _paid = table[fields.PaidDate];
    private readonly Occurrences _blanks = new(), _unlisted = new(), _datedOnly = new();
    private readonly Dictionary<string, string> _matches = [];
    private readonly string _datesUsed = $"Days overdue were worked out from the dates, as of {asOf:O}.";

    public bool HasDays => joined is not null || _days.Exists || _due.Exists;

    /// <summary>Whether the row says anything of arrears, or needs not.</summary>
    public bool IsGiven => !_days.IsBlank || !_due.IsBlank || !(_days.Exists || _due.Exists);

    public int Days(string? id)
    {
        if (joined is not null)
        {
            return id is null ? 0 : Joined(joined, id);
        }

        if (!_days.IsBlank)
        {
            return _days.Span is "-" ? 0 : _days.Numbers.Days() ?? 0;
        }

        Column source = _days.Exists ? _days : _due.Exists ? _due : _overdue;
        if (source.IsCutOff)
        {
            source.Refuse("The row ends before this column. Check that the file is whole.");
            return 0;
        }

        if (!_due.IsBlank)
        {
            return FromDates();
        }

        if (!_paid.IsBlank && !_days.Exists && _due.Exists)
        {
            _due.Refuse("A paid date needs the due date of the same instalment.");
        }

        if (HasDays)
        {
            _blanks.Add(table.Row);
        }

        return !HasDays && _overdue.Numbers.IsPositive() ? 1 : 0;
    }

    /// <returns>Warnings.</returns>
    public IEnumerable<string> Finish()
    {
        if (!HasDays)
        {
            table.Assume(
                $"A loan is overdue if {Words.Quote(_overdue.Header)} is above 0. It counts as 1 day, which serves for parDays 0 only.");
        }

        return
        [
            .. _blanks.Tell(rows => $"Days overdue are not given in {rows}. The MIS is taken to report 0."),
            .. _unlisted.Tell(rows => $"Principal is overdue in {rows}, but the arrears file gives no days. They count as 1."),
            .. _datedOnly.Tell(rows =>
                $"Days overdue are blank in {rows}, but {Words.Quote(_due.Header)} has passed, so they were worked out from it. "
                + "If a blank means current, leave the dates out by mapping due_date to nothing."),
            .. _due.Exists && !_days.Exists && !_paid.Exists
                ? ["The tape has due dates but no paid dates, so every instalment that has fallen due is taken to be unpaid."]
                : (string[])[],
            .. joined?.Unmatched(table, _matches) ?? [],
        ];
    }

    private int FromDates()
    {
        (DateOnly? due, DateOnly? paid) = (_due.Date(), _paid.Date());
        int days = Finding.DaysOverdueAt(asOf, due ?? asOf, paid);
        table.Assume(_datesUsed);
        if (days > 0 && _days.Exists)
        {
            _datedOnly.Add(table.Row);
        }

        if (days > Limits.DaysOverdue)
        {
            _due.Refuse($"{Words.Quote(_due.Span)} is more than a century ago. Leave the cell empty if nothing has fallen due.");
        }

        return days;
    }

    private int Joined(ArrearsFile file, string id)
    {
        if (file.Find(id) is not var (listedAs, days))
        {
            bool overdue = _overdue.Numbers.IsPositive();
            if (overdue)
            {
                _unlisted.Add(table.Row);
            }

            return overdue ? 1 : 0;
        }

        if (!_matches.TryAdd(listedAs, id) && _matches[listedAs] != id)
        {
            table[LoanFields.LoanId].Refuse(
                $"Loan {listedAs} of the arrears file could be {id} or {_matches[listedAs]}. Export both files with their leading zeros.");
        }

        return days;
    }
}
