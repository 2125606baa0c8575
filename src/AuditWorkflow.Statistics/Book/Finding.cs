namespace AuditWorkflow.Statistics;

/// <summary>What a paper file shows: so many days overdue, or nothing because the file is missing.</summary>
public readonly record struct Finding
{
    private Finding(int? daysOverdue) => DaysOverdue = daysOverdue;

    public static Finding MissingFile => default;

    /// <summary>Null when the file is missing.</summary>
    public int? DaysOverdue { get; }

    public bool Missing => DaysOverdue is null;

    public static Finding Overdue(int days)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(days);
        return new Finding(days);
    }

    /// <summary>Days overdue at <paramref name="asOf"/>. A payment made after that day does not cure the arrears.</summary>
    /// <param name="due">When the oldest instalment unpaid at <paramref name="asOf"/> fell due; if none, the latest instalment.</param>
    /// <param name="paid">When that instalment was paid, if ever.</param>
    public static int DaysOverdueAt(DateOnly asOf, DateOnly due, DateOnly? paid) =>
        paid <= asOf ? 0 : Math.Max(0, asOf.DayNumber - due.DayNumber);
}
