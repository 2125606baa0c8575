namespace AuditWorkflow.Host.Tests.Support;

internal static class Waiting
{
    // Only a guard against hanging: no test passes or fails on speed.
    private static readonly TimeSpan GiveUp = TimeSpan.FromMinutes(2);

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static async Task UntilAsync(Func<Task<bool>> condition, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string what = "")
    {
        DateTime end = DateTime.UtcNow + GiveUp;
        while (!await condition())
        {
            Assert.True(DateTime.UtcNow < end, $"Never came true: {what}");
            await Task.Delay(50, Cancel);
        }
    }
}
