using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>
/// Sorts loans by id, which also brings duplicates together. Comparing millions of scattered strings is slow, so numbers go first.
/// </summary>
internal static class IdOrder
{
    /// <param name="duplicate">Is told the index of the first loan with an id, and that of a later one.</param>
    /// <returns>Indexes of the loans, in ordinal order of id and then in their own order.</returns>
    public static int[] Of(List<Loan> loans, Action<int, int> duplicate)
    {
        int shared = loans.Count == 0 ? 0 : loans.Min(loan => loan.Id.AsSpan().CommonPrefixLength(loans[0].Id));
        int[] order = [.. Enumerable.Range(0, loans.Count)];
        ulong[] keys = Array.ConvertAll(order, index => Key(loans[index].Id.AsSpan(shared)));
        Array.Sort(keys, order);
        for (int start = 0, end = 1; end <= keys.Length; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
            {
                if (end - start > 1)
                {
                    SortTies(order.AsSpan(start..end), loans, duplicate);
                }

                start = end;
            }
        }

        return order;
    }

    private static void SortTies(Span<int> ties, List<Loan> loans, Action<int, int> duplicate)
    {
        ties.Sort((one, other) => string.CompareOrdinal(loans[one].Id, loans[other].Id) is not 0 and int sign ? sign : one - other);
        for (int i = 1, first = 0; i < ties.Length; i++)
        {
            first = loans[ties[i]].Id == loans[ties[first]].Id ? first : i;
            if (first != i)
            {
                duplicate(ties[first], ties[i]);
            }
        }
    }

    /// <summary>Nine ASCII characters of seven bits each. Any other character ends the key, above all that are ASCII.</summary>
    private static ulong Key(ReadOnlySpan<char> id)
    {
        const int Length = 9, Beyond = 0x7F;
        ulong key = 0;
        for (int i = 0; i < Length && i < id.Length && (i == 0 || id[i - 1] < Beyond); i++)
        {
            key |= (ulong)Math.Min((int)id[i], Beyond) << (7 * (Length - 1 - i));
        }

        return key;
    }
}
