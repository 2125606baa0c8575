using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

internal sealed record Tape(LoanBook Book, TapeSummary Summary);

internal sealed record SetAsideLoan(int Row, string LoanId, string Reason);

/// <summary>How a tape was read.</summary>
/// <param name="Sha256">Of the file.</param>
internal sealed record TapeSummary(
    int Loans, decimal Balance, double MisPar, int Branches, int Officers, IReadOnlyList<SetAsideLoan> SetAside, string Sha256)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
