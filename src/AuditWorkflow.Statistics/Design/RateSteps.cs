namespace AuditWorkflow.Statistics;

/// <summary>Searches the rates 0.0001, 0.0002 … 0.9999, so that an answer can be typed back in exactly as it is shown.</summary>
internal static class RateSteps
{
    private const int Steps = 10_000;

    /// <param name="suffices">Once true, it must stay true for all higher rates.</param>
    public static double? Least(Func<double, bool> suffices)
    {
        (int tooLow, int enough) = (0, Steps);
        while (enough - tooLow > 1)
        {
            int middle = (tooLow + enough) / 2;
            (tooLow, enough) = suffices((double)middle / Steps) ? (tooLow, middle) : (middle, enough);
        }

        return enough < Steps ? (double)enough / Steps : null;
    }
}
