namespace AuditWorkflow.Statistics;

/// <summary>Where one stratum stands: how far it is counted, whether it may stop, and how far it must still go.</summary>
/// <param name="found">For every loan of the book: whether its file is at risk, or null if it is not recorded.</param>
internal sealed class StratumSample(Stratum stratum, Part whole, SamplingPlan plan, bool?[] found, StopRule rule)
{
    private bool _decided;
    private int? _batchEnd;

    public Stratum Stratum => stratum;

    public Depth Depth { get; private set; }

    public int Counted => whole.Ledger.Counted.Loans;

    public StopReason? StopReason
    {
        get
        {
            if (!_decided)
            {
                (field, _decided) = (rule.Decide(stratum, whole, Depth), true);
            }

            return field;
        }
    }

    /// <summary>The first position at which the stratum would stop if every unrecorded file agreed with the MIS.</summary>
    public int BatchEnd => _batchEnd ??= StopReason is null ? LookAhead() : Counted;

    /// <summary>The next loan in pull order, if its file is recorded and so can be counted.</summary>
    public int? Waiting => Counted < stratum.Drawn.Length && found[stratum.Drawn[Counted]] is not null ? stratum.Drawn[Counted] : null;

    /// <summary>Call before the waiting loan leaves the uncounted pile.</summary>
    public void Deepen() => Depth = Depth.After(whole.Ledger.Uncounted);

    public void Reconsider() => (_decided, _batchEnd) = (false, null);

    /// <summary>The unrecorded certain loans, then the unrecorded drawn loans up to <see cref="BatchEnd"/>.</summary>
    public IEnumerable<int> Batch() => stratum.Certain.Concat(stratum.Drawn[Counted..BatchEnd]).Where(loan => found[loan] is null);

    private int LookAhead()
    {
        Part supposed = whole.Copy();
        foreach (int loan in stratum.Certain.Where(loan => found[loan] is null))
        {
            supposed.Ledger.Record(plan[loan], plan[loan].MisAtRisk);
        }

        Depth depth = Depth;
        for (int next = Counted; next < stratum.Drawn.Length; next++)
        {
            PlannedLoan loan = plan[stratum.Drawn[next]];
            bool? atRisk = found[stratum.Drawn[next]];

            // Waiting files count the moment the gap before them closes, so the rule is only ever asked at a gap.
            if (atRisk is null)
            {
                if (rule.Decide(stratum, supposed, depth) is not null)
                {
                    return next;
                }

                supposed.Ledger.Record(loan, loan.MisAtRisk);
            }

            depth = depth.After(supposed.Ledger.Uncounted);
            supposed.Ledger.Count(loan, atRisk ?? loan.MisAtRisk);
            supposed.Observe(loan, atRisk ?? loan.MisAtRisk);
        }

        return stratum.Drawn.Length;
    }
}
