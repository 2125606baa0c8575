namespace AuditWorkflow.Statistics;

/// <summary>A loan as the lender's management information system (MIS) reports it.</summary>
public sealed record Loan(string Id, string Branch, string Officer, decimal Balance, int DaysOverdue, bool Rescheduled = false);
