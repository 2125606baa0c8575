using System.Diagnostics;

namespace AuditWorkflow.Host.Postgres;

/// <summary>The folder that PostgreSQL works in, and the account that it works as.</summary>
internal sealed class ClusterHome(string folder)
{
    // PostgreSQL refuses to run as root, and another account may be unable to reach a folder under, say, /root. So it is handed
    // its folder as an open descriptor, and no permission outside that folder has to change.
    private const string Descriptor = "/proc/self/fd/9";
    private const string AsOwner =
        """
        exec 9<"$1" && owner=$(stat -Lc %u "$1") group=$(stat -Lc %g "$1") && shift && cd / &&
        exec setpriv --reuid="$owner" --regid="$group" --clear-groups "$@"
        """;

    private const string HandOver =
        """account=postgres; id postgres >/dev/null 2>&1 || account=nobody; [ "$(stat -Lc %u "$1")" != 0 ] || chown -R "$account:" "$1" """;

    private static bool IsRoot => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    public string PathOf(params string[] names) => Path.Combine([folder, .. names]);

    /// <summary>A path within the folder, as PostgreSQL's programs must be given it.</summary>
    public string ArgumentFor(string name) => Path.Combine(IsRoot ? Descriptor : folder, name);

    public async Task CreateAsync()
    {
        CreatePrivateFolder(folder);
        if (IsRoot)
        {
            (await Shell.RunAsync(new ProcessStartInfo("/bin/sh", ["-c", HandOver, "sh", folder])))
                .OrThrow($"{folder} could not be handed to PostgreSQL.");
        }
    }

    /// <summary>Readable by the folder's owner alone, and on the disk before this returns.</summary>
    public async Task WriteSecretAsync(string name, string secret)
    {
        await using (var file = new StreamWriter(CreatePrivateFile(PathOf(name))))
        {
            await file.WriteAsync(secret);
        }

        if (IsRoot)
        {
            (await Shell.RunAsync(new ProcessStartInfo("chown", [$"--reference={folder}", PathOf(name)])))
                .OrThrow($"{name} could not be handed to PostgreSQL.");
        }
    }

    public static FileStream CreatePrivateFile(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Options = FileOptions.WriteThrough };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        File.Delete(path);
        return new FileStream(path, options);
    }

    public static void CreatePrivateFolder(string path) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    public Task<Shell.Result> RunAsync(string program, params string[] arguments)
    {
        ProcessStartInfo command = IsRoot ? new("/bin/sh", ["-c", AsOwner, "sh", folder, program, .. arguments]) : new(program, arguments);

        // The server outlives a crash of ours, and has no use for our secrets or for settings meant for another cluster.
        foreach (string name in command.Environment.Keys
            .Where(name => name is ['P', 'G', ..] || name.StartsWith("AUDIT_", StringComparison.Ordinal)).ToList())
        {
            command.Environment.Remove(name);
        }

        command.Environment["LC_ALL"] = "C";
        return Shell.RunAsync(command);
    }
}
