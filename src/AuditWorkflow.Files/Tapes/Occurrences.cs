namespace AuditWorkflow.Files;

/// <summary>How often something happened, and where to look first.</summary>
internal sealed class Occurrences
{
    private int _firstRow;

    public int Count { get; private set; }

    public void Add(int row) => _firstRow = Count++ == 0 ? row : _firstRow;

    /// <summary>A sentence about them, if there are any.</summary>
    /// <param name="say">Is given words such as "3 rows (the first is row 7)".</param>
    public IEnumerable<string> Tell(Func<string, string> say) => Count switch
    {
        0 => [],
        1 => [say($"row {_firstRow}")],
        _ => [say($"{Words.Count(Count, "row")} (the first is row {_firstRow})")],
    };
}
