namespace AuditWorkflow.Statistics;

/// <summary>What is known of one scope's loans. At and below the strata, this is what the estimators call a part.</summary>
internal sealed class Part
{
    public Ledger Ledger;

    /// <summary>Balances of counted loans that are at risk though the MIS says not, in pull order.</summary>
    public List<double> Hidden { get; private init; } = [];

    /// <summary>Balances of counted loans that are current though the MIS says not, in pull order.</summary>
    public List<double> FalseAlarms { get; private init; } = [];

    public double SquaresAtRisk { get; private set; }

    public double SquaresCurrent { get; private set; }

    /// <summary>Loans must come in pull order: these sums are not exact, and only a fixed order makes them repeatable.</summary>
    public void Observe(in PlannedLoan loan, bool atRisk)
    {
        double balance = (double)loan.Balance;
        SquaresAtRisk += atRisk ? balance * balance : 0;
        SquaresCurrent += atRisk ? 0 : balance * balance;
        if (atRisk != loan.MisAtRisk)
        {
            (atRisk ? Hidden : FalseAlarms).Add(balance);
        }
    }

    public void ForgetObservations()
    {
        (SquaresAtRisk, SquaresCurrent) = (0, 0);
        Hidden.Clear();
        FalseAlarms.Clear();
    }

    public Part Copy() => new()
    {
        Ledger = Ledger,
        Hidden = [.. Hidden],
        FalseAlarms = [.. FalseAlarms],
        SquaresAtRisk = SquaresAtRisk,
        SquaresCurrent = SquaresCurrent,
    };
}
