using System.IO.Compression;
using System.Text;

namespace AuditWorkflow.Files.Tests.Writing;

public class SheetWriterTests
{
    private static readonly Sheet Mixed = new(
        "a/b", ["text", "n", "rate", "day"], [["=1+1", -2, SheetCell.Percent(0.02), new DateOnly(2026, 11, 30)], ["a;@b", double.NaN]]);

    [Fact]
    public async Task In_CSV_text_is_guarded_and_numbers_are_not() => Assert.Equal(
        "\uFEFFtext,n,rate,day\r\n'=1+1,-2,0.02,2026-11-30\r\n\"a;@b\",\r\n",
        Encoding.UTF8.GetString(await SheetWriter.ToBytesAsync(SheetFormat.Csv, [Mixed], TestContext.Current.CancellationToken)));

    [Fact]
    public void In_a_workbook_text_is_no_formula_and_each_sheet_gets_a_name_that_Excel_allows()
    {
        using var zip = new ZipArchive(new MemoryStream(Read.Workbook(Mixed, Mixed)));
        string Part(string name) => new StreamReader(zip.GetEntry(name)!.Open()).ReadToEnd();

        Assert.Contains(">=1+1</t>", Part("xl/worksheets/sheet2.xml"), StringComparison.Ordinal);
        Assert.DoesNotContain("<f>", Part("xl/worksheets/sheet2.xml"), StringComparison.Ordinal);
        Assert.Contains("name=\"a b 2\"", Part("xl/workbook.xml"), StringComparison.Ordinal);
    }
}
