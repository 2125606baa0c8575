using System.Diagnostics;

namespace AuditWorkflow.Host.Postgres;

/// <summary>What postmaster.pid says of the server that last ran a cluster.</summary>
internal sealed record PidFile(string Path, int ProcessId, int Port)
{
    public bool IsAlive
    {
        get
        {
            try
            {
                // A killed server that nobody has reaped still has its name, but no memory.
                using var process = Process.GetProcessById(ProcessId);
                return process.ProcessName == "postgres" && process.VirtualMemorySize64 > 0;
            }
            catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
            {
                return false;
            }
        }
    }

    public static PidFile? Read(string cluster)
    {
        string path = System.IO.Path.Combine(cluster, "postmaster.pid");
        try
        {
            return File.ReadAllLines(path) is [var id, _, _, var port, ..] && int.TryParse(id, out int processId)
                && int.TryParse(port, out int number)
                ? new PidFile(path, processId, number)
                : new PidFile(path, -1, 0);
        }
        catch (Exception absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    public void DeleteIfStale()
    {
        if (!IsAlive)
        {
            File.Delete(Path);
        }
    }
}
