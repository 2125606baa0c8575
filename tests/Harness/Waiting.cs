using System.Runtime.CompilerServices;

namespace AuditWorkflow.Harness;

internal static class Waiting
{
    // Only a guard against hanging: no test passes or fails on speed.
    private static readonly TimeSpan GiveUp = TimeSpan.FromMinutes(2);

    public static async Task UntilAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        DateTime end = DateTime.UtcNow + GiveUp;
        while (!await condition())
        {
            await (DateTime.UtcNow < end ? Task.Delay(50) : throw new TimeoutException($"Never came true: {what}"));
        }
    }
}
