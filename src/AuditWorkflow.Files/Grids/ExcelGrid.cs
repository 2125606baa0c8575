using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace AuditWorkflow.Files;

/// <summary>One sheet of an xlsx or xls workbook.</summary>
internal sealed class ExcelGrid(IExcelDataReader workbook, int index, string name) : IGrid
{
    // One stray cell in the far corner makes a small file into billions of empty cells.
    private const long MostCells = 500_000_000;
    private const string Damaged = "The workbook is damaged or cut short. Open it in Excel and save it again, as xlsx or CSV.";

    private readonly Dictionary<string, string?> _currencies = [];
    private (string? Text, CellKind Kind)[] _cells = [];

    public string? Sheet => name;

    public char? Delimiter => null;

    public int Row { get; private set; }

    public int Width => _cells.Length;

    public ReadOnlySpan<char> this[int column] => (uint)column < Width ? Words.Trim(Cell(column).Text) : [];

    /// <summary>The sheet asked for, or else those that are not hidden.</summary>
    public static List<ExcelGrid> Sheets(Stream file, bool zipped, string? wanted) => Guard(() =>
    {
        CheckSize(file, zipped);
        TextEncoding.RegisterCodePages();
        file.Position = 0;
        IExcelDataReader workbook = ExcelReaderFactory.CreateReader(file, new ExcelReaderConfiguration { LeaveOpen = true });
        List<(ExcelGrid Grid, bool Visible)> sheets = [];
        for (bool more = workbook.ResultsCount > 0; more; more = workbook.NextResult())
        {
            var sheet = new ExcelGrid(workbook, sheets.Count, ExcelCell.Sound(workbook.Name ?? ""));
            sheets.Add((sheet, workbook.VisibleState is null or "visible"));
        }

        List<ExcelGrid> all = sheets.ConvertAll(sheet => sheet.Grid);
        return wanted is null ? sheets.Where(sheet => sheet.Visible).Select(sheet => sheet.Grid).ToList() :
        [
            all.Find(sheet => sheet.Sheet!.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? all.Where((_, position) => wanted == (position + 1).ToString(CultureInfo.InvariantCulture)).FirstOrDefault()
            ?? throw new BadInputException(new Problem(
                $"There is no sheet {Words.Quote(wanted)}. The sheets are {Words.List(all.Select(sheet => sheet.Sheet!))}.", "sheet")),
        ];
    });

    public void Rewind()
    {
        int width = Guard(() =>
        {
            workbook.Reset();
            for (int passed = 0; passed < index; passed++)
            {
                workbook.NextResult();
            }

            return workbook.FieldCount;
        });
        Row = 0;

        // No sheet has this many rows, and the library would walk through them all.
        if (workbook.RowCount is < 0 or > Limits.Rows)
        {
            throw new BadInputException(new Problem(Damaged));
        }

        _cells = width is >= 0 and <= Limits.Columns && (long)width * workbook.RowCount <= MostCells
            ? new (string?, CellKind)[width]
            : throw Limits.Passed($"sheet {Words.Quote(name)} spans more than {Words.Count(MostCells, "cell")}");
    }

    public bool Read()
    {
        Row++;
        Array.Clear(_cells);
        return Guard(workbook.Read);
    }

    public CellKind KindOf(int column) => (uint)column < Width ? Cell(column).Kind : CellKind.Text;

    public string? CurrencyOf(int column) =>
        KindOf(column) != CellKind.Number || workbook.GetNumberFormatString(column, CultureInfo.InvariantCulture) is not { } format ? null
        : _currencies.TryGetValue(format, out string? currency) ? currency
        : _currencies[format] = ExcelCell.CurrencyIn(format);

    public bool IsQuoted(int column) => false;

    public void Dispose() => workbook.Dispose();

    /// <summary>The sizes that a zip declares are binding: .NET unpacks no more than that.</summary>
    private static void CheckSize(Stream file, bool zipped)
    {
        long held = file.Length;
        if (zipped)
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (zip.Entries.Sum(part => (double)part.Length) > Limits.UnzippedBytes)
            {
                throw Limits.Passed($"it unzips to more than {Limits.UnzippedBytes >> 20} MB");
            }

            held = zip.Entries.Any(part => part.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase))
                ? zip.Entries.Where(part => !part.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase))
                    .Sum(part => part.Length)
                : throw new BadInputException(new Problem(
                    "The file is a zip, but not an Excel workbook. Unzip it, or save it as xlsx or CSV."));
        }

        if (held > Limits.HeldBytes)
        {
            throw Limits.Passed($"more than {Limits.HeldBytes >> 20} MB of it would have to be unzipped into memory, which CSV avoids");
        }
    }

    // On a damaged workbook, the library throws whatever its parser happens to meet.
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not BadInputException)
        {
            throw new BadInputException(new Problem(failure is InvalidPasswordException
                ? "The workbook has a password. Save a copy without one."
                : Damaged));
        }
    }

    private (string? Text, CellKind Kind) Cell(int column) => _cells[column].Text is null ? Load(column) : _cells[column];

    private (string? Text, CellKind Kind) Load(int column) => _cells[column] = Guard(() => ExcelCell.Read(workbook, column));
}
