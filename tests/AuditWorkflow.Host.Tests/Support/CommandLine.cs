using AuditWorkflow.Host.Commands;

namespace AuditWorkflow.Host.Tests.Support;

/// <summary>What a command did, run inside the test's process.</summary>
internal sealed record CommandLine(int ExitCode, string Output, string Error)
{
    /// <summary>The output of a command that must have succeeded.</summary>
    public JsonNode Json => JsonNode.Parse(Ok().Output)!;

    public static async Task<CommandLine> RunAsync(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return new CommandLine(await Cli.RunAsync(args, output, error, Cancel), output.ToString(), error.ToString());
    }

    public CommandLine Ok()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Output}{Error}");
        return this;
    }

    public void Refused(string naming)
    {
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.Contains(naming, Error, StringComparison.Ordinal);
    }
}
