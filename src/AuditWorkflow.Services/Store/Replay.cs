namespace AuditWorkflow.Services.Store;

/// <summary>A sample that follows an audit's log. It reads each entry once.</summary>
internal sealed class Replay(SamplingPlan plan)
{
    public Sample Sample { get; private set; } = new(plan);

    public long Version { get; private set; }

    public Loan Apply(FindingEntry entry)
    {
        Loan loan = Sample.Record(entry.LoanId, entry.ToFinding());
        Version = entry.Version;
        return loan;
    }

    /// <summary>Going back means starting again.</summary>
    public async Task MoveToAsync(Session db, AuditRecord audit, long version)
    {
        if (version < Version)
        {
            (Sample, Version) = (new Sample(plan), 0);
        }

        await foreach (List<FindingEntry> page in db.ReadEntriesAsync(audit, Version, version))
        {
            page.ForEach(entry => Apply(entry));
        }
    }
}

internal static class EntryFindings
{
    public static Finding ToFinding(this FindingEntry entry) => entry.DaysOverdue is { } days ? Finding.Overdue(days) : Finding.MissingFile;
}
