namespace AuditWorkflow.Statistics.Tests;

public class QuickCheckTests
{
    [Fact]
    public void The_quick_check_never_overstates_a_margin_and_is_seldom_far_below_it()
    {
        var book = new Ledger();
        book.Open(new PlannedLoan(1e9m, false, LoanKind.Drawn));
        int cases = 0, close = 0;
        for (int percent = 70; percent <= 99; percent++)
        {
            var estimator = new CalibratedEstimator(new SamplingDesign { Confidence = percent / 100.0 });
            foreach (double unseen in (double[])[0, 0.001, 0.1, 0.5, 1, 2, 3, 5, 10, 30, 100, 1000, 10_000])
            {
                foreach (double weight in (double[])[0.01, 0.5, 1, 2, 5])
                {
                    var tally = new Tally(1, 0, 0, 1, new Doubt(unseen, unseen * weight, 0, 0), new Doubt(0, weight / 10, 0, 0));
                    double margin = estimator.Margin(tally, book);

                    Assert.False(estimator.MarginSurelyExceeds(margin, tally, book), $"{percent}%, {tally}");
                    (cases, close) = (cases + 1, close + (estimator.MarginSurelyExceeds(0.75 * margin, tally, book) ? 1 : 0));
                }
            }
        }

        Assert.InRange(close, 0.7 * cases, cases);
    }
}
