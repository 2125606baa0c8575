namespace AuditWorkflow.Files;

/// <summary>
/// Which of two ways a column is written: with a decimal point or comma, or with the day or the month first.
/// The first cell that can be read only one way settles it for all, and the table starts again if an earlier cell was in doubt.
/// </summary>
internal sealed class Convention(string firstWay, string secondWay, string remedy, bool? givenFirst)
{
    private bool? _first = givenFirst;
    private string _source = "as you said";
    private Problem? _doubt;
    private bool _inexcusable;

    /// <summary>Whether a cell could be read either way, and nothing says which.</summary>
    public bool InDoubt => _first is null && _doubt is not null;

    public bool Given { get; } = givenFirst is not null;

    public static Convention ForNumbers(DecimalMark? mark) => new(
        "a decimal point", "a decimal comma", "Give the decimal mark: point or comma (decimalMark, or --decimal-mark).",
        mark is null ? null : mark == DecimalMark.Point);

    public static Convention ForDates(DateOrder? order) => new(
        "the day first", "the month first", "Give the date order: day-first or month-first (dateOrder, or --date-order).",
        order is null ? null : order == DateOrder.DayFirst);

    /// <summary>The reading of the column's cell; null if it is written the other way, which is then refused.</summary>
    /// <param name="guess">Stands in until the column is settled.</param>
    /// <param name="excusable">Whether the guess may stand if it never is.</param>
    public T? Choose<T>(Column column, T? first, T? second, T? guess, bool excusable = false)
        where T : struct, IEquatable<T>
    {
        if (Nullable.Equals(first, second))
        {
            return first;
        }

        if (_first is null && first is not null && second is not null)
        {
            _inexcusable |= !excusable;
            _doubt ??= column.ProblemHere(
                $"{Words.Quote(column.Span)} is ambiguous: it could have {firstWay} or {secondWay}, "
                + $"and no other cell says which. {remedy}");
            return guess;
        }

        if (_first is null)
        {
            (_first, _source) = (first is not null, $"as {Words.Quote(column.Span)} in row {column.Table.Row} shows");
            column.Table.Assume($"{Words.Quote(column.Header)} is written with {(_first.Value ? firstWay : secondWay)}, {_source}.");
            column.Table.MustStartAgain |= _doubt is not null;
        }

        T? chosen = _first.Value ? first : second;
        if (chosen is null)
        {
            column.Refuse(
                $"{Words.Quote(column.Span)} has {(_first.Value ? secondWay : firstWay)}, but the column has "
                + $"{(_first.Value ? firstWay : secondWay)}, {_source}. Write every cell the same way.");
        }

        return chosen;
    }

    /// <summary>Once every row is read: what is wrong, if a doubt is left that cannot be excused.</summary>
    public Problem? Unsettled() => InDoubt && _inexcusable ? _doubt : null;
}
