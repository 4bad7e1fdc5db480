package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;

import java.lang.reflect.Proxy;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.kura.KuraStoreException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.data.DataService;
import org.eclipse.kura.net.status.NetworkInterfaceState;
import org.eclipse.kura.net.status.NetworkInterfaceStatus;
import org.eclipse.kura.net.status.NetworkStatusService;
import org.eclipse.kura.position.PositionService;
import org.eclipse.kura.system.SystemService;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.measurement.Measurement;
import org.osgi.util.measurement.Unit;
import org.osgi.util.position.Position;

class ValuesIT extends Deployed {
    private static final String CLOUD = "org.eclipse.kura.cloud.CloudService";

    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    /** Publishes a service whose methods give these answers, by name. */
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    private <S> ServiceRegistration<S> publish(Class<S> type, String pid, Map<String, ?> answers) {
        Object service = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(answers, args);
            }
            asked.add(method.getName());
            if (answers.get(method.getName()) instanceof Callable<?> answer) {
                return answer.call();
            }
            return answers.get(method.getName());
        });
        return kura.context()
                .registerService(type, type.cast(service), new Hashtable<>(Map.of("kura.service.pid", pid)));
    }

    @Test
    void eachServiceIsAskedOnlyOnceAScreenUsesItsValues() throws Exception {
        var ethernet = new NetworkInterfaceStatus() {
            @Override
            public String getInterfaceName() {
                return "eth0";
            }

            @Override
            public NetworkInterfaceState getState() {
                return NetworkInterfaceState.ACTIVATED;
            }
        };
        var place = new Position(
                new Measurement(Math.toRadians(46.25), Unit.rad),
                new Measurement(Math.toRadians(-3.5), Unit.rad),
                null,
                null,
                null);
        publish(CloudConnectionManager.class, CLOUD, Map.of("isConnected", false));
        publish(CloudConnectionManager.class, CLOUD + "-2", Map.of("isConnected", true));
        publish(
                DataService.class,
                "org.eclipse.kura.data.DataService",
                Map.of("getUnpublishedMessageIds", List.of(4, 5), "getInFlightMessageIds", List.of(3)));
        publish(
                NetworkStatusService.class,
                "net",
                Map.of("getInterfaceIds", List.of("eth0"), "getNetworkStatus", Optional.of(ethernet)));
        publish(SystemService.class, "system", Map.of("getSerialNumber", "A17", "getKuraVersion", "KURA_5.6.0"));
        publish(PositionService.class, "position", Map.of("isLocked", true, "getPosition", place));

        kura.configuration.update("greeting", Map.of("row.1", "{kura.serial}", "row.2", "{kura.version}"));
        untilShown("A17", "5.6.0");
        assertEquals(Set.of("getKuraVersion", "getSerialNumber"), new TreeSet<>(asked));

        Map<String, String> expected = Map.of(
                "kura.cloud", "true",
                "kura.cloud.CloudService", "false",
                "kura.cloud.CloudService-2", "true",
                "kura.queue", "3",
                "kura.net.eth0", "connected",
                "kura.position", "46.25000, -3.50000");
        String row = "{" + String.join("} {", expected.keySet()) + "} {kura.cloud.other} {kura.modem.signal}";
        kura.configuration.update("greeting", Map.of("row.1", row, "row.2", ""));
        until(expected, () -> call(kura.service("org.oledgateway.content.Values"), "all"));
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void aQueueIsNamedExactlyAndOneWithoutAStoreIsAskedOnce() throws Exception {
        var refusals = new AtomicInteger();
        Callable<?> noStore = () -> {
            refusals.incrementAndGet();
            throw new KuraStoreException("no store");
        };
        Map<String, ?> one = Map.of("getUnpublishedMessageIds", List.of(1), "getInFlightMessageIds", List.of());
        publish(DataService.class, "org.eclipse.kura.data.DataService", one);
        publish(DataService.class, "org.eclipse.kura.cloudconnection.raw.mqtt.DataService", one);
        publish(DataService.class, "org.eclipse.kura.data.DataService-2", Map.of("getUnpublishedMessageIds", noStore));

        String row = "{kura.queue} {kura.queue.DataService} {kura.queue.mqtt.DataService} {kura.queue.DataService-2}";
        kura.configuration.update("greeting", Map.of("row.1", row, "row.2", ""));
        untilShown("2 1 1", DASH);
        assertEquals(1, refusals.get());
    }

    /** The screen that Kura's + makes is empty, and must not displace the built-in one. */
    @Test
    void theBuiltInScreenSaysWhetherTheCloudIsConnected() throws Exception {
        kura.shell("oled:swap front WEH002002A");
        publish(CloudConnectionManager.class, CLOUD, Map.of("isConnected", false));
        add("oled.screen", "new", Map.of());
        kura.configuration.deleteFactoryConfiguration("greeting", true);

        untilTextHas("Cloud        offline");
    }

    @Test
    void aValueGoesWithItsService() throws Exception {
        kura.configuration.update("greeting", Map.of("row.2", "{kura.cloud}"));
        ServiceRegistration<?> cloud = publish(CloudConnectionManager.class, CLOUD, Map.of("isConnected", true));
        untilShown("Hello", "true");

        cloud.unregister();
        untilShown("Hello", DASH);
    }
}
