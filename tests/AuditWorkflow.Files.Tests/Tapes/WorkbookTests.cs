using System.IO.Compression;

namespace AuditWorkflow.Files.Tests.Tapes;

public class WorkbookTests
{
    private static readonly string[] Headers = ["Loan ID", "Balance", "Due date"];

    /// <summary>
    /// Written by SheetJS: a cover sheet, a title, an id whose zeros are only a format, real dates and flags, and a total.
    /// </summary>
    public static byte[] Fixture(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));

    [Theory]
    [InlineData("tape.xls")]
    [InlineData("tape.xlsx")]
    public void A_workbook_gives_the_loans_of_the_clean_file(string name)
    {
        Tape tape = Read.Tape(Fixture(name));

        Assert.Equal(Read.CleanLoans, tape.Book.Loans);
        Assert.Equal([new(1, "above the header"), new(7, "total")], tape.Summary.SkippedRows);
        tape.Summary.Assumptions.Says("sheet 'Loans'");
    }

    [Fact]
    public void A_workbooks_own_numbers_are_never_ambiguous() => Assert.Equal(
        new Loan("123456789012", "All", "All", 1.234m, 27),
        Read.Tape(Workbook([123456789012, 1.234, new DateOnly(2026, 11, 3)]), "decimalMark=comma").Book.Loans[0]);

    [Fact]
    public void Ids_that_Excel_has_changed_are_refused()
    {
        Read.Refused(() => Read.Tape(Workbook([1234567890123456789, 1, default])), "digits are lost", row: 2);
        Read.Refused(() => Read.Tape(Workbook([new DateOnly(2026, 3, 1), 1, default])), "into the date", row: 2);
    }

    [Fact]
    public void Dates_that_Excel_converted_only_in_part_are_refused() => Read.Refused(
        () => Read.Tape(Workbook(["A", 1, new DateOnly(2026, 3, 11)], ["B", 1, "25/10/2026"])), "swapped", row: 3);

    [Fact]
    public void Of_two_sheets_of_loans_one_must_be_named()
    {
        byte[] workbook = Read.Workbook(new("North", Headers, [["A", 1, default]]), new("South", Headers, [["B", 2, default]]));

        Read.Refused(() => Read.Tape(workbook), "'North', 'South'");
        Read.Refused(() => Read.Tape(workbook, "sheet=East"), "no sheet 'East'");
        Assert.Equal((2, 1), (Read.Tape(workbook, "sheet=south").Summary.Balance, Read.Tape(workbook, "sheet=1").Summary.Balance));
    }

    [Theory]
    [InlineData("xl/worksheets/sheet1.xml", Limits.UnzippedBytes)]
    [InlineData("xl/sharedStrings.xml", Limits.HeldBytes)]
    public void A_workbook_that_would_unzip_too_large_is_refused_unread(string part, long limit)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            zip.CreateEntry("xl/workbook.xml");
            zip.CreateEntry(part);
        }

        const int SizeInDirectoryEntry = 24;
        byte[] bytes = file.ToArray();
        BitConverter.GetBytes((uint)(limit + 1)).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeInDirectoryEntry);

        Read.Refused(() => Read.Tape(bytes), $"{limit >> 20} MB");
    }

    private static byte[] Workbook(params SheetCell[][] rows) => Read.Workbook(new Sheet("Loans", Headers, rows));
}
