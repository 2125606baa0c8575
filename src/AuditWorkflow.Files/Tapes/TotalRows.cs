using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Tells a tape's total rows from its loans, and checks them against the loans.</summary>
internal sealed class TotalRows(InputTable table, TapeArrears arrears)
{
    private const int MostWarnings = 20;

    private readonly Column _id = table[LoanFields.LoanId], _balance =
        table[LoanFields.Balance], _rescheduled = table[LoanFields.Rescheduled];
    private readonly Column _branch = table[LoanFields.Branch], _officer = table[LoanFields.Officer];
    private readonly List<(int Row, decimal Amount, decimal SumAbove)> _totals = [];
    private readonly Occurrences _lookalikes = new();
    private decimal _sum, _sumAtLastTotal;
    private int _loans;

    public static bool Agree(decimal stated, decimal sum) => Math.Abs(stated) < decimal.MaxValue / 2 && Math.Abs(stated - sum) <= 0.005m;

    public void Add(decimal balance) => (_sum, _loans) = (_sum + balance, _loans + 1);

    /// <summary>Skips the current row if it is a total.</summary>
    public bool Take()
    {
        bool labelledId = TotalLabel.IsIn(_id.Span);
        if (!IsTotal(labelledId))
        {
            if (labelledId && TotalLabel.IsAll(_id.Span))
            {
                _lookalikes.Add(table.Row);
            }

            return false;
        }

        table.Skip("total");
        if (NumberText.Parse(_balance.Span) is not { Point: null, Comma: null } && _balance.Numbers.Amount() is { } amount)
        {
            _totals.Add((table.Row, Math.Clamp(amount, decimal.MinValue / 4, decimal.MaxValue / 4), _sum));
        }

        _sumAtLastTotal = _sum;
        return true;
    }

    /// <summary>A total may be of the rows from or to any other total, of a branch or an officer, or of the positive balances.</summary>
    public IEnumerable<string> Warnings(Loan[] loans)
    {
        IEnumerable<string> lookalikes = _lookalikes.Tell(
            rows => $"The id in {rows} reads like a total, but the rest is a loan's, so it is kept.");
        if (_totals.Count == 0)
        {
            return lookalikes;
        }

        static decimal Cents(decimal amount) => decimal.Round(amount, 2, MidpointRounding.AwayFromZero);
        IEnumerable<decimal> Sums<TKey>(Func<Loan, TKey> key)
            where TKey : notnull => loans.AggregateBy(key, 0m, (sum, loan) => sum + loan.Balance).Select(group => Cents(group.Value));

        HashSet<decimal> marks = [0, Cents(_sum), .. _totals.Select(total => Cents(total.SumAbove))];
        HashSet<decimal> groups =
            [Cents(_sum), .. Sums(loan => loan.Balance > 0), .. Sums(loan => loan.Branch), .. Sums(loan => (loan.Branch, loan.Officer))];
        var wrong = _totals.FindAll(total => !groups.Contains(Cents(total.Amount))
            && !marks.Contains(Cents(total.SumAbove - total.Amount)) && !marks.Contains(Cents(total.SumAbove + total.Amount)));
        if (wrong.Count == 0)
        {
            table.Assume("Every total row agrees with the loans.");
        }

        return
        [
            .. lookalikes,
            .. wrong.Take(MostWarnings).Select(total =>
                $"The total in row {total.Row} is {Words.Figure(total.Amount)}, which does not match the loans: those above it add up to "
                + $"{Words.Figure(total.SumAbove)}. Check that no rows are missing."),
            .. wrong.Count > MostWarnings ? [$"{Words.Count(wrong.Count - MostWarnings, "more total")} did not match."] : (string[])[],
        ];
    }

    private bool IsTotal(bool labelledId)
    {
        ReadOnlySpan<char> id = _id.Span;
        bool whole = !id.IsEmpty && (!_branch.Exists || !_branch.IsBlank) && (!_officer.Exists || !_officer.IsBlank) && arrears.IsGiven;
        if (whole && (!labelledId || !_rescheduled.IsBlank))
        {
            return false;
        }

        bool named = !_branch.IsBlank || !_officer.IsBlank;
        if (id.IsEmpty)
        {
            // With both its names and its arrears, the row is more likely a loan that lost its id.
            bool likeLoan = !_branch.IsBlank && !_officer.IsBlank && arrears.IsGiven;
            return TotalLabel.IsInRow(table.Cells) ? !likeLoan || AddsUp() : !named && AddsUp();
        }

        if (!labelledId)
        {
            // A count of loans can stand in the id's column.
            return (TotalLabel.IsAll(_branch.Span) || TotalLabel.IsAll(_officer.Span)) && AddsUp();
        }

        bool likeCode = !id.Contains(' ') && id.ContainsAnyInRange('0', '9');
        bool likeLabel = TotalLabel.IsAll(id) || _branch.Exists || _officer.Exists;
        return !likeCode && (AddsUp() || !arrears.IsGiven || (!named && likeLabel));
    }

    private bool AddsUp()
    {
        NumberText amount = NumberText.Parse(_balance.Span);
        return _loans > 1 && ((decimal?[])[amount.Point, amount.Comma]).OfType<decimal>()
            .Any(stated => stated != 0 && (Agree(stated, _sum) || Agree(stated, _sum - _sumAtLastTotal)));
    }
}
