namespace AuditWorkflow.Statistics;

/// <summary>Why a loan may take no part in an extrapolation.</summary>
public enum Screen
{
    TooLarge,
    TooSmall,
    FullyProvisioned,
}

/// <summary>The thresholds of Penikas (2024), section 1.2. A loan exactly on a threshold of balance stays in.</summary>
public sealed record HomogeneityScreens
{
    /// <summary>The lender's own capital. Without it no loan is too large.</summary>
    public decimal? Capital { get; init; }

    public double CapitalShare { get; init => field = Require.Within(value, 0, 1); } = 0.05;

    /// <summary>The default is the paper's, and is in roubles.</summary>
    public decimal LeastBalance { get; init; } = 1000;

    public double FullProvision { get; init => field = Require.Within(value, 0, 1); } = 1;

    /// <summary>The share of all assets that the loans kept must exceed. Otherwise every loan is to be inspected.</summary>
    public double AssetShare { get; init => field = Require.Within(value, 0, 1); } = 0.7;

    /// <param name="provision">What the lender has already set aside, as a share of the balance, if that is known.</param>
    public IEnumerable<Screen> Excluding(decimal balance, double? provision) => Enum.GetValues<Screen>().Where(screen => screen switch
    {
        Screen.TooLarge => balance > Capital * (decimal)CapitalShare,
        Screen.TooSmall => balance < LeastBalance || balance <= 0,
        _ => provision >= FullProvision,
    });

    public bool CoversEnough(decimal keptBalance, decimal assets) => keptBalance > assets * (decimal)AssetShare;
}
