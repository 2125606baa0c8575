namespace AuditWorkflow.Statistics;

/// <summary>Where the MIS is made to be wrong.</summary>
public enum Scenario
{
    None,

    /// <summary>Any current loan is as likely as any other to hide arrears.</summary>
    Even,

    /// <summary>Arrears hide in the smallest quarter of the current loans.</summary>
    SmallLoans,

    /// <summary>Arrears hide in the largest quarter of the current loans.</summary>
    LargeLoans,

    /// <summary>A few officers hide arrears in about a fifth of their current loans.</summary>
    FewOfficers,

    /// <summary>As <see cref="Even"/>, with as many false alarms again, or as many as the book allows.</summary>
    BothDirections,
}

/// <summary>Invents the paper files of a book whose real ones are not known.</summary>
public static class StagedErrors
{
    /// <summary>Beyond this, a quarter of the loans could not hold the errors.</summary>
    public const double MostShare = 0.2;

    private const int Quarters = 4, LoansPerHiddenLoan = 5;

    /// <param name="share">Of all loans, the share that hide arrears.</param>
    /// <returns>What each loan's file shows.</returns>
    public static Func<Loan, Finding> Stage(LoanBook book, SamplingDesign design, Scenario scenario, double share, string seed)
    {
        int errors = (int)Math.Round(Require.Within(share, 0, MostShare, nameof(share)) * book.Loans.Length);
        var lottery = new QuickLottery(seed, "errors");
        Loan[] current = lottery.Shuffle(book.Loans.Where(loan => !design.IsAtRisk(loan)));
        int quarter = Math.Max(errors, current.Length / Quarters);
        IEnumerable<Loan> suspects = scenario switch
        {
            Scenario.None => [],
            Scenario.SmallLoans => current.OrderBy(loan => loan.Balance).Take(quarter),
            Scenario.LargeLoans => current.OrderByDescending(loan => loan.Balance).Take(quarter),
            Scenario.FewOfficers => OfAFewOfficers(current, errors * LoansPerHiddenLoan, lottery),
            _ => current,
        };

        // A missing file is at risk whatever the design's threshold of days.
        Dictionary<string, Finding> wrong = lottery.Shuffle(suspects).Take(errors).ToDictionary(loan => loan.Id, _ => Finding.MissingFile);
        if (scenario == Scenario.BothDirections)
        {
            Finding paid = Finding.Overdue(0);
            IEnumerable<Loan> curable = book.Loans.Where(loan => design.IsAtRisk(loan) && !design.IsAtRisk(loan, paid));
            foreach (Loan loan in lottery.Shuffle(curable).Take(errors))
            {
                wrong[loan.Id] = paid;
            }
        }

        return loan => wrong.GetValueOrDefault(loan.Id, Finding.Overdue(Math.Max(0, loan.DaysOverdue)));
    }

    private static List<Loan> OfAFewOfficers(Loan[] loans, int wanted, QuickLottery lottery)
    {
        List<Loan> theirs = [];
        foreach (IGrouping<Scope, Loan> officer in lottery.Shuffle(loans.GroupBy(loan => Scope.Of(loan, Level.Officer))))
        {
            if (theirs.Count < wanted)
            {
                theirs.AddRange(officer);
            }
        }

        return theirs;
    }
}
