namespace AuditWorkflow.Files;

/// <summary>Passes over what a report puts around its rows, and keeps a list of it.</summary>
internal sealed class RowFilter(HeaderRow header)
{
    private const int MostListed = 1000;

    private readonly IGrid _grid = header.Grid;
    private readonly int[] _mapped = [.. header.Indexes.Values];
    private readonly HashSet<string> _titles = [];
    private int _empty, _emptyRun, _unlisted;

    public List<SkippedRow> Skipped { get; } = [];

    public bool ReachedEnd { get; private set; }

    public bool Next()
    {
        while (_grid.Read())
        {
            if (_grid.Row > Limits.Rows)
            {
                throw Limits.Passed($"it has more than {Words.Count(Limits.Rows, "row")}");
            }

            int first = FilledFrom(0);
            if (first < 0)
            {
                _emptyRun++;
                continue;
            }

            (_empty, _emptyRun) = (_empty + _emptyRun, 0);
            if (_grid.Row == header.Row)
            {
                continue;
            }

            if (WhySkip(first) is not { } reason)
            {
                return true;
            }

            Skip(reason);
        }

        ReachedEnd = true;
        return false;
    }

    /// <summary>In a text file, a cell beyond the header means that a delimiter inside a cell has shifted the rest.</summary>
    public bool Overflows() => _grid.Delimiter is not null && FilledFrom(header.Cells.Length) >= 0;

    public void Skip(string reason)
    {
        if (Skipped.Count < MostListed)
        {
            Skipped.Add(new SkippedRow(_grid.Row, reason));
        }
        else
        {
            _unlisted++;
        }
    }

    public IEnumerable<string> Remarks()
    {
        if (_empty > 0)
        {
            yield return $"Passed over {Words.Count(_empty, "empty row")}.";
        }

        if (_unlisted > 0)
        {
            yield return $"Skipped {Words.Count(_unlisted, "more row")} than are listed.";
        }
    }

    /// <summary>A sentence or a label, where a lone id would be a row that lost its other cells.</summary>
    private static bool IsProse(ReadOnlySpan<char> text) =>
        text.Count(' ') > 1 || text.Contains(": ", StringComparison.Ordinal) || text is ['#' or '*', ' ', ..] or ['(', .., ')'];

    private string? WhySkip(int first)
    {
        if (_grid.Row < header.Row)
        {
            _titles.Add(_grid[first].ToString());
            return "above the header";
        }

        if (RepeatsHeader())
        {
            return "repeated header";
        }

        if (_grid[first] is ['-' or '=' or '_' or '`', _, _, ..] && IsRule())
        {
            return "ruled line";
        }

        bool alone = header.Headers.Count > 1 && FilledFrom(first + 1) < 0;
        return alone && (IsProse(_grid[first]) || _titles.Contains(_grid[first].ToString())) ? "note" : null;
    }

    private bool RepeatsHeader()
    {
        foreach (int column in _mapped)
        {
            if (!_grid[column].Equals(header.Cells[column], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsRule() => Enumerable.Range(0, _grid.Width).All(column => _grid[column].Trim("-=_+` ").IsEmpty);

    private int FilledFrom(int column)
    {
        while (column < _grid.Width && _grid[column].IsEmpty)
        {
            column++;
        }

        return column < _grid.Width ? column : -1;
    }
}
