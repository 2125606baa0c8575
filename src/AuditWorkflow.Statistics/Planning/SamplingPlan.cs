using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace AuditWorkflow.Statistics;

/// <summary>A book's strata, with their pull orders and sizes: all that is fixed before the first file is opened.</summary>
public sealed class SamplingPlan
{
    private readonly int[] _positions;

    /// <summary>Restores a plan from the <see cref="Strata"/> that <see cref="Draw"/> gave for the same book and design.</summary>
    public SamplingPlan(LoanBook book, SamplingDesign design, IEnumerable<Stratum> strata)
    {
        (Book, Design, Strata) = (book, design, [.. strata]);
        if (!Strata.Select(stratum => stratum.Scope).SequenceEqual(book.Scopes.Where(scope => scope.Level == design.Level))
            || Strata.Sum(stratum => stratum.Certain.Length + stratum.Drawn.Length) != book.Loans.Length)
        {
            throw new ArgumentException("The strata are not those of this book and design.", nameof(strata));
        }

        _positions = Positions(book, Strata);
        OpeningLedgers = OpenLedgers();
    }

    private SamplingPlan(SamplingPlan original, SamplingDesign design, ImmutableArray<Stratum> strata, int[] positions) =>
        (Book, OpeningLedgers, Design, Strata, _positions) = (original.Book, original.OpeningLedgers, design, strata, positions);

    public LoanBook Book { get; }

    public SamplingDesign Design { get; }

    public ImmutableArray<Stratum> Strata { get; }

    /// <summary>Each scope's totals before any file is recorded.</summary>
    internal Ledger[] OpeningLedgers { get; }

    public static SamplingPlan Draw(LoanBook book, SamplingDesign design, string seed)
    {
        HashSet<int> large = design.LargeLoans.In(book);
        ConcurrentDictionary<double, int?> minimumByRate = [];
        IGrouping<int, int>[] members =
            [.. Enumerable.Range(0, book.Loans.Length).GroupBy(loan => book.Tree.ScopeOf(loan, design.Level)).OrderBy(loans => loans.Key)];

        var strata = new Stratum[members.Length];

        // Unlimited, the loop would take every thread that the pool adds for its caller's other work.
        var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, strata.Length, cores, i => strata[i] = DrawStratum(book.Scopes[members[i].Key], members[i]));
        return new SamplingPlan(book, design, strata);

        bool IsCertain(int loan) => book.Loans[loan].Rescheduled || large.Contains(loan);

        Stratum DrawStratum(Scope scope, IEnumerable<int> loans)
        {
            ImmutableArray<int> certain = [.. loans.Where(IsCertain)];
            int[] others = [.. loans.Where(loan => !IsCertain(loan))];
            int[] drawn = Lottery.Order(others, book, design.Method, loan => Lottery.Ticket(seed, loan.Id));
            if (drawn.Length == 0)
            {
                return new Stratum(scope, certain, [], 0, null);
            }

            IEnumerable<Loan> drawnLoans = drawn.Select(loan => book.Loans[loan]);
            double rate = PlannedSample.PlanningRate(
                (double)drawnLoans.Where(design.IsAtRisk).Sum(loan => loan.Balance) / (double)drawnLoans.Sum(loan => loan.Balance));
            return new Stratum(
                scope,
                certain,
                ImmutableCollectionsMarshal.AsImmutableArray(drawn),
                PlannedSample.Size(drawn.Length, rate, design.Margin, design.Confidence),
                minimumByRate.GetOrAdd(rate, _ => MinimumSample.For(rate, design.MinimumSample).SampleSize));
        }
    }

    /// <summary>A loan's place in its stratum's pull order, from 1. Certain loans have position 0.</summary>
    public int PositionOf(int loan) => _positions[loan];

    internal PlannedLoan this[int loan] => new(Book.Loans[loan].Balance, Design.IsAtRisk(Book.Loans[loan]), KindOf(loan));

    /// <summary>The same strata and sizes in another pull order, without the cost of planning them again.</summary>
    internal SamplingPlan Redraw(Method method, StopPolicy stopWhen, Func<Loan, double> ticket)
    {
        ImmutableArray<Stratum> strata = ImmutableArray.CreateRange(Strata, stratum => stratum with
        {
            Drawn = ImmutableCollectionsMarshal.AsImmutableArray(Lottery.Order(stratum.Drawn.AsSpan(), Book, method, ticket)),
        });
        return new SamplingPlan(this, Design with { Method = method, StopWhen = stopWhen }, strata, Positions(Book, strata));
    }

    /// <summary>The same strata and pull orders with another goal.</summary>
    internal SamplingPlan Aim(double confidence, double margin, StopPolicy stopWhen)
    {
        Stratum Resize(Stratum stratum)
        {
            Pile drawn = OpeningLedgers[Book.Tree.IndexOf(stratum.Scope)].Uncounted;
            double rate = PlannedSample.PlanningRate(drawn.Loans == 0 ? 0 : (double)drawn.AtRisk / (double)drawn.Balance);
            return stratum with { PlannedSample = PlannedSample.Size(drawn.Loans, rate, margin, confidence) };
        }

        SamplingDesign design = Design with { Confidence = confidence, Margin = margin, StopWhen = stopWhen };
        return new SamplingPlan(this, design, [.. Strata.Select(Resize)], _positions);
    }

    private static int[] Positions(LoanBook book, ImmutableArray<Stratum> strata)
    {
        int[] positions = new int[book.Loans.Length];
        foreach (Stratum stratum in strata)
        {
            for (int i = 0; i < stratum.Drawn.Length; i++)
            {
                positions[stratum.Drawn[i]] = i + 1;
            }
        }

        return positions;
    }

    private Ledger[] OpenLedgers()
    {
        var ledgers = new Ledger[Book.Scopes.Length];
        for (int loan = 0; loan < Book.Loans.Length; loan++)
        {
            PlannedLoan planned = this[loan];
            for (Level level = Level.Portfolio; level <= Level.Officer; level++)
            {
                ledgers[Book.Tree.ScopeOf(loan, level)].Open(planned);
            }
        }

        return ledgers;
    }

    private LoanKind KindOf(int loan) =>
        _positions[loan] > 0 ? LoanKind.Drawn : Book.Loans[loan].Rescheduled ? LoanKind.Rescheduled : LoanKind.Large;
}
