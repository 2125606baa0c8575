namespace AuditWorkflow.Statistics;

/// <summary>A running total of loans. It is exact, so the order in which files are entered cannot change it.</summary>
internal struct Pile
{
    public int Loans { get; private set; }

    public decimal Balance { get; private set; }

    public decimal AtRisk { get; private set; }

    public readonly decimal Current => Balance - AtRisk;

    public void Add(decimal balance, bool atRisk) => Move(1, balance, atRisk);

    public void Remove(decimal balance, bool atRisk) => Move(-1, -balance, atRisk);

    private void Move(int loans, decimal balance, bool atRisk)
    {
        Loans += loans;
        Balance += balance;
        if (atRisk)
        {
            AtRisk += balance;
        }
    }
}
