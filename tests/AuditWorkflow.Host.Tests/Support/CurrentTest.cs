namespace AuditWorkflow.Host.Tests.Support;

internal static class CurrentTest
{
    public static CancellationToken Cancel => TestContext.Current.CancellationToken;
}
