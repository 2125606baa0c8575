using AuditWorkflow.Host.Commands;

namespace AuditWorkflow.Host.Calculators;

internal static class Printing
{
    /// <summary>Leaves out the figures that have no value.</summary>
    public static void WriteFigures(this Terminal terminal, string title, params (string Label, string Value)[] figures) =>
        terminal.WriteTable(
            [title, ""], figures.Where(figure => figure.Value.Length > 0).Select(figure => new[] { figure.Label, figure.Value }));

    public static void WriteNotes(this Terminal terminal, IEnumerable<string?> notes) => terminal.Output.WriteNotes(notes);

    public static void WriteNotes(this TextWriter writer, IEnumerable<string?> notes)
    {
        foreach (string note in notes.OfType<string>())
        {
            // A note may quote a file, whose text must not steer the terminal.
            writer.WriteLine(Terminal.Printable(note));
        }
    }

    public static string Or(this string figure, string otherwise) => figure.Length > 0 ? figure : otherwise;
}
