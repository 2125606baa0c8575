using AuditWorkflow.Host.Access;
using AuditWorkflow.Services.Intake;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Api;

/// <summary>A signal as one member may see it: the figures are null for an auditor, whose check is blind.</summary>
internal sealed record SignalView(
    Guid Id,
    string Type,
    string Level,
    string? Branch,
    string? Officer,
    string? Reason,
    string Explanation,
    DateTimeOffset At,
    long Sequence,
    long Version,
    string ChainHead,
    int Recorded,
    double? Par,
    double? Lower,
    double? Upper)
{
    public static IEnumerable<SignalView> For(Visit visit, IEnumerable<Signal> signals)
    {
        bool blind = !visit.May(Permission.SeeEstimates);
        double? Figure(double rate) => blind ? null : rate;

        return signals.Where(signal => visit.Membership?.Covers(signal.Branch) == true).Select(signal => new SignalView(
            signal.Id, signal.Type, signal.Level, signal.Branch, signal.Officer, signal.Reason,
            SignalWords.Why(signal, visit.Audit.Settings.Margin, blind), signal.At, signal.Sequence, signal.Version,
            signal.ChainHead, signal.Recorded, Figure(signal.Par), Figure(signal.Lower), Figure(signal.Upper)));
    }
}

internal static class SignalRoutes
{
    public static void MapSignals(this RouteGroupBuilder audit) =>
        audit.MapGet("/signals", ListAsync).WithSummary("Stop and resume signals, oldest first").Needs(Permission.Follow);

    private static async Task<Page<SignalView>> ListAsync(Visit visit, uint? after, int? limit, Database database, CancellationToken cancel)
    {
        int size = RequestInput.PageSize(limit, usual: 1000, most: 100_000);
        List<Signal> signals = await database.UseAsync(db => db.ReadSignalsAsync(visit.AuditId, after ?? 0, size + 1), cancel);
        return new Page<SignalView>(
            [.. SignalView.For(visit, signals.Take(size))], signals.Count > size ? $"{signals[size - 1].Sequence}" : null);
    }
}
