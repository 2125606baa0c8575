using System.Text.RegularExpressions;

namespace AuditWorkflow.Files;

/// <summary>What is left of a header when its spelling is set aside. Headers that share a key mean the same.</summary>
internal static partial class HeaderKeys
{
    private const int Longest = 120;

    private static readonly HashSet<string> Particles =
        ["de", "del", "do", "da", "du", "des", "d", "l", "la", "el", "en", "em", "of", "in", "the"];
    private static readonly HashSet<string> NumberWords = ["n", "no", "nr", "nro", "num", "number", "numero"];

    public static string[] Of(string header)
    {
        if (header.Length > Longest)
        {
            return [];
        }

        string withoutUnits = Aside().Replace(
            header, aside => aside.Length < header.Length && IsUnit(aside.Groups[1].Value) ? " " : aside.Value);
        string[] words = Words.Of(withoutUnits.Replace("#", " no ", StringComparison.Ordinal));
        IEnumerable<string> telling = words.Where(word => !Particles.Contains(word))
            .Select(word => NumberWords.Contains(word) ? "no" : word);
        return [.. ((string[])[string.Concat(words), string.Concat(telling)]).Where(key => key.Length > 0)];
    }

    /// <summary>"Balance (USD)" is the balance. "Balance (overdue)" is not.</summary>
    private static bool IsUnit(string aside) => Currencies.Identify(aside, leads: true) is not null
        || string.Concat(Words.Of(aside)) is "" or "yn" or "yesno" or "sn" or "sino" or "simnao" or "on" or "ouinon" or "dpd";

    [GeneratedRegex(@"[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Aside();
}
