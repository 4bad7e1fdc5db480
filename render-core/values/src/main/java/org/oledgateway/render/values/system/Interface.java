package org.oledgateway.render.values.system;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A network interface that is up and has a carrier.
 *
 * @param ethernet whether it has neighbours with hardware addresses, as a cable or Wi-Fi has and a tunnel has not
 * @param ipv4 in the kernel's order, so the oldest of a subnet first
 */
record Interface(String name, int index, boolean ethernet, List<Ipv4> ipv4) {
    /** An address and the length of its subnet's prefix. */
    record Ipv4(int bits, int prefix) {
        /** 169.254.0.0/16, which a host gives itself when no DHCP server answers. */
        boolean isLinkLocal() {
            return bits >>> 16 == 0xA9FE;
        }

        boolean sharesSubnetWith(int other) {
            return prefix > 0 && (bits ^ other) >>> (Integer.SIZE - prefix) == 0;
        }

        String text() {
            return (bits >>> 24) + "." + (bits >> 16 & 0xFF) + "." + (bits >> 8 & 0xFF) + "." + (bits & 0xFF);
        }
    }

    /** All but the loopback, by index. */
    static List<Interface> running() throws IOException {
        List<Interface> all = new ArrayList<>();
        for (NetworkInterface found : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            try {
                if (found.isUp() && !found.isLoopback()) {
                    boolean ethernet = !found.isPointToPoint() && found.getHardwareAddress() != null;
                    all.add(new Interface(found.getName(), found.getIndex(), ethernet, ipv4(found)));
                }
            } catch (SocketException removedMeanwhile) {
                // The others still count.
            }
        }
        all.sort(Comparator.comparingInt(Interface::index));
        return all;
    }

    private static List<Ipv4> ipv4(NetworkInterface found) {
        List<Ipv4> addresses = new ArrayList<>();
        for (InterfaceAddress each : found.getInterfaceAddresses()) {
            if (each.getAddress() instanceof Inet4Address address) {
                // Java lists them in the reverse of the kernel's order.
                addresses.add(
                        0, new Ipv4(ByteBuffer.wrap(address.getAddress()).getInt(), each.getNetworkPrefixLength()));
            }
        }
        return addresses;
    }
}
