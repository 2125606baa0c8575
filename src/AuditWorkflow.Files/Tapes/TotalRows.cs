using System.Globalization;
using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Tells a tape's total rows from its loans, and checks them against the loans.</summary>
internal sealed class TotalRows(InputTable table, TapeArrears arrears)
{
    private const int MostWarnings = 20;

    private readonly Column _id = table[LoanFields.LoanId], _balance = table[LoanFields.Balance];
    private readonly Column _branch = table[LoanFields.Branch], _officer = table[LoanFields.Officer];
    private readonly Column _rescheduled = table[LoanFields.Rescheduled];
    private readonly List<(int Row, decimal Amount, decimal SumAbove)> _totals = [];
    private readonly Occurrences _lookalikes = new();

    // Where a group of loans can start: at the top, or after any total. Totals nest, so the last one is not enough.
    private readonly Dictionary<int, decimal> _sumAfterLoans = new() { [0] = 0 };
    private readonly HashSet<decimal> _starts = [0];
    private decimal _sum;
    private int _loans;
    private bool _totalIsName;

    public static bool Agree(decimal stated, decimal sum) => Math.Abs(stated) < decimal.MaxValue / 2 && Math.Abs(stated - sum) <= 0.005m;

    public void Add(decimal balance) => (_sum, _loans) = (_sum + balance, _loans + 1);

    /// <summary>Skips the current row if it is a total.</summary>
    public bool Take()
    {
        ReadOnlySpan<char> id = _id.Span;
        bool labelledId = TotalLabel.IsIn(id) && (id.Contains(' ') || !id.ContainsAnyInRange('0', '9'));
        if (!IsTotal(labelledId))
        {
            if (labelledId)
            {
                _lookalikes.Add(table.Row);
            }

            return false;
        }

        table.Skip("total");
        if (Stated().Any() && _balance.Numbers.Amount() is { } amount)
        {
            _totals.Add((table.Row, Tame(amount), _sum));
        }

        _sumAfterLoans[_loans] = _sum;
        _starts.Add(Cents(_sum));
        return true;
    }

    /// <summary>A total may be of the rows from or to any other total, of a branch or an officer, or of the positive balances.</summary>
    public IEnumerable<string> Warnings(Loan[] loans)
    {
        IEnumerable<string> lookalikes = _lookalikes.Tell(
            rows => $"The id in {rows} reads like a total, but the rest is a loan's, so it is kept. If it is a total, remove it.");
        if (_totals.Count == 0)
        {
            return lookalikes;
        }

        IEnumerable<decimal> Sums<TKey>(Func<Loan, TKey> key)
            where TKey : notnull => loans.AggregateBy(key, 0m, (sum, loan) => sum + loan.Balance).Select(group => Cents(group.Value));

        HashSet<decimal> marks = [.. _starts, Cents(_sum)];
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

    private static decimal Cents(decimal amount) => decimal.Round(amount, 2, MidpointRounding.AwayFromZero);

    /// <summary>Small enough to add to any sum.</summary>
    private static decimal Tame(decimal amount) => Math.Clamp(amount, decimal.MinValue / 4, decimal.MaxValue / 4);

    private bool IsTotal(bool labelledId)
    {
        ReadOnlySpan<char> id = _id.Span;
        bool whole = !id.IsEmpty && (!_branch.Exists || !_branch.IsBlank) && (!_officer.Exists || !_officer.IsBlank) && arrears.IsGiven;
        if (whole && !_rescheduled.IsBlank)
        {
            return false;
        }

        bool named = !_branch.IsBlank || !_officer.IsBlank, hasNames = _branch.Exists || _officer.Exists;
        if (id.IsEmpty)
        {
            // With both its names and its arrears, the row is more likely a loan that lost its id.
            bool likeLoan = !_branch.IsBlank && !_officer.IsBlank && arrears.IsGiven;
            return TotalLabel.IsInRow(table.Cells) ? !likeLoan || AddsUp() : !named && _loans > 1 && AddsUp();
        }

        if (labelledId)
        {
            return AddsUp() || !arrears.IsGiven || (!named && (hasNames || TotalLabel.IsAll(id)));
        }

        if (CountsAndAddsUp(out int count))
        {
            return TotalLabel.IsInRow(table.Cells) ? count > 1 || !whole : count > 1 && hasNames && !named;
        }

        if (whole || !(TotalLabel.IsAll(_branch.Span) || TotalLabel.IsAll(_officer.Span)))
        {
            return false;
        }

        // Once a loan has had "Total" for a name, a later one that equals the sum above it does so by chance.
        _totalIsName = _totalIsName || !AddsUp();
        return !_totalIsName;
    }

    private bool AddsUp() => Stated().Any(stated => stated != 0 && _starts.Contains(Cents(_sum - Tame(stated))));

    /// <summary>Whether the id's cell, such as "12" or "12 loans", counts the very loans that the amount adds up.</summary>
    private bool CountsAndAddsUp(out int count)
    {
        ReadOnlySpan<char> number = _id.Span.IndexOf(' ') is > 0 and int space ? _id.Span[..space] : _id.Span;
        return int.TryParse(number, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out count) && number[0] != '0'
            && _sumAfterLoans.TryGetValue(_loans - count, out decimal before) && States(_sum - before);
    }

    private bool States(decimal sum) => Stated().Any(stated => Agree(stated, sum));

    /// <summary>The row's amount, read each way that it can be.</summary>
    private IEnumerable<decimal> Stated()
    {
        NumberText amount = NumberText.Parse(_balance.Span);
        return ((decimal?[])[amount.Point, amount.Comma]).OfType<decimal>();
    }
}
