namespace AuditWorkflow.Services.Messaging;

/// <summary>A service that trails another stage through the store. A message only says when to look.</summary>
internal interface IFollower
{
    string Stage { get; }

    /// <summary>Does whatever the store shows to be undone. Must be harmless to repeat, and to run in two processes at once.</summary>
    Task CatchUpAsync(Guid auditId, CancellationToken cancel);
}
