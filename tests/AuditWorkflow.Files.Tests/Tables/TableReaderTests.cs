namespace AuditWorkflow.Files.Tests.Tables;

public class TableReaderTests
{
    private static readonly Field Rate = new("rate", "default rate", "pd") { Required = true };

    [Theory]
    [InlineData("year,rate\n2001,0.025\n2002,0.1")]
    [InlineData("Year;Default Rate\n2001;2,500%\n2002;10 %\nTotal;12,5%")]
    [InlineData("PD (%)\n2.5\n10")]
    public void Rates_are_fractions_however_they_are_written(string text) => Assert.Equal([0.025m, 0.1m], Rates(Read.File(text)));

    [Fact]
    public void A_workbooks_percentages_are_not_divided_twice() => Assert.Equal(
        [0.025m], Rates(new MemoryStream(Read.Workbook(new Sheet("Rates", ["PD %"], [[SheetCell.Percent(0.025)]])))));

    [Fact]
    public void Problems_are_given_by_row_and_header() => Assert.Equal(
        ["Row 2, PD: 'high' is not a number.", "Row 3, PD: This cell needs a value."],
        Read.Refused(() => Rates(Read.File("Year,PD\n2001,high\n2002,")), "PD").Problems.Select(problem => problem.ToString()));

    private static IReadOnlyList<decimal?> Rates(Stream file) => TableReader.Read(file, [Rate], row => row[Rate].Number()).Rows;
}
