namespace AuditWorkflow.Statistics;

/// <summary>
/// An audit under way: takes findings one at a time, and says what they show. Its figures depend on the current findings alone,
/// to the last bit, and never on the order of entry. Not safe for use by several threads at once.
/// </summary>
public sealed class Sample
{
    private readonly ScopeTree _tree;
    private readonly Level _strataLevel;
    private readonly Estimator _estimator;
    private readonly bool?[] _found;

    // These three are indexed by scope. A standing is kept from the strata up, until a finding within its scope outdates it.
    private readonly Part[] _parts;
    private readonly StratumSample?[] _strata;
    private readonly (Tally Tally, bool Stopped)?[] _standings;

    public Sample(SamplingPlan plan)
    {
        (Plan, _tree, _strataLevel, _estimator) = (plan, plan.Book.Tree, plan.Design.Level, Estimator.For(plan.Design));
        _found = new bool?[plan.Book.Loans.Length];
        _parts = [.. plan.OpeningLedgers.Select(ledger => new Part { Ledger = ledger })];
        _strata = new StratumSample?[_parts.Length];
        _standings = new (Tally, bool)?[_parts.Length];

        var rule = new StopRule(plan.Design, _estimator);
        foreach (Stratum stratum in plan.Strata)
        {
            int scope = _tree.IndexOf(stratum.Scope);
            _strata[scope] = new StratumSample(stratum, _parts[scope], plan, _found, rule);
        }

        Strata = [.. _strata.OfType<StratumSample>()];
    }

    public SamplingPlan Plan { get; }

    internal StratumSample[] Strata { get; }

    /// <summary>Records what a loan's file shows, in place of any earlier finding for it.</summary>
    /// <returns>The loan.</returns>
    /// <exception cref="ArgumentException">The loan is unknown or set aside.</exception>
    public Loan Record(string loanId, Finding finding)
    {
        int index = Plan.Book.IndexOf(loanId);
        Loan loan = index >= 0 ? Plan.Book.Loans[index] : throw new ArgumentException($"Loan {loanId} is not under audit.", nameof(loanId));
        Record(index, Plan.Design.IsAtRisk(loan, finding));
        return loan;
    }

    public ScopeEstimate Estimate(Scope scope) => Estimate(_tree.IndexOf(scope));

    /// <summary>Every scope, in the order of <see cref="LoanBook.Scopes"/>.</summary>
    public IReadOnlyList<ScopeEstimate> Estimates() => [.. Enumerable.Range(0, _parts.Length).Select(Estimate)];

    /// <summary>How many of a scope's recorded files do not count yet, because they lie past a gap in the pull order.</summary>
    public int WaitingIn(Scope scope)
    {
        ref readonly Ledger ledger = ref _parts[_tree.IndexOf(scope)].Ledger;
        int certainRecorded = ledger.Rescheduled.Loans + ledger.Large.Loans - ledger.OpenCertain.Loans;
        return ledger.Recorded.Loans - certainRecorded - ledger.Counted.Loans;
    }

    /// <summary>The scopes whose estimates a finding in this stratum can move: itself, those within it, and those around it.</summary>
    public IEnumerable<Scope> ScopesMovedBy(Scope stratum)
    {
        IEnumerable<Scope> around = new[] { Scope.Portfolio, stratum with { Officer = null } }.Take((int)stratum.Level);
        return around.Concat(_tree.Scopes.Skip(_tree.IndexOf(stratum)).TakeWhile(stratum.Contains));
    }

    internal void Record(int loan, bool atRisk)
    {
        bool? before = _found[loan];
        if (before == atRisk)
        {
            return;
        }

        _found[loan] = atRisk;
        StratumSample stratum = StratumOf(loan);
        PlannedLoan planned = Plan[loan];
        bool counted = planned.Kind == LoanKind.Drawn && Plan.PositionOf(loan) <= stratum.Counted;
        for (Level level = Level.Portfolio; level <= Level.Officer; level++)
        {
            int scope = _tree.ScopeOf(loan, level);
            _standings[scope] = null;
            if (before is null)
            {
                _parts[scope].Ledger.Record(planned, atRisk);
            }
            else
            {
                _parts[scope].Ledger.Reverse(planned, atRisk, counted);
            }
        }

        if (counted)
        {
            ObserveAgain(stratum);
        }

        CountWaiting(stratum);
        stratum.Reconsider();
    }

    internal StratumSample StratumOf(int loan) => _strata[_tree.ScopeOf(loan, _strataLevel)]!;

    internal ScopeEstimate Estimate(int index)
    {
        Scope scope = _tree.Scopes[index];
        if (scope.Level > _strataLevel)
        {
            Scope around = _strataLevel == Level.Branch ? scope with { Officer = null } : Scope.Portfolio;
            Depth depth = _strata[_tree.IndexOf(around)]!.Depth;
            return ScopeEstimate.From(scope, _parts[index].Ledger, _estimator.Measure(_parts[index], depth), _estimator);
        }

        (Tally tally, bool stopped) = Standing(index);
        return ScopeEstimate.From(scope, _parts[index].Ledger, tally, _estimator) with
        {
            PlannedSample = _strata[index]?.Stratum.PlannedSample,
            MinimumSample = _strata[index]?.Stratum.MinimumSample,
            Stopped = stopped,
            StopReason = stopped ? _strata[index]?.StopReason ?? StopReason.AllStrata : null,
        };
    }

    private (Tally Tally, bool Stopped) Standing(int scope) => _standings[scope] ??= _strata[scope] is { } stratum
        ? (_estimator.Measure(_parts[scope], stratum.Depth), stratum.StopReason is not null)
        : AddUp(_tree.ChildrenOf(scope));

    private (Tally Tally, bool Stopped) AddUp(ReadOnlySpan<int> scopes)
    {
        (Tally total, bool allStopped) = (default, true);
        foreach (int scope in scopes)
        {
            (Tally tally, bool stopped) = Standing(scope);
            (total, allStopped) = (total + tally, allStopped && stopped);
        }

        return (total, allStopped);
    }

    private void CountWaiting(StratumSample stratum)
    {
        while (stratum.Waiting is { } loan)
        {
            stratum.Deepen();
            PlannedLoan planned = Plan[loan];
            for (Level level = Level.Portfolio; level <= Level.Officer; level++)
            {
                _parts[_tree.ScopeOf(loan, level)].Ledger.Count(planned, _found[loan] == true);
            }

            Observe(loan);
        }
    }

    private void Observe(int loan)
    {
        for (Level level = _strataLevel; level <= Level.Officer; level++)
        {
            _parts[_tree.ScopeOf(loan, level)].Observe(Plan[loan], _found[loan] == true);
        }
    }

    private void ObserveAgain(StratumSample stratum)
    {
        foreach (Scope scope in ScopesMovedBy(stratum.Stratum.Scope))
        {
            _parts[_tree.IndexOf(scope)].ForgetObservations();
        }

        foreach (int loan in stratum.Stratum.Drawn.AsSpan(0, stratum.Counted))
        {
            Observe(loan);
        }
    }
}
