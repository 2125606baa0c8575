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
    public void Amounts_that_Excel_converted_only_in_part_are_refused()
    {
        byte[] workbook = Workbook(["A", 1.234, default], ["B", "2.500,50", default]);

        Read.Refused(() => Read.Tape(workbook), "thousands mark", row: 2);
        Assert.Equal(2501.734m, Read.Tape(workbook, "decimalMark=comma").Summary.Balance);
    }

    [Fact]
    public void An_error_cell_is_not_a_blank() => Read.Refused(
        () => Read.Tape(Edited(("""<c r="F4" s="2"><v>46356</v>""", """<c r="F4" t="e"><v>#N/A</v>"""))), "'#N/A' is not a date", row: 4);

    [Theory]
    [InlineData("&quot;$&quot;#,##0.00", "#,##0.00\\ [$€-407]", true)]
    [InlineData("[$KES]\\ #,##0", "£#,##0", true)]
    [InlineData("&quot;$&quot;#,##0.00", "[$USD-409] #,##0", false)]
    [InlineData("[$£-809]#,##0", "[$-409]#,##0.00\\ _€", false)]
    public void Currencies_that_only_formats_show_may_not_be_mixed(string first, string second, bool mixed)
    {
        byte[] workbook = Edited(
            ("</numFmts>", $"""<numFmt numFmtId="200" formatCode="{first}"/><numFmt numFmtId="201" formatCode="{second}"/></numFmts>"""),
            ("</cellXfs>", """<xf numFmtId="200" applyNumberFormat="1"/><xf numFmtId="201" applyNumberFormat="1"/></cellXfs>"""),
            ("""<c r="D4">""", """<c r="D4" s="3">"""),
            ("""<c r="D5">""", """<c r="D5" s="4">"""));

        if (mixed)
        {
            Read.Refused(() => Read.Tape(workbook), "currencies are mixed", row: 5);
        }
        else
        {
            Assert.Equal(Read.CleanLoans, Read.Tape(workbook).Book.Loans);
        }
    }

    [Fact]
    public void A_sheet_that_claims_billions_of_rows_is_refused_as_damaged()
    {
        const int CoversDimensions = 3249;
        byte[] whole = Fixture("tape.xls");

        Read.Refused(() => Read.Tape([.. whole[..CoversDimensions], .. ";@7"u8, .. whole[CoversDimensions..]]), "damaged");
    }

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

    /// <summary>The xlsx fixture with changes to its XML, for cells that our own writer never makes.</summary>
    private static byte[] Edited(params (string Old, string New)[] changes)
    {
        using var file = new MemoryStream();
        using (var whole = new ZipArchive(new MemoryStream(Fixture("tape.xlsx"))))
        using (var edited = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry part in whole.Entries)
            {
                using var from = new StreamReader(part.Open());
                using var to = new StreamWriter(edited.CreateEntry(part.FullName).Open());
                to.Write(changes.Aggregate(from.ReadToEnd(), (xml, edit) => xml.Replace(edit.Old, edit.New, StringComparison.Ordinal)));
            }
        }

        return file.ToArray();
    }

    private static byte[] Workbook(params SheetCell[][] rows) => Read.Workbook(new Sheet("Loans", Headers, rows));
}
