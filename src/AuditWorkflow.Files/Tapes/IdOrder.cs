using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

/// <summary>Sorts loans by id, which also brings duplicates together. Comparing millions of scattered strings is slow, so numbers go first.</summary>
internal static class IdOrder
{
    /// <returns>Indexes of the loans, in ordinal order of id and then in their own order.</returns>
    public static int[] Of(List<Loan> loans)
    {
        int shared = loans.Count == 0 ? 0 : loans.Min(loan => loan.Id.AsSpan().CommonPrefixLength(loans[0].Id));
        int[] order = [.. Enumerable.Range(0, loans.Count)];
        ulong[] keys = Array.ConvertAll(order, index => Key(loans[index].Id.AsSpan(shared)));
        Array.Sort(keys, order);

        Comparison<int> byId = (one, other) => string.CompareOrdinal(loans[one].Id, loans[other].Id) is not 0 and int sign ? sign : one - other;
        for (int start = 0, end; start < keys.Length; start = end)
        {
            end = keys.AsSpan(start).IndexOfAnyExcept(keys[start]) is >= 0 and int run ? start + run : keys.Length;
            order.AsSpan(start..end).Sort(byId);
        }

        return order;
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
