using System.Text;

namespace AuditWorkflow.Files.Tests.Support;

internal static class Read
{
    public const string Header = "loan_id,branch,officer,balance,days_overdue,rescheduled\n";

    public const string Clean = Header + "007,North,Ana,1234.5,0,false\n008,North,José,200,45,true\nB9,São Tomé,Bo,1234567.25,3,false\n";

    public static DateOnly AsOf { get; } = new(2026, 11, 30);

    public static Loan[] CleanLoans { get; } =
    [
        new("007", "North", "Ana", 1234.5m, 0), new("008", "North", "José", 200, 45, true), new("B9", "São Tomé", "Bo", 1234567.25m, 3),
    ];

    public static MemoryStream File(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <param name="options">Such as "map=balance=Saldo" or "sheet=2".</param>
    public static ReadOptions Options(params string[] options) =>
        ReadOptions.Parse(name => options.Select(option => option.Split('=', 2)).Where(pair => pair[0] == name).Select(pair => pair[1]));

    public static Tape Tape(string text, params string[] options) => Tape(Encoding.UTF8.GetBytes(text), options);

    public static Tape Tape(byte[] bytes, params string[] options) =>
        TapeReader.Read(new MemoryStream(bytes), AsOf, new(), Options(options));

    /// <summary>A tape whose one varying column has these cells.</summary>
    public static string Column(string header, params string[] cells) =>
        $"Loan ID;{(header == "Balance" ? "DPD" : "Balance")};{header}\n" + string.Concat(cells.Select(
            (cell, row) => $"L{row:000};1;{cell}\n"));

    public static BadInputException Refused(Func<object> read, string naming, int? row = null)
    {
        BadInputException refusal = Assert.Throws<BadInputException>(read);
        Assert.Contains(refusal.Problems, problem => problem.ToString().Contains(naming, StringComparison.Ordinal)
            && (row is null || problem.Row == row));
        return refusal;
    }

    public static void Says(this IEnumerable<string> remarks, string words) =>
        Assert.Contains(remarks, remark => remark.Contains(words, StringComparison.Ordinal));

    public static byte[] Workbook(params Sheet[] sheets) =>
        SheetWriter.ToBytesAsync(SheetFormat.Xlsx, sheets, default).GetAwaiter().GetResult();
}
