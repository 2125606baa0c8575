using System.CommandLine;
using AuditWorkflow.Services.Intake;
using AuditWorkflow.Services.Settings;

namespace AuditWorkflow.Host.Commands;

/// <summary>Reads the files that commands are given, by the same rules as the API.</summary>
internal static class InputFiles
{
    public static Option<FileInfo> Option(string name, string description, bool required = false) =>
        new Option<FileInfo>(name) { Description = description, Required = required, HelpName = "FILE" }.AcceptExistingOnly();

    public static AuditSettings ReadSettings(FileInfo file) => Read(file, stream =>
    {
        AuditSettings settings = JsonInput.Read<AuditSettings>(stream);
        return SettingsValidator.Instance.Refuse(settings) is { } refusal ? throw new BadInputException(refusal.Problems) : settings;
    });

    public static Tape ReadTape(FileInfo file, AuditSettings settings) => Read(file, stream => TapeReader.Read(stream, settings.AsOf, settings.ToDesign()));

    /// <summary>The entries that intake would record for this sheet.</summary>
    public static IReadOnlyList<FindingEntry> ReadFindings(FileInfo file, LoanBook book, DateOnly asOf, bool skipSetAside = false) => Read(file, stream =>
    {
        List<FindingRow> rows = [.. FindingSheetReader.Read(stream).Where(row => !(skipSetAside && book.IsSetAside(row.LoanId)))];
        return new FindingRegister(book, asOf, chainOrigin: "").Decide(Submission.FromSheet(rows, by: ""), default).OrThrow().Entries;
    });

    /// <summary>Names the file in any refusal, since a command may be given several.</summary>
    public static T Read<T>(FileInfo file, Func<Stream, T> read)
    {
        using FileStream stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        try
        {
            return read(stream.CanSeek ? stream : Buffered(stream));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([new Problem($"{file.Name} was refused:"), .. refusal.Problems]);
        }
    }

    private static MemoryStream Buffered(Stream pipe)
    {
        var copy = new MemoryStream();
        pipe.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }
}
