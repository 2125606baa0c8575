using AuditWorkflow.Services.Store;
using Microsoft.Extensions.Time.Testing;

namespace AuditWorkflow.Host.Tests.Services;

public class WorkingSetTests
{
    [Fact]
    public async Task An_idle_audit_leaves_memory_and_one_in_use_stays()
    {
        var clock = new FakeTimeProvider();
        using var workingSet = new WorkingSet(clock);
        Guid idle = Guid.NewGuid(), busy = Guid.NewGuid();
        Task<string> GetAsync(Guid audit, string loads) => workingSet.GetAsync(audit, () => Task.FromResult(loads));
        await GetAsync(idle, "first");

        for (int turn = 0; turn < 3; turn++)
        {
            await GetAsync(busy, "first");
            clock.Advance(WorkingSet.IdleLimit / 2);
        }

        Assert.Equal(("second", "first"), (await GetAsync(idle, "second"), await GetAsync(busy, "second")));
    }

    [Fact]
    public async Task A_failed_load_is_tried_again()
    {
        using var workingSet = new WorkingSet(TimeProvider.System);
        var audit = Guid.NewGuid();

        await Assert.ThrowsAsync<IOException>(() => workingSet.GetAsync<string>(audit, () => throw new IOException()));

        Assert.Equal("loaded", await workingSet.GetAsync(audit, () => Task.FromResult("loaded")));
    }
}
