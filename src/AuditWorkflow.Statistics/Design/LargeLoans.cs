namespace AuditWorkflow.Statistics;

/// <summary>Which loans are so large that they are all audited.</summary>
public sealed record LargeLoans
{
    private const decimal DefaultShare = 0.005m;

    private readonly decimal? _balance;
    private readonly int? _count;

    private LargeLoans(decimal? balance, int? count) => (_balance, _count) = (balance, count);

    public static LargeLoans HalfPercentOfPortfolio { get; } = new(null, null);

    public static LargeLoans FromBalance(decimal balance)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(balance);
        return new LargeLoans(balance, null);
    }

    /// <summary>Ties go by loan id.</summary>
    public static LargeLoans Largest(int count) => new(null, Require.AtLeast(count, 0, nameof(count)));

    internal HashSet<int> In(LoanBook book)
    {
        IEnumerable<int> loans = Enumerable.Range(0, book.Loans.Length);
        if (_count is { } count)
        {
            return [.. loans.OrderByDescending(loan => book.Loans[loan].Balance).Take(count)];
        }

        decimal threshold = _balance ?? book.Balance * DefaultShare;
        return [.. loans.Where(loan => book.Loans[loan].Balance >= threshold)];
    }
}
