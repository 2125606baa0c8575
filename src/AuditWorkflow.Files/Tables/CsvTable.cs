using System.Globalization;
using Sylvan.Data.Csv;

namespace AuditWorkflow.Files;

/// <summary>A clean CSV file, read row by row, that gathers its problems as it goes.</summary>
internal sealed class CsvTable : IDisposable
{
    private readonly CsvDataReader _reader;
    private readonly Dictionary<string, int> _columns = [];
    private readonly List<Problem> _problems = [];

    public CsvTable(Stream file, params string[] required)
    {
        _reader = CsvDataReader.Create(new StreamReader(file, leaveOpen: true), new CsvDataReaderOptions { HasHeaders = false, Delimiter = ',' });
        if (!Next())
        {
            throw new BadInputException(new Problem("The file is empty."));
        }

        for (int i = 0; i < _reader.RowFieldCount; i++)
        {
            _columns[_reader.GetString(i).Trim()] = i;
        }

        _problems.AddRange(required.Where(column => !Has(column)).Select(column => new Problem("This column is missing.", Column: column)));
        ThrowIfAnyProblem();
    }

    public int Row { get; private set; }

    private delegate bool Parser<T>(string text, out T value);

    public bool Has(string column) => _columns.ContainsKey(column);

    public bool Next()
    {
        Row++;
        try
        {
            return _problems.Count < Problem.Most && _reader.Read();
        }
        catch (FormatException)
        {
            throw new BadInputException(new Problem("This row is not valid CSV.", Row: Row));
        }
    }

    public string Text(string column) => _columns.TryGetValue(column, out int i) && i < _reader.RowFieldCount ? Unguard(_reader.GetString(i).Trim()) : "";

    public decimal? Amount(string column) =>
        Parse(column, "an amount", (string text, out decimal value) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value));

    public int? Days(string column) =>
        Parse(column, "a number of days, 0 or more", (string text, out int value) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value));

    public DateOnly? Date(string column) => Parse(column, "an ISO date", (string text, out DateOnly value) => DateOnly.TryParseExact(text, "O", out value));

    public bool? Flag(string column) => Parse<bool>(column, "true or false", bool.TryParse);

    public void Refuse(string column, string message) => _problems.Add(new Problem(message, Row: Row, Column: column));

    public void ThrowIfAnyProblem()
    {
        if (_problems.Count > 0)
        {
            throw new BadInputException(_problems);
        }
    }

    public void Dispose() => _reader.Dispose();

    private static string Unguard(string text) => text is ['\'', '=' or '+' or '-' or '@' or '\'', ..] ? text[1..] : text;

    private T? Parse<T>(string column, string kind, Parser<T> parser)
        where T : struct
    {
        string text = Text(column);
        if (text.Length == 0)
        {
            return null;
        }

        if (!parser(text, out T value))
        {
            Refuse(column, $"'{text}' is not {kind}.");
        }

        return value;
    }
}
