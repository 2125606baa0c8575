namespace AuditWorkflow.Statistics;

/// <summary>What one part adds to a scope's bounds, as amounts. Parts are independent, so their tallies add.</summary>
/// <param name="Raw">The estimate before it is kept within the floor and the ceiling.</param>
/// <param name="Weight">What one more discrepancy would stand for. A scope takes the largest among its parts.</param>
/// <param name="Up">What could make the true amount higher.</param>
/// <param name="Down">What could make it lower.</param>
internal readonly record struct Tally(int Parts, double Estimate, double Raw, double Weight, Doubt Up, Doubt Down)
{
    public static Tally operator +(in Tally a, in Tally b) =>
        new(a.Parts + b.Parts, a.Estimate + b.Estimate, a.Raw + b.Raw, Math.Max(a.Weight, b.Weight), a.Up + b.Up, a.Down + b.Down);
}

/// <summary>The uncertainty on one side of an estimate.</summary>
/// <param name="Unseen">The errors of the MIS in this direction that the counted ones stand for.</param>
/// <param name="Open">Balance that no sample speaks for yet.</param>
/// <param name="Allowance">Cover for the bias of stopping early.</param>
internal readonly record struct Doubt(double Unseen, double Variance, double Open, double Allowance)
{
    public static Doubt operator +(in Doubt a, in Doubt b) =>
        new(a.Unseen + b.Unseen, a.Variance + b.Variance, a.Open + b.Open, a.Allowance + b.Allowance);
}

/// <summary>How far a stratum's count has gone.</summary>
/// <param name="Tau">The sum, over counted loans, of one over the balance that was left to draw from.</param>
/// <param name="Exhausted">Whether the whole pull order is counted.</param>
internal readonly record struct Depth(double Tau, bool Exhausted)
{
    /// <summary>The depth once the next loan of <paramref name="uncounted"/> is counted.</summary>
    public Depth After(in Pile uncounted) => new(Tau + (1 / (double)uncounted.Balance), uncounted.Loans == 1);
}
