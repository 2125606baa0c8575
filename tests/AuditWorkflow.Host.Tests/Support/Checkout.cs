namespace AuditWorkflow.Host.Tests.Support;

/// <summary>The repository that the tests were built from.</summary>
internal static class Checkout
{
    private static readonly string Root = Above(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string file) => Path.Combine(Root, file);

    public static string Read(string file) => File.ReadAllText(PathOf(file));

    private static string Above(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "AuditWorkflow.sln")) ? folder.FullName : Above(folder.Parent!);
}
