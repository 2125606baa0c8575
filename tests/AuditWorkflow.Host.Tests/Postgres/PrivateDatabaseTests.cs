using System.Diagnostics;
using System.Text.RegularExpressions;
using AuditWorkflow.Host.Postgres;
using Npgsql;

namespace AuditWorkflow.Host.Tests.Postgres;

public sealed class PrivateDatabaseTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Data => _scratch.PathOf("my data's folder");

    private PidFile? Server => PidFile.Read(Path.Combine(Data, "postgres", "cluster"));

    [Fact]
    public async Task The_figures_survive_a_crash_and_a_restart_and_the_first_token_is_shown_once()
    {
        await using var program = new ProgramProcess(["serve", "--data", Data]);
        await program.ReadyAsync();
        await UntilAsync(() => Task.FromResult(program.Output.Contains("aw_", StringComparison.Ordinal)));
        string token = Regex.Match(program.Output, @"aw_\S+").Value;
        var known = new KnownAudit("calibrated-branch-stopped");
        Audit audit = await new Client(program.Address, token).StartAsync(known.Settings);
        await audit.RecordAsync(await File.ReadAllTextAsync(known.FindingsPath, Cancel));

        await program.KillAsync();
        Assert.True(Server?.IsAlive);
        program.StartAgain();
        await program.ReadyAsync();
        JsonNode afterCrash = await audit.SettledAsync();
        string signals = (await audit.GetAsync("signals")).Text;

        Assert.Equal(0, await program.StopAsync());
        Assert.Null(Server);
        program.StartAgain();
        await program.ReadyAsync();

        known.AssertMatches(afterCrash["scopes"]!.AsArray());
        Assert.Equal(afterCrash.ToJsonString(), (await audit.SettledAsync()).ToJsonString());
        Assert.Equal(signals, (await audit.GetAsync("signals")).Text);
        Assert.Single(Regex.Matches(program.Output, "aw_"));
        Assert.DoesNotContain(token, program.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_is_durable_local_behind_a_password_and_has_one_owner()
    {
        await using PrivatePostgres postgres = await PrivatePostgres.StartAsync(Data);

        Assert.Equal("on on 127.0.0.1", await TestPostgres.ExecuteAsync(
            postgres.ConnectionString,
            "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'), current_setting('listen_addresses'))"));
        await Assert.ThrowsAsync<PostgresException>(
            () => TestPostgres.ExecuteAsync(postgres.ConnectionString + ";Password=wrong", "select 1"));
        (await CommandLine.RunAsync("serve", "--data", Data)).Refused("in use by another audit-workflow");
    }

    [Fact]
    public async Task A_killed_database_comes_back_with_its_data()
    {
        await using PrivatePostgres postgres = await PrivatePostgres.StartAsync(Data);
        await TestPostgres.ExecuteAsync(postgres.ConnectionString, "create table kept as select 42 as answer");

        using (var server = Process.GetProcessById(Server!.ProcessId))
        {
            server.Kill();
        }

        await UntilAsync(() => Task.FromResult(!postgres.IsRunning));
        await postgres.EnsureRunningAsync();

        Assert.Equal(42, await TestPostgres.ExecuteAsync(postgres.ConnectionString, "select answer from kept"));
    }

    [Fact]
    public async Task Data_of_another_major_version_is_explained_and_left_alone()
    {
        Directory.CreateDirectory(Path.Combine(Data, "postgres", "cluster"));
        await File.WriteAllTextAsync(Path.Combine(Data, "postgres", "cluster", "PG_VERSION"), "9.6\n", Cancel);

        (await CommandLine.RunAsync("serve", "--data", Data)).Refused("belongs to PostgreSQL major version 9");

        Assert.Single(Directory.GetFiles(Data, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Missing_programs_come_with_how_to_install_them()
    {
        await using var program = new ProgramProcess(["serve", "--data", Data], [new("AUDIT_POSTGRES_BIN", _scratch.Folder)]);

        Assert.Equal(2, await program.ExitCodeAsync());
        Assert.Contains("apt-get install postgresql", program.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _scratch.Dispose();
}
