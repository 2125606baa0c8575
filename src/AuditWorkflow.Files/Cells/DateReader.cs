namespace AuditWorkflow.Files;

/// <summary>Reads a table's dates. Its columns share one order, so a due date can settle a paid date.</summary>
internal sealed class DateReader(DateOrder? order)
{
    private readonly Convention _convention = Convention.ForDates(order);
    private Problem? _leftAsText;
    private bool _couldBeSwapped, _cannotBeSwapped;

    public DateOnly? Read(Column column)
    {
        if (column.IsBlank)
        {
            return null;
        }

        DateText text = DateText.Parse(column.Span);
        if ((text.DayFirst ?? text.MonthFirst) is not { } day)
        {
            return column.RefuseAs<DateOnly>("a date, such as 2026-11-30");
        }

        if (text.Assumption is not null)
        {
            column.Table.Assume(text.Assumption);
        }

        if (column.Kind == CellKind.Date)
        {
            _couldBeSwapped |= day.Day != day.Month;
            _cannotBeSwapped |= day.Day > 12;
        }
        else if (text.DayFirst is null || text.MonthFirst is null)
        {
            _leftAsText ??= column.ProblemHere(
                $"Excel left {Words.Quote(column.Span)} as text but turned other dates into its own, so it may have swapped "
                + "their days and months. Use the file as it was exported, or check the dates and give the date order.");
        }

        return _convention.Choose(column, text.DayFirst, text.MonthFirst, guess: text.DayFirst);
    }

    /// <summary>Excel set to the other order converts just the dates whose day is 12 or less, and gets them wrong.</summary>
    public Problem? Finish() =>
        _convention.Unsettled() ?? (_couldBeSwapped && !_cannotBeSwapped && !_convention.Given ? _leftAsText : null);
}
