namespace AuditWorkflow.Services.Settings;

internal static class SettingsDesign
{
    /// <summary>The settings must have passed <see cref="SettingsValidator"/>.</summary>
    public static SamplingDesign ToDesign(this AuditSettings settings) => new()
    {
        Level = Vocabulary.Parse<Level>(settings.Level),
        Confidence = settings.Confidence,
        Margin = settings.Margin,
        Method = Vocabulary.Parse<Method>(settings.Method),
        ParDays = settings.ParDays,
        RescheduledAtRisk = settings.RescheduledAtRisk,
        LargeLoans = settings switch
        {
            { LargeLoanBalance: { } balance } => LargeLoans.FromBalance(balance),
            { LargeLoanCount: { } count } => LargeLoans.Largest(count),
            _ => LargeLoans.HalfPercentOfPortfolio,
        },
        StopWhen = Vocabulary.Parse<StopPolicy>(settings.StopWhen),
        PullOrder = Vocabulary.Parse<PullOrder>(settings.PullOrder),
        MinimumSample = new MinimumSampleDesign
        {
            Correlation = settings.MinimumSample.Correlation,
            CorrelationIs = Vocabulary.Parse<CorrelationReading>(settings.MinimumSample.CorrelationIs),
            Difference = settings.MinimumSample.Difference,
            Significance = settings.MinimumSample.Significance,
            Power = settings.MinimumSample.Power,
        },
    };

    /// <summary>What a lead should know of these settings on this book before the start.</summary>
    public static IEnumerable<string> WarningsFor(this SamplingDesign design, LoanBook book)
    {
        if (design.StopWhen != StopPolicy.Both)
        {
            yield break;
        }

        // Sizes do not depend on the seed.
        Stratum[] strata = [.. SamplingPlan.Draw(book, design, seed: "").Strata];
        int censuses = strata.Count(stratum => stratum.MinimumSampleOutOfReach);
        if (censuses > 0)
        {
            yield return $"With stopWhen 'both', {censuses} of {strata.Length} strata need a census: every file, because they are smaller "
                + "than their minimum sample. 'either' or 'precision' would stop them sooner.";
        }
    }
}
