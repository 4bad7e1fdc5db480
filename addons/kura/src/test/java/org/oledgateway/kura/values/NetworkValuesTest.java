package org.oledgateway.kura.values;

import static org.eclipse.kura.net.status.NetworkInterfaceState.ACTIVATED;
import static org.eclipse.kura.net.status.NetworkInterfaceState.NEED_AUTH;
import static org.eclipse.kura.net.status.NetworkInterfaceState.UNAVAILABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.net.status.NetworkInterfaceState;
import org.eclipse.kura.net.status.NetworkInterfaceStatus;
import org.eclipse.kura.net.status.NetworkStatusService;
import org.eclipse.kura.net.status.modem.AccessTechnology;
import org.eclipse.kura.net.status.modem.ModemInterfaceStatus;
import org.eclipse.kura.net.status.wifi.WifiAccessPoint;
import org.eclipse.kura.net.status.wifi.WifiInterfaceStatus;
import org.eclipse.kura.net.status.wifi.WifiMode;
import org.junit.jupiter.api.Test;

class NetworkValuesTest implements NetworkStatusService {
    private static final String[] MODEM = {"state", "signal", "rssi", "operator", "technology"};
    private static final String[] WIFI = {"state", "ssid", "signal", "rssi"};

    private final Map<String, NetworkInterfaceStatus> interfaces = new HashMap<>();
    private final List<String> asked = new ArrayList<>();
    private long nanos;
    private final NetworkValues values = new NetworkValues(this, () -> nanos);
    private volatile Runnable listing = () -> {};

    @Override
    public List<String> getInterfaceIds() {
        listing.run();
        return List.copyOf(interfaces.keySet());
    }

    @Override
    public Optional<NetworkInterfaceStatus> getNetworkStatus(String id) throws KuraException {
        asked.add(id);
        if (interfaces.get(id) == null) {
            throw KuraException.internalError("the D-Bus object is gone");
        }
        return Optional.of(interfaces.get(id));
    }

    /** One round of reading, a period after the last. */
    private String read(String stem, String... keys) {
        nanos += Duration.ofSeconds(10).toNanos();
        return Stream.of(keys)
                .map(key -> Objects.toString(values.read("kura." + stem + "." + key), "-"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theModemThatIsConnectedCounts() {
        interfaces.put("1-1", modem("", UNAVAILABLE, 0, "N/A", AccessTechnology.UNKNOWN));
        assertEquals("disconnected 0 - - -", read("modem", MODEM));

        interfaces.put("1-2", modem("wwan0", ACTIVATED, 70, "Telia", AccessTechnology.LTE, AccessTechnology.FIVEGNR));
        assertEquals("connected 70 -71 Telia 5G", read("modem", MODEM));
        assertEquals("disconnected connected connected -", read("net", "1-1", "1-2", "wwan0", "eth9"));
    }

    @Test
    void wifiHasANetworkOnceConnectedAndASignalOnlyAsAStation() {
        interfaces.put("wlan0", wifi(NEED_AUTH, WifiMode.INFRA));
        assertEquals("connecting - - -", read("wifi", WIFI));
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.INFRA));
        assertEquals("connected plant 80 -37", read("wifi", WIFI));
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.MASTER));
        assertEquals("connected plant - -", read("wifi", WIFI));
    }

    @Test
    void anInterfaceThatFailsLeavesNoOldValueAndHidesNoOther() {
        interfaces.put("1-1", modem("wwan0", ACTIVATED, 70, "Telia"));
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.INFRA));
        read("modem", MODEM);
        interfaces.put("1-1", null);

        assertEquals("- - - - -", read("modem", MODEM));
        assertEquals("plant", read("wifi", "ssid"));
    }

    @Test
    void aListingThatThrowsHidesNoInterface() {
        interfaces.put("wlan0", wifi(NEED_AUTH, WifiMode.INFRA));
        read("wifi", "state");
        listing = () -> {
            throw new IllegalStateException("the modem is away");
        };
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.INFRA));
        assertEquals("connected", read("wifi", "state"));
    }

    @Test
    void whileKuraBlocksTheLastAnswerStandsUpToItsAge() {
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.INFRA));
        read("wifi", "state", "ssid");
        var blocked = new Semaphore(0);
        listing = blocked::acquireUninterruptibly;
        assertEquals("connected plant", read("wifi", "state", "ssid"));
        assertEquals("connected plant", read("wifi", "state", "ssid"));
        assertEquals("- -", read("wifi", "state", "ssid"));
        blocked.release(10);
    }

    @Test
    void aRoundAsksOnceAndOnlyForTheInterfaceThatIsShown() {
        interfaces.put("1-1", modem("wwan0", ACTIVATED, 70, "Telia"));
        interfaces.put("wlan0", wifi(ACTIVATED, WifiMode.INFRA));
        read("wifi", WIFI);
        asked.clear();
        read("wifi", WIFI);

        assertEquals(List.of("wlan0"), asked);
    }

    private static ModemInterfaceStatus modem(
            String name, NetworkInterfaceState state, int quality, String operator, AccessTechnology... technologies) {
        return new ModemInterfaceStatus() {
            @Override
            public String getInterfaceName() {
                return name;
            }

            @Override
            public NetworkInterfaceState getState() {
                return state;
            }

            @Override
            public int getSignalQuality() {
                return quality;
            }

            @Override
            public int getSignalStrength() {
                return -113 + quality * 6 / 10;
            }

            @Override
            public String getOperatorName() {
                return operator;
            }

            @Override
            public Set<AccessTechnology> getAccessTechnologies() {
                return Set.of(technologies);
            }
        };
    }

    private static WifiInterfaceStatus wifi(NetworkInterfaceState state, WifiMode mode) {
        var network = new WifiAccessPoint() {
            @Override
            public String getSsid() {
                return "plant";
            }

            @Override
            public int getSignalQuality() {
                return 80;
            }

            @Override
            public int getSignalStrength() {
                return -37;
            }
        };
        return new WifiInterfaceStatus() {
            @Override
            public String getInterfaceName() {
                return "wlan0";
            }

            @Override
            public NetworkInterfaceState getState() {
                return state;
            }

            @Override
            public WifiMode getMode() {
                return mode;
            }

            @Override
            public Optional<WifiAccessPoint> getActiveWifiAccessPoint() {
                return Optional.of(network);
            }
        };
    }
}
