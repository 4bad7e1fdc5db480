package org.oledgateway.kura.values;

import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.function.LongSupplier;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.net.status.NetworkInterfaceState;
import org.eclipse.kura.net.status.NetworkInterfaceStatus;
import org.eclipse.kura.net.status.NetworkStatusService;
import org.eclipse.kura.net.status.modem.AccessTechnology;
import org.eclipse.kura.net.status.modem.ModemInterfaceStatus;
import org.eclipse.kura.net.status.wifi.WifiAccessPoint;
import org.eclipse.kura.net.status.wifi.WifiInterfaceStatus;
import org.eclipse.kura.net.status.wifi.WifiMode;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Each interface's state, and the modem's and the Wi-Fi's network and signal. */
@Component
public final class NetworkValues implements ValueSource {
    private static final String NET = "kura.net.";
    private static final String MODEM = "kura.modem.";
    private static final String WIFI = "kura.wifi.";

    private final Interfaces interfaces;
    private final LatestAnswers answers;

    @Activate
    public NetworkValues(@Reference NetworkStatusService service) {
        this(service, System::nanoTime);
    }

    NetworkValues(NetworkStatusService service, LongSupplier nanos) {
        interfaces = new Interfaces(service, nanos);
        answers = new LatestAnswers(this::ask, nanos);
    }

    @Deactivate
    void close() {
        answers.close();
    }

    @Override
    public Set<String> keys() {
        return Set.of(NET + "*", MODEM + "*", WIFI + "*");
    }

    @Override
    public Duration period() {
        return Duration.ofSeconds(10);
    }

    @Override
    public @Nullable String read(String key) {
        return answers.get(key);
    }

    private @Nullable String ask(String key) throws KuraException {
        if (key.startsWith(MODEM)) {
            ModemInterfaceStatus modem = interfaces.best(ModemInterfaceStatus.class);
            return modem == null ? null : ofModem(modem, key.substring(MODEM.length()));
        }
        if (key.startsWith(WIFI)) {
            WifiInterfaceStatus wifi = interfaces.best(WifiInterfaceStatus.class);
            return wifi == null ? null : ofWifi(wifi, key.substring(WIFI.length()));
        }
        NetworkInterfaceStatus status = interfaces.named(key.substring(NET.length()));
        return status == null ? null : state(status);
    }

    private static @Nullable String state(NetworkInterfaceStatus status) {
        return switch (status.getState()) {
            case ACTIVATED -> "connected";
            case PREPARE, CONFIG, NEED_AUTH, IP_CONFIG, IP_CHECK, SECONDARIES -> "connecting";
            case UNAVAILABLE, DISCONNECTED, DEACTIVATING -> "disconnected";
            case FAILED -> "failed";
            case UNMANAGED -> "unmanaged";
            default -> null;
        };
    }

    private static @Nullable String ofModem(ModemInterfaceStatus modem, String what) {
        return switch (what) {
            case "state" -> state(modem);
            case "signal" -> Integer.toString(modem.getSignalQuality());
            // Kura turns no signal at all into -113 dBm.
            case "rssi" -> modem.getSignalQuality() > 0 ? Integer.toString(modem.getSignalStrength()) : null;
            case "operator" -> known(modem.getOperatorName());
            case "technology" ->
                modem.getAccessTechnologies().stream()
                        .filter(each -> each != AccessTechnology.UNKNOWN && each != AccessTechnology.ANY)
                        .max(Comparator.naturalOrder())
                        .map(NetworkValues::commonName)
                        .orElse(null);
            default -> null;
        };
    }

    private static @Nullable String ofWifi(WifiInterfaceStatus wifi, String what) {
        if (what.equals("state")) {
            return state(wifi);
        }
        WifiAccessPoint network = wifi.getActiveWifiAccessPoint().orElse(null);
        if (network == null || wifi.getState() != NetworkInterfaceState.ACTIVATED) {
            return null;
        }
        // An access point reports its own network, whose signal means nothing.
        boolean receives = wifi.getMode() != WifiMode.MASTER;
        return switch (what) {
            case "ssid" -> known(network.getSsid());
            case "signal" -> receives ? Integer.toString(network.getSignalQuality()) : null;
            case "rssi" -> receives ? Integer.toString(network.getSignalStrength()) : null;
            default -> null;
        };
    }

    private static String commonName(AccessTechnology technology) {
        return switch (technology) {
            case FIVEGNR -> "5G";
            case LTE_CAT_M -> "LTE-M";
            case LTE_NB_IOT -> "NB-IoT";
            case HSPA_PLUS -> "HSPA+";
            case GSM_COMPACT -> "GSM";
            case ONEXRTT -> "1xRTT";
            case EVDO0, EVDOA, EVDOB -> "EV-DO";
            default -> technology.name();
        };
    }

    private static @Nullable String known(@Nullable String name) {
        return name == null || name.isBlank() || name.equals("N/A") ? null : name;
    }
}
