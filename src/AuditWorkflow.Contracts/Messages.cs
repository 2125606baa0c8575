namespace AuditWorkflow.Contracts;

// Each of these tells the next service that the store has news. One may come twice, late or never, and no harm is done.

public sealed record PlanRequested(Guid AuditId);

public sealed record PlanDrawn(Guid AuditId);

public sealed record FindingsRecorded(Guid AuditId, long Version);

public sealed record BoundsUpdated(Guid AuditId, long Version);

/// <summary>Bounds, stop states and signals all reflect this version.</summary>
public sealed record StopRuleApplied(Guid AuditId, long Version);
