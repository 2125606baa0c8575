using AuditWorkflow.Services.Notifier;

namespace AuditWorkflow.Host.Tests.Notifications;

// Addresses here are only classified. Nothing connects to them.
public class DeliveryRuleTests
{
    [Theory]
    [InlineData(
        false, "127.0.0.1", "127.255.0.9", "0.0.0.0", "10.1.2.3",
        "172.16.0.1", "172.31.255.255", "192.168.0.1", "169.254.1.1", "100.64.0.1")]
    [InlineData(false, "224.0.0.1", "255.255.255.255", "::", "::1", "fe80::1", "fd00::1", "ff02::1")]
    [InlineData(false, "::ffff:10.0.0.1", "::ffff:127.0.0.1", "64:ff9b::a00:1", "2002:a00:1::", "::10.0.0.1")]
    [InlineData(true, "172.15.255.255", "172.32.0.0", "11.0.0.0", "2a00::1", "::ffff:11.0.0.1", "64:ff9b::b00:1")]
    public void Only_public_addresses_are_allowed(bool allowed, params string[] addresses) =>
        Assert.All(addresses, address => Assert.Equal(allowed, new AddressGuard([]).Allows(IPAddress.Parse(address))));

    [Fact]
    public void The_operator_allows_one_network_and_no_more()
    {
        var guard = new AddressGuard([IPNetwork.Parse("10.20.0.0/16")]);

        Assert.Equal((true, false), (guard.Allows(IPAddress.Parse("10.20.3.4")), guard.Allows(IPAddress.Parse("10.21.3.4"))));
    }

    [Theory]
    [InlineData(1, null, 1)]
    [InlineData(5, null, 16)]
    [InlineData(5000, null, 600)]
    [InlineData(5, 2, 16)]
    [InlineData(1, 90, 90)]
    [InlineData(1, 9_999_999, 86_400)]
    public void The_wait_doubles_up_to_ten_minutes_unless_the_receiver_asks_for_longer(int attempts, int? asked, int seconds) =>
        Assert.Equal(
            seconds, new Undelivered("", asked is null ? null : TimeSpan.FromSeconds(asked.Value)).WaitAfter(attempts).TotalSeconds);
}
