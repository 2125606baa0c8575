using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Tests.Operations;

/// <summary>What is stored changes under services that are running.</summary>
public class RecoveryTests(Site site)
{
    [Fact]
    public async Task Findings_that_a_restore_took_away_are_recorded_when_they_are_sent_again()
    {
        using var scratch = new Scratch();
        await using TestServer server = await TestServer.StartAsync("", ("data", scratch.Folder));
        Audit audit = await server.Admin.StartAsync(tape: Books.Tiny);
        await audit.RecordCurrentAsync("A1");
        (await CommandLine.RunAsync("backup", scratch.PathOf("backup"), "--data", scratch.Folder)).Ok();
        await audit.RecordCurrentAsync("A2", "B1");
        Assert.Empty(await audit.PullListAsync());
        await audit.SignalsAsync();

        await server.Get<Database>().UseAsync(db => db.ExecuteAsync($"alter schema audit rename to lost"), Cancel);
        (await CommandLine.RunAsync("restore", scratch.PathOf("backup"), "--data", scratch.Folder)).Ok();

        Assert.Equal(["A2", "B1"], (await audit.PullListAsync()).Order());
        Assert.Equal(2, await audit.RecordAsync(new { loanId = "A2", daysOverdue = 10 }));
        Assert.Equal(3, await audit.RecordCurrentAsync("B1"));
        Assert.Equal(0.3, (double)(await audit.SettledAsync())["scopes"]![0]!["par"]!);
    }

    [Fact]
    public async Task A_rebuild_replaces_a_damaged_plan_that_a_running_server_holds()
    {
        await using TestServer server = await site.NewServerAsync();
        Audit audit = await server.Admin.StartAsync(tape: Books.Clean(1, 400));
        await audit.SettledAsync();
        string[] drawn = await audit.PullListAsync();
        await server.SqlAsync("update audit.strata set drawn = array(select generate_series(0, 399))");
        server.Get<WorkingSet>().Drop(audit.Id);
        Assert.NotEqual(drawn, await audit.PullListAsync());

        (await CommandLine.RunAsync("rebuild", "--postgres", server.Postgres)).Ok();

        Assert.Equal(drawn, await audit.PullListAsync());
    }

    [Fact]
    public async Task An_audit_that_cannot_be_rebuilt_is_named_and_holds_up_no_other()
    {
        await using TestServer server = await site.NewServerAsync();
        Audit damaged = await server.Admin.StartAsync(tape: Books.Tiny);
        await damaged.RecordCurrentAsync("A1");
        await server.SqlAsync("""update audit.mt_events set data = data || '{"loanId": "Q9"}' where type = 'file_audited'""");
        await server.Admin.StartAsync(tape: Books.Tiny);

        CommandLine run = await CommandLine.RunAsync("rebuild", "--postgres", server.Postgres);

        Assert.Equal((1, "Rebuilt 1 of 2 audits."), (run.ExitCode, run.Output.Trim()));
        Assert.Contains($"{damaged.Id}", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_stop_rule_waits_for_a_rebuilt_estimator_to_reach_what_was_already_signalled()
    {
        await using TestServer server = await site.NewServerAsync(("sweep_seconds", "86400"));
        Audit audit = await server.Admin.StartAsync(tape: Books.Tiny);
        await audit.RecordCurrentAsync("A1");
        await audit.RecordCurrentAsync("A2");
        await server.Get<AuditWorkflow.Services.Intake.Settlement>().WaitAsync(audit.Id, 2, Cancel);
        async Task CatchUpFromAsync(string positions)
        {
            await server.SqlAsync(positions);
            await server.Get<AuditWorkflow.Services.StopRule.StopRuleService>().CatchUpAsync(audit.Id, Cancel);
        }

        await CatchUpFromAsync("""
            update audit.positions set version = -1 where service = 'stop-rule';
            update audit.positions set version = 0 where service = 'estimator'
            """);
        await CatchUpFromAsync("update audit.positions set version = 2 where service = 'estimator'");

        Assert.Equal(["sampling.stop North census"], await audit.SignalsAsync());
    }

    [Fact]
    public async Task Going_back_to_a_replaced_administrator_token_leaves_the_present_one_in_force()
    {
        string postgres = await site.Postgres.NewDatabaseAsync();
        await (await TestServer.StartAsync(postgres, ("admin_token", "earlier"))).DisposeAsync();
        await (await TestServer.StartAsync(postgres)).DisposeAsync();

        await using TestServer server = await TestServer.StartAsync(postgres, ("admin_token", "earlier"));

        (await server.Admin.GetAsync("audits")).Ok();
        (await (server.Admin with { Token = "earlier" }).GetAsync("audits")).Refused(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task PostgreSQL_is_told_to_notice_a_host_that_vanishes() => Assert.Equal(
        "15", await site.Server.Get<Database>().UseAsync(db => db.ScalarAsync<string>($"show tcp_keepalives_idle"), Cancel));
}
