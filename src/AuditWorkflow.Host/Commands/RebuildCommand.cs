using System.CommandLine;
using AuditWorkflow.Host.Postgres;
using AuditWorkflow.Host.Server;
using AuditWorkflow.Services.Store;

namespace AuditWorkflow.Host.Commands;

internal sealed class RebuildCommand : Command
{
    private readonly ServerFlags _flags = new();

    public RebuildCommand()
        : base("rebuild", "Remake plans, bounds and their history from the log. No notification is sent again.")
    {
        this.AddOptions(_flags.Data, _flags.Postgres);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancel)
    {
        await using DatabaseLink link = await DatabaseLink.OpenAsync(ServerOptions.From(_flags.Read(parsed)));

        // The services are called directly and never started, so nothing reaches a bus or a subscriber.
        await using ServiceProvider services = new ServiceCollection().AddLogging().AddSingleton<Rebuilder>()
            .AddAuditServices(new ServiceOptions { Postgres = link.ConnectionString })
            .BuildServiceProvider();
        Database database = services.GetRequiredService<Database>();
        await database.PrepareAsync(_ => Task.CompletedTask, cancel);

        var terminal = new Terminal(parsed);
        List<Guid> audits = await database.UseAsync(db => db.ListLoggedAuditsAsync(), cancel);
        int failed = 0;
        foreach (Guid auditId in audits)
        {
            try
            {
                await services.GetRequiredService<Rebuilder>().RebuildAsync(auditId, cancel);
            }
            catch (Exception damage) when (!cancel.IsCancellationRequested && !Database.IsUnavailable(damage))
            {
                failed++;
                await terminal.Error.WriteLineAsync($"Audit {auditId} could not be rebuilt: {damage.Message}");
            }
        }

        await terminal.Output.WriteLineAsync($"Rebuilt {audits.Count - failed} of {audits.Count} audits.");
        return failed == 0 ? ExitCode.Done : ExitCode.CheckFailed;
    }
}
