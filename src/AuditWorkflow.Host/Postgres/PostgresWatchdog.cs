namespace AuditWorkflow.Host.Postgres;

/// <summary>Nobody administers a private database, so the program itself restarts one that has died.</summary>
internal sealed partial class PostgresWatchdog(PrivatePostgres postgres, ILogger<PostgresWatchdog> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(2));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                if (!postgres.IsRunning)
                {
                    LogRestarting();
                    await postgres.EnsureRunningAsync();
                }
            }
            catch (IOException failure)
            {
                LogStillDown(failure.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The private PostgreSQL has stopped; starting it again")]
    private partial void LogRestarting();

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    private partial void LogStillDown(string cause);
}
