using System.Net;
using System.Net.Sockets;

namespace AuditWorkflow.Services.Notifier;

/// <summary>Keeps a lead's webhook from reaching into the operator's own network.</summary>
internal sealed class AddressGuard(IReadOnlyList<IPNetwork> allowed)
{
    private static readonly IPNetwork GlobalIPv6 = IPNetwork.Parse("2000::/3"), Nat64 = IPNetwork.Parse("64:ff9b::/96");

    // IANA's special-purpose ranges, multicast, and the IPv6 tunnels that can carry any IPv4 address.
    private static readonly IPNetwork[] NotPublic = Array.ConvertAll(
        [
            "0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12", "192.0.0.0/24", "192.0.2.0/24",
            "192.88.99.0/24", "192.168.0.0/16", "198.18.0.0/15", "198.51.100.0/24", "203.0.113.0/24", "224.0.0.0/3",
            "2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20",
        ],
        (string network) => IPNetwork.Parse(network));

    public bool Allows(IPAddress address)
    {
        bool IsIPv6() => address.AddressFamily == AddressFamily.InterNetworkV6;

        if (address.IsIPv4MappedToIPv6 || (IsIPv6() && Nat64.Contains(address)))
        {
            address = new IPAddress(address.GetAddressBytes().AsSpan(12));
        }

        return allowed.Any(network => network.Contains(address))
            || ((!IsIPv6() || GlobalIPv6.Contains(address)) && !NotPublic.Any(network => network.Contains(address)));
    }

    /// <summary>
    /// Connects to the very addresses that were checked, so a name cannot resolve one way for the check and another for the call.
    /// </summary>
    public async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancel)
    {
        IPAddress[] addresses = Array.FindAll(await Dns.GetHostAddressesAsync(context.DnsEndPoint.Host, cancel), Allows);
        if (addresses.Length == 0)
        {
            throw new IOException(
                "Refused: this is a private, loopback or link-local address. The operator can allow it with AUDIT_WEBHOOK_NETWORKS.");
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancel);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
