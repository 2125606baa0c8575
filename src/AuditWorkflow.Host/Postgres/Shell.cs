using System.Diagnostics;

namespace AuditWorkflow.Host.Postgres;

internal static class Shell
{
    public static async Task<Result> RunAsync(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = command.RedirectStandardError = true;
        using Process process = Process.Start(command) ?? throw new IOException($"{command.FileName} did not start.");
        string[] said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Result(process.ExitCode == 0, string.Concat(said).Trim());
    }

    internal sealed record Result(bool Succeeded, string Output)
    {
        public void OrThrow(string failure)
        {
            if (!Succeeded)
            {
                throw new IOException($"{failure}{Environment.NewLine}{Output}");
            }
        }
    }
}
