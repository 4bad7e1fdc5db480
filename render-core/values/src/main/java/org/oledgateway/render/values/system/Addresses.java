package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.oledgateway.render.values.system.Interface.Ipv4;

/** The machine's addresses at one moment, in the order in which someone on the LAN would want them. */
final class Addresses {
    /** How the names of VPNs' and modems' interfaces begin. Some of them pass for Ethernet. */
    private static final List<String> REMOTE =
            List.of("tun", "tap", "wg", "zt", "tailscale", "nebula", "vpn", "ipsec", "ppp", "ww", "rmnet");
    /** The same for the interfaces that lead only to this machine's containers and virtual machines. */
    private static final List<String> INTERNAL = List.of(
            "docker",
            "veth",
            "virbr",
            "vnet",
            "vboxnet",
            "vmnet",
            "cni",
            "podman",
            "lxcbr",
            "lxdbr",
            "incusbr",
            "flannel",
            "cali",
            "balena",
            "resin",
            "supervisor",
            "hassio");

    private record Route(String interfaceName, int gateway, long metric) {}

    private final File devices;
    private final List<Route> defaultRoutes;
    private final List<Route> ipv6DefaultRoutes;
    private final List<Ipv6> ipv6;
    private final List<Interface> lan = new ArrayList<>();
    private final List<Interface> others = new ArrayList<>();

    Addresses(File root, List<Interface> running) {
        devices = new File(root, "sys/class/net");
        defaultRoutes = defaultRoutes(root);
        ipv6DefaultRoutes = ipv6DefaultRoutes(root);
        ipv6 = Ipv6.all(root);
        for (Interface each : running) {
            (isOnLan(each) ? lan : others).add(each);
        }
        lan.sort(Comparator.comparingLong(this::metric));
    }

    /** Returns those on the LAN, or if it has none, those of the interface that leads out. */
    List<String> preferred() {
        return firstFound(this::ranked, defaultRoutes, ipv6DefaultRoutes);
    }

    List<String> preferredIpv6() {
        return firstFound(this::ipv6, ipv6DefaultRoutes, defaultRoutes);
    }

    /** Those on the LAN, then those of VPNs, modems and containers' bridges. */
    List<String> all() {
        List<String> all = ranked(lan);
        all.addAll(ranked(others));
        return all;
    }

    List<String> of(String interfaceName) {
        return ranked(named(interfaceName));
    }

    List<String> ipv6Of(String interfaceName) {
        return ipv6(named(interfaceName));
    }

    /** Asks the LAN, and then the interface of each default route, until one has an address. */
    private List<String> firstFound(
            Function<List<Interface>, List<String>> addressesOf, List<Route> routes, List<Route> otherFamily) {
        List<String> found = addressesOf.apply(lan);
        for (List<Route> family : List.of(routes, otherFamily)) {
            for (int i = 0; i < family.size() && found.isEmpty(); i++) {
                found = addressesOf.apply(named(family.get(i).interfaceName()));
            }
        }
        return found;
    }

    private List<Interface> named(String name) {
        List<Interface> named = new ArrayList<>(lan);
        named.addAll(others);
        named.removeIf(each -> !each.name().equals(name));
        return named;
    }

    /** IPv4, then IPv6, and 169.254 last. Of an interface's IPv4 addresses, those in its router's subnet lead. */
    private List<String> ranked(List<Interface> interfaces) {
        List<String> ranked = new ArrayList<>();
        List<String> linkLocal = new ArrayList<>();
        for (Interface each : interfaces) {
            int nextBesideRouter = ranked.size();
            for (Ipv4 address : each.ipv4()) {
                if (address.isLinkLocal()) {
                    linkLocal.add(address.text());
                } else {
                    ranked.add(isBesideRouter(each, address) ? nextBesideRouter++ : ranked.size(), address.text());
                }
            }
        }
        ranked.addAll(ipv6(interfaces));
        ranked.addAll(linkLocal);
        return ranked;
    }

