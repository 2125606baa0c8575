using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace AuditWorkflow.Services.Evidence;

/// <summary>
/// Links every finding and correction to all that came before it. docs/evidence.md gives the recipe to third parties,
/// and stored hashes depend on it: it must never change.
/// </summary>
internal static class HashChain
{
    /// <summary>What the first entry links to: the audit, its loans, its settings and its seed.</summary>
    public static string Origin(Guid auditId, AuditSettings settings, TapeLoaded tape, AuditStarted start) => Hash(
        auditId, tape.Sha256, tape.LoansSha256, start.Seed, start.SeedOrigin, start.By, start.At,
        settings.Name, settings.AsOf, settings.Level, settings.Confidence, settings.Margin, settings.Method, settings.ParDays,
        settings.RescheduledAtRisk, settings.LargeLoanBalance, settings.LargeLoanCount, settings.StopWhen, settings.PullOrder,
        settings.MinimumSample.Correlation, settings.MinimumSample.CorrelationIs, settings.MinimumSample.Difference,
        settings.MinimumSample.Significance, settings.MinimumSample.Power);

    public static string Link(string previous, FindingEntry entry) => Hash(
        previous, entry.Version, entry.SubmissionEnd, entry.LoanId, entry.DaysOverdue, entry.DueDate, entry.PaidDate, entry.Note,
        (entry as FindingCorrected)?.Reason, entry.By, entry.At);

    // Each field is preceded by its length, so that no text can pass for two fields.
    private static string Hash(params ReadOnlySpan<object?> fields)
    {
        var text = new StringBuilder(256);
        foreach (object? field in fields)
        {
            string value = Spell(field);
            text.Append(CultureInfo.InvariantCulture, $"{Encoding.UTF8.GetByteCount(value)}:{value},");
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())));
    }

    private static string Spell(object? field) => field switch
    {
        bool flag => flag ? "true" : "false",
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.UtcDateTime.ToString("O", CultureInfo.InvariantCulture),
        double rate => ((decimal)rate).ToString(CultureInfo.InvariantCulture),
        _ => Convert.ToString(field, CultureInfo.InvariantCulture) ?? "",
    };
}
