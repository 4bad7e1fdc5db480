package org.oledgateway.render.values.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest extends WithFiles {
    private String routes = "Iface\tDestination\tGateway\tFlags\tRefCnt\tUse\tMetric\tMask\n";
    private int index;

    @Test
    void theOldestAddressBesideTheRouterLeads() throws IOException {
        route("eth0", "192.168.1.1", 0, "0.0.0.0");
        assertEquals(
                List.of("192.168.1.20", "192.168.1.99", "10.9.9.9", "169.254.3.4"),
                addresses(ethernet("eth0", "169.254.3.4", "10.9.9.9", "192.168.1.20", "192.168.1.99"))
                        .preferred());
    }

    @Test
    void theBestDefaultRouteChoosesAmongLans() throws IOException {
        route("wlan0", "10.0.0.1", 600, "0.0.0.0");
        route("eth1", "10.0.1.1", 100, "0.0.0.0");
        route("eth0", "10.0.2.1", 0, "128.0.0.0");
        assertEquals(
                List.of("10.0.1.5", "10.0.0.5", "10.0.2.5"),
                addresses(ethernet("eth0", "10.0.2.5"), ethernet("wlan0", "10.0.0.5"), ethernet("eth1", "10.0.1.5"))
                        .preferred());
    }

    @Test
    void vpnsModemsAndContainersAreNoLan() throws IOException {
        route("office", "10.8.0.1", 0, "0.0.0.0");
        route("usb0", "100.64.0.1", 700, "0.0.0.0");
        write("sys/class/net/usb0/uevent", "DEVTYPE=wwan\nINTERFACE=usb0\n");
        write("sys/class/net/apps/brif/veth12ab", "");
        Addresses addresses = addresses(
                ethernet("docker0", "172.17.0.1"),
                ethernet("br-0123456789ab", "172.18.0.1"),
                ethernet("apps", "172.19.0.1"),
                ethernet("usb0", "100.64.0.2"),
                ethernet("eth0", "192.168.1.20"),
                new Interface("office", 9, false, List.of(new Interface.Ipv4(bits("10.8.0.2"), 24))));

        assertEquals(List.of("192.168.1.20"), addresses.preferred());
        assertEquals(List.of("100.64.0.2"), addresses.of("usb0"));
        assertEquals(6, addresses.all().size());
    }

    @Test
    void withNoAddressOnALanTheBestDefaultRouteGivesOne() throws IOException {
        Interface[] interfaces = {
            ethernet("eth0"), ethernet("docker0"), ethernet("tap0", "10.8.0.2"), ethernet("wwan0", "100.64.0.2")
        };
        assertEquals(List.of(), addresses(interfaces).preferred());

        route("tap0", "10.8.0.1", 900, "0.0.0.0");
        route("wwan0", "100.64.0.1", 700, "0.0.0.0");
        assertEquals(List.of("100.64.0.2"), addresses(interfaces).preferred());
    }

    @Test
    void aModemWithIpv6AloneIsFoundByItsIpv6Route() throws IOException {
        write("proc/net/if_inet6", "20010db8000000000000000000000001 02 40 00 00    wwan0\n");
        String route = "%1$s 00 %1$s 00 %1$s %2$s 00000001 00000000 00000003 %3$8s\n";
        String any = "0".repeat(32);
        write(
                "proc/net/ipv6_route",
                route.formatted(any, "ffffffff", "lo") + route.formatted(any, "00000400", "wwan0"));

        assertEquals(List.of("2001:db8::1"), addresses(ethernet("wwan0")).preferred());
        Addresses besideALan = addresses(ethernet("wwan0"), ethernet("eth0", "192.168.1.20"));
        assertEquals(List.of("192.168.1.20"), besideALan.preferred());
        assertEquals(List.of("2001:db8::1"), besideALan.preferredIpv6());
    }

    @Test
    void aRoutersBridgeIsTheLan() throws IOException {
        write("sys/class/net/br-lan/brif/eth0", "");
        assertEquals(
                List.of("192.168.8.1"),
                addresses(ethernet("br-lan", "192.168.8.1")).preferred());
    }

    @Test
    void aLastingIpv6AddressLeads() throws IOException {
        write("proc/net/if_inet6", """
                20010db8000000000000000000000001 02 40 00 01     eth0
                20010db8000000000000000000000002 02 40 00 c0     eth0
                fe800000000000000000000000000001 02 40 20 80     eth0
                20010db800000000021122fffe334455 02 40 00 00     eth0
                """);
        assertEquals(
                List.of("2001:db8::211:22ff:fe33:4455", "2001:db8::1", "169.254.3.4"),
                addresses(ethernet("eth0", "169.254.3.4")).preferred());
    }

    @ParameterizedTest
    @CsvSource({
        "20010db8000000010001000100010001, 2001:db8:0:1:1:1:1:1",
        "20010db8000000000001000000000001, 2001:db8::1:0:0:1",
        "20010000000000010000000000000001, 2001:0:0:1::1",
        "fd000000000000000000000000000000, fd00::"
    })
    void ipv6IsShortenedAsRfc5952Says(String digits, String text) {
        assertEquals(text, Ipv6.shorten(digits));
    }

    private Addresses addresses(Interface... interfaces) {
        return new Addresses(root.toFile(), List.of(interfaces));
    }

    private Interface ethernet(String name, String... addresses) {
        return new Interface(
                name,
                ++index,
                true,
                Stream.of(addresses)
                        .map(text -> new Interface.Ipv4(bits(text), 24))
                        .toList());
    }

    private void route(String name, String gateway, int metric, String mask) throws IOException {
        routes += "%s\t00000000\t%08X\t0003\t0\t0\t%d\t%08X\t0\t0\t0\n"
                .formatted(name, inMemory(gateway), metric, inMemory(mask));
        write("proc/net/route", routes);
    }

    /** The kernel prints an address's bytes as a number of the machine's own byte order. */
    private static int inMemory(String address) {
        return ByteBuffer.allocate(4)
                .putInt(0, bits(address))
                .order(ByteOrder.nativeOrder())
                .getInt();
    }

    private static int bits(String address) {
        return Stream.of(address.split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .reduce(0, (bits, part) -> bits << 8 | part);
    }
}