    private List<String> ipv6(List<Interface> interfaces) {
        List<String> texts = new ArrayList<>();
        for (Interface each : interfaces) {
            for (Ipv6 address : ipv6) {
                if (address.interfaceName().equals(each.name())) {
                    texts.add(address.text());
                }
            }
        }
        return texts;
    }

    private boolean isBesideRouter(Interface where, Ipv4 address) {
        for (Route route : defaultRoutes) {
            if (route.interfaceName().equals(where.name()) && address.sharesSubnetWith(route.gateway())) {
                return true;
            }
        }
        return false;
    }

    /** Of its best default route; the largest if it has none. */
    private long metric(Interface where) {
        long best = Long.MAX_VALUE;
        for (Route route : defaultRoutes) {
            best = route.interfaceName().equals(where.name()) ? Math.min(best, route.metric()) : best;
        }
        return best;
    }

    private boolean isOnLan(Interface each) {
        var device = new File(devices, each.name());
        if (!each.ethernet()
                || beginsWithAny(each.name(), REMOTE)
                || new File(device, "tun_flags").exists()
                || SmallFiles.attribute(device, "uevent").contains("DEVTYPE=wwan")) {
            return false;
        }
        // Inside a container, the way out is just such an interface.
        return metric(each) < Long.MAX_VALUE || !(beginsWithAny(each.name(), INTERNAL) || isInternalBridge(device));
    }

    /** Docker calls the bridges of further networks {@code br-} and twelve digits; a router's {@code br-lan} is none. */
    private static boolean isInternalBridge(File device) {
        var ports = new File(device, "brif");
        if (!ports.exists()) {
            return device.getName().startsWith("br-") && device.getName().length() == "br-".length() + 12;
        }
        for (String port : SmallFiles.names(ports)) {
            if (!beginsWithAny(port, INTERNAL) && !beginsWithAny(port, REMOTE)) {
                return false;
            }
        }
        return true;
    }

    private static boolean beginsWithAny(String name, List<String> beginnings) {
        for (String beginning : beginnings) {
            if (name.startsWith(beginning)) {
                return true;
            }
        }
        return false;
    }

    /** A VPN's 0.0.0.0/1 has the same destination, so the mask decides. */
    private static List<Route> defaultRoutes(File root) {
        List<Route> routes = new ArrayList<>();
        try {
            // interface, destination, gateway, flags, references, use, metric, mask
            for (String line :
                    SmallFiles.whole(new File(root, "proc/net/route")).lines().toList()) {
                if (SmallFiles.word(line, 0, 7).equals("00000000")) {
                    int gateway = Integer.parseUnsignedInt(SmallFiles.word(line, 0, 2), 16);
                    routes.add(new Route(
                            SmallFiles.word(line, 0, 0),
                            ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)
                                    ? Integer.reverseBytes(gateway)
                                    : gateway,
                            Long.parseLong(SmallFiles.word(line, 0, 6)) & 0xFFFFFFFFL));
                }
            }
        } catch (IOException noTable) {
            return List.of();
        }
        routes.sort(Comparator.comparingLong(Route::metric));
        return routes;
    }

    /** A modem may have IPv6 alone. Only the interfaces and their order matter here, so the gateways are left out. */
    private static List<Route> ipv6DefaultRoutes(File root) {
        List<Route> routes = new ArrayList<>();
        try {
            // The columns are destination, prefix, source, prefix, gateway, metric, references, use, flags and
            // interface.
            for (String line : SmallFiles.whole(new File(root, "proc/net/ipv6_route"))
                    .lines()
                    .toList()) {
                if (SmallFiles.word(line, 0, 1).equals("00")) {
                    routes.add(new Route(
                            line.substring(line.lastIndexOf(' ') + 1),
                            0,
                            Long.parseLong(SmallFiles.word(line, 0, 5), 16)));
                }
            }
        } catch (IOException noIpv6) {
            return List.of();
        }
        routes.sort(Comparator.comparingLong(Route::metric));
        return routes;
    }
}
