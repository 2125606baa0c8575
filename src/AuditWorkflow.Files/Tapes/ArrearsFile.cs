namespace AuditWorkflow.Files;

/// <summary>
/// A second file that gives days overdue by loan id, such as Fineract's Aging Detail. It lists only the loans in arrears.
/// </summary>
internal sealed class ArrearsFile
{
    private const string Prefix = "arrears.";

    private readonly Dictionary<string, (int Days, int Row)> _loans;
    private readonly ILookup<string, string> _withoutZeros;

    private ArrearsFile(Dictionary<string, (int Days, int Row)> loans, Reading reading, string sha256)
    {
        _loans = loans;
        _withoutZeros = loans.Keys.Where(LoanIds.IsNumber).ToLookup(id => id.TrimStart('0'));
        Summary = new ArrearsSummary(sha256, reading.Headers, reading.SkippedRows);
        Columns = Prefixed(reading.Columns);
        Assumptions =
        [
            "Days overdue come from the arrears file. A loan that it does not list is not overdue.",
            .. reading.Assumptions.Select(assumption => $"Arrears file: {assumption}"),
        ];
    }

    public ArrearsSummary Summary { get; }

    public Dictionary<string, string> Columns { get; }

    public IReadOnlyList<string> Assumptions { get; }

    public static ArrearsFile Read(Stream file, ReadOptions options)
    {
        // The id may well have the same unusual header in both files.
        Field id = options.Map.GetValueOrDefault(LoanFields.LoanId.Name) is { Length: > 0 } header
            ? LoanFields.LoanId with { VagueHeaders = [header, .. LoanFields.LoanId.VagueHeaders] }
            : LoanFields.LoanId;
        Dictionary<string, string> map = options.Map.Where(pair => IsOurs(pair.Key))
            .DistinctBy(pair => Unprefixed(pair.Key)).ToDictionary(pair => Unprefixed(pair.Key), pair => pair.Value);
        try
        {
            using var table = InputTable.Open(file, [id, LoanFields.DaysOverdue], options with { Map = map, Sheet = null });
            return new ArrearsFile(
                table.Read(() => ReadRows(table, table[id], table[LoanFields.DaysOverdue])), table.Reading, TapeReader.Sha256(file));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Problems.Select(InArrearsFile)])
            {
                Headers = refusal.Headers,
                Columns = refusal.Columns is null ? null : Prefixed(refusal.Columns),
            };
        }
    }

    public static ReadOptions LeftForTape(ReadOptions options) =>
        options with { Map = options.Map.Where(pair => !IsOurs(pair.Key)).ToDictionary() };

    /// <summary>Either file may have lost its leading zeros.</summary>
    public (string ListedAs, int Days)? Find(string id) =>
        _loans.TryGetValue(id, out (int Days, int Row) loan) ? (id, loan.Days)
        : LoanIds.IsNumber(id) && _withoutZeros[id.TrimStart('0')].ToArray() is [var only] ? (only, _loans[only].Days)
        : null;

    /// <returns>A warning of the rows that matched no loan. If none matched, the wrong columns were joined, and that is refused.</returns>
    public IEnumerable<string> Unmatched(InputTable tape, IReadOnlyDictionary<string, string> matches)
    {
        if (matches.Count == 0 && _loans.Count > 0)
        {
            tape.Refuse(new Problem(
                $"No loan of the arrears file, such as {_loans.Keys.First()}, is on the tape. Map its id column as {Prefix}loan_id=Header.",
                Prefix + LoanFields.LoanId.Name));
        }

        if (matches.Any(match => match.Key != match.Value))
        {
            tape.Assume("Ids were matched with the arrears file whatever their leading zeros.");
        }

        var strays = new Occurrences();
        foreach ((_, (_, int row)) in _loans.Where(loan => !matches.ContainsKey(loan.Key)))
        {
            strays.Add(row);
        }

        return strays.Tell(rows => $"The loan in {rows} of the arrears file is not on the tape. Check that both are of one date.");
    }

    private static Dictionary<string, (int Days, int Row)> ReadRows(InputTable table, Column ids, Column days)
    {
        Dictionary<string, (int Days, int Row)> loans = [];
        while (table.Next())
        {
            if (TotalLabel.IsAll(ids.Span)
                || ((ids.IsBlank || days.IsBlank) && TotalLabel.IsInRow(table.Cells) && !ids.Span.ContainsAnyInRange('0', '9')))
            {
                table.Skip("total");
            }
            else if (loans.Count == Limits.Loans)
            {
                throw Limits.TooManyLoans();
            }
            else if (LoanIds.Read(ids) is { } id && !loans.TryAdd(id, (days.Numbers.Days() ?? 0, table.Row)))
            {
                ids.Refuse($"Loan {id} is a duplicate of row {loans[id].Row}. Keep one row for each loan.");
            }
            else if (days.IsBlank)
            {
                table.Assume("Blank days overdue were read as 0.");
            }
        }

        return loans;
    }

    private static bool IsOurs(string field) => field.StartsWith(Prefix, StringComparison.Ordinal) || field == LoanFields.DaysOverdue.Name;

    private static string Unprefixed(string field) => field.StartsWith(Prefix, StringComparison.Ordinal) ? field[Prefix.Length..] : field;

    /// <summary>The days have one source, so only the id needs telling apart from the tape's.</summary>
    private static string Prefixed(string field) => field == LoanFields.LoanId.Name ? Prefix + field : field;

    private static Dictionary<string, string> Prefixed(IReadOnlyDictionary<string, string> columns) =>
        columns.ToDictionary(column => Prefixed(column.Key), column => column.Value);

    private static Problem InArrearsFile(Problem problem) => problem with
    {
        Message = "In the arrears file: " + problem.Message.Replace(" loan_id=", $" {Prefix}loan_id=", StringComparison.Ordinal),
        Field = problem.Field is null ? null : Prefixed(problem.Field),
    };
}
