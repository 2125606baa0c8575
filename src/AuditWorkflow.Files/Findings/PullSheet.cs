using System.Globalization;
using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>The pull list as a sheet to fill in and send back. It shows nothing of the MIS's arrears, nor the order of the draw.</summary>
internal static class PullSheet
{
    private static readonly string[] Headers = ["loan_id", "branch", "officer", "days_overdue", "due_date", "paid_date", "missing", "note"];

    // As on a shelf, where L9 comes before L10.
    private static readonly StringComparer ShelfOrder = StringComparer.Create(CultureInfo.InvariantCulture, CompareOptions.NumericOrdering);

    public static Sheet Of(IEnumerable<FileToPull> files) => new(
        "Files to pull",
        Headers,
        files.OrderBy(file => file.Branch, ShelfOrder).ThenBy(file => file.Officer, ShelfOrder)
            .ThenBy(file => file.LoanId, ShelfOrder).ThenBy(file => file.LoanId, StringComparer.Ordinal)
            .Select(file => (SheetCell[])[file.LoanId, file.Branch, file.Officer, default, default, default, default, default]));
}
