using System.IO.Compression;

namespace AuditWorkflow.Host.Tests.Support;

internal static class Workbook
{
    /// <summary>All the XML in an xlsx file, to search through.</summary>
    public static string TextOf(byte[] xlsx)
    {
        using var zip = new ZipArchive(new MemoryStream(xlsx));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
