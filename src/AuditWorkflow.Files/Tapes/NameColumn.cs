using System.Text;

namespace AuditWorkflow.Files;

/// <summary>The branches or the officers of a tape. Each spelling is kept once, and spellings of one name are made one.</summary>
internal sealed class NameColumn(Column column, string noun)
{
    public const string Unassigned = "Unassigned", Everyone = "All";

    private const int MostExamples = 5;

    private readonly Dictionary<string, Spelling> _spellings = [];
    private readonly Occurrences _blanks = new();

    // Fineract puts dots before a branch to show its depth.
    private readonly bool _indented = string.Concat(Words.Of(column.Header)) == "officebranch";

    public string Read()
    {
        if (!column.Exists)
        {
            return Everyone;
        }

        ReadOnlySpan<char> text = column.Span;
        if (_indented && text.StartsWith('.'))
        {
            column.Table.Assume("The dots that show a branch's depth were taken off its name.");
            text = Words.Trim(text.TrimStart('.'));
        }

        if (text.IsEmpty)
        {
            _blanks.Add(column.Table.Row);
            text = Unassigned;
        }

        if (!_spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out Spelling? spelling))
        {
            string written = text.ToString();
            if (FaultIn(written) is { } fault)
            {
                column.Refuse(fault);
                return Unassigned;
            }

            _spellings[written] = spelling = new Spelling(written.Normalize().Replace('\u00A0', ' '), column.Table.Row);
        }

        spelling.Loans++;
        return spelling.Name;
    }

    /// <summary>For each spelling that gives way, the one that stands: the commonest, whatever the order of the rows.</summary>
    public Dictionary<string, string> Respellings()
    {
        Dictionary<string, string> changes = [];
        foreach (var name in _spellings.Values.GroupBy(spelling => Identity(spelling.Name)))
        {
            string[] spellings =
            [
                .. name.GroupBy(spelling => spelling.Name, spelling => spelling.Loans)
                    .OrderByDescending(spelling => spelling.Sum())
                    .ThenByDescending(spelling => spelling.Key.Any(char.IsUpper) && spelling.Key.Any(char.IsLower))
                    .ThenBy(spelling => spelling.Key, StringComparer.Ordinal)
                    .Select(spelling => spelling.Key),
            ];
            foreach (string other in spellings.Skip(1))
            {
                changes[other] = spellings[0];
            }
        }

        if (changes.Count > 0)
        {
            IEnumerable<string> examples = changes.Take(MostExamples)
                .Select(change => $"{Words.Quote(change.Key)} as {Words.Quote(change.Value)}");
            string more = changes.Count > MostExamples ? $", and {changes.Count - MostExamples} more" : "";
            column.Table.Assume($"Spellings of one {noun} were read as one: {string.Join(", ", examples)}{more}.");
        }

        return changes;
    }

    public IEnumerable<string> Warnings() => column.Exists
        ? _blanks.Tell(rows => $"The {noun} is blank in {rows}, and is read as '{Unassigned}'.").Concat(NearTwins()).Concat(LoneTotals())
        : [$"No column was recognised as the {noun}, so there is one {noun}, '{Everyone}'. If the tape has one, map it as {noun}=Header."];

    private static string Identity(string name) => name.Normalize(NormalizationForm.FormKC).ToUpperInvariant();

    private static string? FaultIn(string name) =>
        name.Any(IsNotText) ? $"{Words.Quote(name)} has control characters. Type the name again."
        : name.Normalize().Length > Limits.NameCharacters ? $"A name has at most {Limits.NameCharacters} characters."
        : ExcelCell.IsError(name) ? $"{name} is an Excel error, not a name. Repair the formula, or leave the cell empty."
        : null;

    private static bool IsNotText(char c) => (char.IsControl(c) && c is not ('\n' or '\t')) || c == '\uFFFE';

    /// <summary>Names that differ only in accents, punctuation or inner spaces may be two people, so they are left apart.</summary>
    private IEnumerable<string> NearTwins() => _spellings.Values.Select(spelling => spelling.Name).DistinctBy(Identity)
        .GroupBy(name => string.Concat(Words.Of(name)))
        .Where(twins => twins.Key.Length > 0 && twins.Skip(1).Any())
        .Take(MostExamples)
        .Select(twins => $"{Words.List(twins)} look like one {noun}, but are kept apart. If they are one, spell them alike.");

    /// <summary>A total that has a count for an id, and does not add up, cannot be told from a loan.</summary>
    private IEnumerable<string> LoneTotals() => _spellings.Values
        .Where(spelling => spelling.Loans == 1 && TotalLabel.IsIn(spelling.Name))
        .Take(MostExamples)
        .Select(lone => $"Only row {lone.Row} has the {noun} {Words.Quote(lone.Name)}. It is kept as a loan. If it is a total, remove it.");

    private sealed record Spelling(string Name, int Row)
    {
        public int Loans { get; set; }
    }
}
