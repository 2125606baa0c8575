namespace AuditWorkflow.Host.Tests.Faults;

public class CopyAndParkingTests(Site site)
{
    [Fact]
    public async Task Two_copies_of_every_role_racing_for_the_same_work_give_the_results_of_one()
    {
        (string, string)[] eager = [("sweep_seconds", "0.02"), TestServer.LoopbackWebhooks];
        await using Receiver subscriber = await Receiver.StartAsync();
        await using TestServer first = await site.NewServerAsync(eager);
        await using TestServer second = await TestServer.StartAsync(first.Postgres, eager);
        FieldTeam team = await FieldTeam.StartAsync(first.Admin, subscriber);

        for (int turn = 0; turn < 6; turn++)
        {
            team.Audit = team.Audit with { User = turn % 2 == 0 ? second.Admin : first.Admin };
            await team.RecordAsync(requests: 10, filesEach: 4);
        }

        await team.FinishAsync();

        await team.AssertPromisesKeptAsync(first.Postgres);
        Assert.Distinct(subscriber.Requests.Select(request => request.Id));
    }

    [Fact]
    public async Task Work_that_always_fails_is_parked_in_sight_blocks_no_other_audit_and_recovers()
    {
        await using TestServer server = await site.NewServerAsync(("sweep_seconds", "0.05"), ("parked_retry_seconds", "0.5"));
        Audit poisoned = await server.Admin.StartAsync(tape: Books.Tiny), healthy = await server.Admin.StartAsync(tape: Books.Tiny);
        await server.SqlAsync($"alter table audit.history add constraint poison check (audit_id <> '{poisoned.Id}')");
        async Task<JsonNode> OperationsAsync() => (await server.Admin.GetAsync("operations")).Json;

        await poisoned.RecordCurrentAsync("B1");
        await UntilAsync(async () => (await OperationsAsync())["parked"]!.AsArray().Count > 0);
        await healthy.RecordCurrentAsync("B1");

        Assert.Equal(["sampling.stop South census"], await healthy.SignalsAsync());
        JsonNode operations = await OperationsAsync(), parked = operations["parked"]!.AsArray().Single()!;
        Assert.Equal(
            (poisoned.Id, "estimator", 1), ((Guid)parked["auditId"]!, (string?)parked["service"], (int)operations["lag"]!["estimator"]!));
        Assert.Contains("poison", (string?)parked["error"], StringComparison.Ordinal);

        await server.SqlAsync("alter table audit.history drop constraint poison");
        Assert.Equal(["sampling.stop South census"], await poisoned.SignalsAsync());
        await UntilAsync(async () => (await OperationsAsync())["parked"]!.AsArray().Count == 0);
    }
}
