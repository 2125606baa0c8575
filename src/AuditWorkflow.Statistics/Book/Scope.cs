namespace AuditWorkflow.Statistics;

/// <summary>From the widest to the narrowest.</summary>
public enum Level
{
    Portfolio,
    Branch,
    Officer,
}

/// <summary>The portfolio, a branch, or an officer within a branch. The same name in two branches is two officers.</summary>
public readonly record struct Scope(string? Branch, string? Officer)
{
    public static Scope Portfolio => default;

    public Level Level => Branch is null ? Level.Portfolio : Officer is null ? Level.Branch : Level.Officer;

    /// <summary>The scope at <paramref name="level"/> that holds the loan.</summary>
    public static Scope Of(Loan loan, Level level) =>
        new(level >= Level.Branch ? loan.Branch : null, level == Level.Officer ? loan.Officer : null);

    /// <summary>Whether <paramref name="other"/> is this scope or lies within it.</summary>
    public bool Contains(Scope other) => (Branch is null || Branch == other.Branch) && (Officer is null || Officer == other.Officer);

    public override string ToString() => Level switch
    {
        Level.Portfolio => "the portfolio",
        Level.Branch => $"branch {Branch}",
        _ => $"officer {Officer} of branch {Branch}",
    };
}
