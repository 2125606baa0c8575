using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using AuditWorkflow.Host.Api;

namespace AuditWorkflow.Host.Access;

internal sealed class SignInLimits : IDisposable
{
    public FailureLimit Browser { get; } = new(10, TimeSpan.FromMinutes(5));

    /// <summary>Looser, because one program with a stale token must not lock out the others at its address for long.</summary>
    public FailureLimit Bearer { get; } = new(100, TimeSpan.FromMinutes(1));

    public void Dispose()
    {
        Browser.Dispose();
        Bearer.Dispose();
    }
}

/// <summary>Counts wrong tokens by address. Past the limit even a right one is turned away, or guessing could simply go on.</summary>
internal sealed class FailureLimit(int failures, TimeSpan window) : IDisposable
{
    private readonly PartitionedRateLimiter<HttpContext> _limiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
        RateLimitPartition.GetFixedWindowLimiter(
            Source(http), _ => new FixedWindowRateLimiterOptions { PermitLimit = failures, Window = window }));

    public static IResult Answer { get; } =
        Problems.Answer(
            StatusCodes.Status429TooManyRequests, new Problem("Too many failed sign-ins from this address. Try again in a few minutes."));

    public bool IsReached(HttpContext http)
    {
        using RateLimitLease look = _limiter.AttemptAcquire(http, permitCount: 0);
        return !look.IsAcquired;
    }

    public void Count(HttpContext http) => _limiter.AttemptAcquire(http).Dispose();

    public void Dispose() => _limiter.Dispose();

    // One IPv6 subscriber has a whole /64 to pick addresses from.
    private static string Source(HttpContext http) => http.Connection.RemoteIpAddress switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } address =>
            Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => $"{address ?? IPAddress.None}",
    };
}
