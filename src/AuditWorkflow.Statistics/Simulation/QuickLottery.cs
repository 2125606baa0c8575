namespace AuditWorkflow.Statistics;

/// <summary>
/// Tickets from the SplitMix64 generator, for simulations, where a hash for every loan of every run would take most of the time.
/// Each seed and purpose has a stream of its own, the same on every machine.
/// </summary>
internal sealed class QuickLottery(string seed, string purpose)
{
    private ulong _state = BitConverter.DoubleToUInt64Bits(Lottery.Ticket(seed, purpose));

    /// <summary>Strictly between 0 and 1, like <see cref="Lottery.Ticket"/>.</summary>
    public double Next()
    {
        ulong bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((long)((bits ^ (bits >> 31)) >> 12) + 0.5) / (1L << 52);
    }

    public T[] Shuffle<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Next())];
}
