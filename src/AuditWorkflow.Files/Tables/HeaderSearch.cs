namespace AuditWorkflow.Files;

/// <summary>Finds the header among title rows, and with it the sheet or the delimiter.</summary>
internal static class HeaderSearch
{
    private const int RowsTried = 50, RowsPassed = 1000;

    public static HeaderRow Find(IReadOnlyList<IGrid> grids, IReadOnlyList<Field> fields, IReadOnlyDictionary<string, string> map)
    {
        if (map.Keys.FirstOrDefault(name => fields.All(field => field.Name != name)) is { } unknown)
        {
            throw new BadInputException(new Problem(
                $"{Words.Quote(unknown)} is not a field. The fields are {string.Join(", ", fields.Select(field => field.Name))}.", "map"));
        }

        List<BadInputException> failures = [];
        List<Candidate> found = [.. grids.Select(grid => Best(grid, fields, map, failures)).OfType<Candidate>()];
        List<HeaderRow> sheets =
            [.. found.Where(best => best is { HasRows: true, Header: { IsComplete: true, Grid.Sheet: not null } })
                .Select(best => best.Header)];
        if (sheets.Count > 1)
        {
            throw sheets[0].Refusal([new Problem(
                $"More than one sheet could hold the table: {Words.List(sheets.Select(sheet => sheet.Grid.Sheet!))}. "
                + "Name the sheet to read, or put all the rows on one.",
                "sheet")]);
        }

        HeaderRow? header = sheets.FirstOrDefault() ?? found.Select(best => best.Header).MaxBy(best => best.Score);
        if (header is not { Headers.Count: > 1 } and not { IsComplete: true } && failures.Count > 0)
        {
            throw failures[0];
        }

        return header is null ? throw new BadInputException(new Problem("The file is empty."))
            : header.Problems.Any() ? throw header.Refusal(header.Problems)
            : header;
    }

    public static string[] CellsOf(IGrid grid) =>
        [.. Enumerable.Range(0, grid.Width).Select(column => FormulaGuard.Remove(grid[column]).ToString())];

    private static Candidate? Best(
        IGrid grid, IReadOnlyList<Field> fields, IReadOnlyDictionary<string, string> map, List<BadInputException> failures)
    {
        (HeaderRow? best, int lastRow) = (null, 0);
        try
        {
            grid.Rewind();
            for (int tried = 0; tried < RowsTried && grid.Row < RowsPassed && grid.Read();)
            {
                string[] cells = CellsOf(grid);
                if (Array.TrueForAll(cells, cell => cell.Length == 0))
                {
                    continue;
                }

                var row = new HeaderRow(grid, cells, fields, map);
                (tried, lastRow) = (tried + 1, grid.Row);

                // A later row must fit more fields, not just be wider, or the rows between would be lost as titles.
                best = best is null || (row.Score.CompareTo(best.Score) > 0 && (!best.IsComplete || row.Score.Fields > best.Score.Fields))
                    ? row
                    : best;
            }
        }
        catch (BadInputException failure) when (grid.Delimiter is not null)
        {
            // Quotes look broken under the wrong delimiter. Under the right one, reading the rows meets the fault again.
            failures.Add(failure);
        }

        return best is null ? null : new Candidate(best, lastRow > best.Row);
    }

    private sealed record Candidate(HeaderRow Header, bool HasRows);
}
