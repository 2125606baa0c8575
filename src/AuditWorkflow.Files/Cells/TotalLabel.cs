using System.Buffers;
using System.Text;

namespace AuditWorkflow.Files;

/// <summary>The words that reports put on a total row. A name can have them too, so they never decide alone.</summary>
internal static class TotalLabel
{
    private static readonly string[] Totals =
        ["total", "totals", "totales", "totais", "totaux", "subtotal", "subtotals", "sum", "suma", "soma", "somme", "итого", "всего"];
    private static readonly string[] Qualifiers = ["grand", "gran", "sub", "sous", "general", "geral", "overall"];
    private static readonly SearchValues<string> Stems = SearchValues.Create(
        ["tota", "sum", "som"], StringComparison.OrdinalIgnoreCase);

    /// <summary>As in "North Total".</summary>
    public static bool IsIn(ReadOnlySpan<char> text) =>
        (text.ContainsAny(Stems) || !Ascii.IsValid(text)) && Words.Of(text).Any(Totals.Contains);

    public static bool IsInRow(IGrid row) => Enumerable.Range(0, row.Width).Any(column => IsIn(row[column]));

    /// <summary>As in "Grand total:", with nothing else.</summary>
    public static bool IsAll(ReadOnlySpan<char> text) =>
        IsIn(text) && Words.Of(text).All(word => Totals.Contains(word) || Qualifiers.Contains(word));

    public static bool IsAllOfACell(IGrid row) => Enumerable.Range(0, row.Width).Any(column => IsAll(row[column]));
}
