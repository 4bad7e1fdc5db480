package org.oledgateway.render.osgi;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;
import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.AlarmListener;
import org.oledgateway.content.Content;
import org.oledgateway.content.Layer;
import org.oledgateway.content.Screen;
import org.oledgateway.content.ValueSource;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.Devices;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.display.Display;
import org.oledgateway.display.Driver;
import org.oledgateway.input.ControlListener;
import org.oledgateway.input.Input;
import org.oledgateway.output.Output;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.CareConfig;
import org.oledgateway.render.service.Client;
import org.oledgateway.render.service.Gateway;
import org.oledgateway.render.time.ThreadScheduler;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.system.BuiltInValues;
import org.oledgateway.support.files.DataFolder;
import org.oledgateway.touch.Touch;
import org.oledgateway.touch.TouchListener;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Follows the published devices and contributors, and publishes the services that run them. */
@Component(
        immediate = true,
        service = {},
        configurationPid = Care.PID)
@Designate(ocd = CareConfig.class)
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.oledgateway.content.Values")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.oledgateway.content.Content")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.oledgateway.control.Devices")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.oledgateway.render.values.LiveValues")
public final class RenderCore {
    private final Gateway gateway;
    private final Clients clients;
    private final BundleContext context;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Reference(policy = DYNAMIC, policyOption = GREEDY)
    private volatile @Nullable ConfigurationStore store;

    @Activate
    public RenderCore(BundleContext context, Map<String, ?> care) {
        this.context = context;
        var scheduler = new ThreadScheduler();
        Path resources = folder(context, "org.oledgateway.config")
                .or(() -> folder(context, "felix.fileinstall.dir"))
                .orElse(Path.of("/etc/oled-gateway"));
        Path data = DataFolder.of(context::getProperty, () -> context.getDataFile(""))
                .orElse(resources);
        gateway = new Gateway(scheduler, resources, data, () -> Objects.requireNonNull(store));
        gateway.configureCare(care);
        BuiltInValues.addTo(gateway.values, scheduler);
        clients = new Clients(gateway);
    }

    /** Runs once the devices that are already there have been bound, so that no user sees the list half filled. */
    @Activate
    void publish() {
        context.addBundleListener(clients);
        // Only this bundle's components can see this class.
        registrations.add(context.registerService(LiveValues.class, gateway.values, null));
        registrations.add(context.registerService(Values.class, clients.factory(Client::values), null));
        registrations.add(context.registerService(Content.class, clients.factory(Client::content), null));
        registrations.add(context.registerService(Devices.class, gateway.devices, null));
    }

    @Modified
    void configureCare(Map<String, ?> care) {
        gateway.configureCare(care);
    }

    @Deactivate
    void close() {
        registrations.forEach(ServiceRegistration::unregister);
        context.removeBundleListener(clients);
        gateway.close();
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addDisplay")
    void addDisplay(Display display, Map<String, ?> properties) {
        gateway.putDisplay(display, properties);
    }

    void removeDisplay(Display display) {
        gateway.removeDisplay(display);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addTouch")
    void addTouch(Touch touch, Map<String, ?> properties) {
        gateway.putTouch(touch, properties);
    }

    void removeTouch(Touch touch) {
        gateway.removeTouch(touch);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addInput")
    void addInput(Input input, Map<String, ?> properties) {
        gateway.putInput(input, properties);
    }

    void removeInput(Input input) {
        gateway.removeInput(input);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addOutput")
    void addOutput(Output output, Map<String, ?> properties) {
        gateway.putOutput(output, properties);
    }

    void removeOutput(Output output) {
        gateway.removeOutput(output);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDriver(Driver driver) {
        gateway.drivers.add(driver);
    }

    void removeDriver(Driver driver) {
        gateway.drivers.remove(driver);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addScreen")
    void addScreen(Screen screen) {
        if (screen instanceof ConfiguredScreen) {
            gateway.screens.putTrusted(screen);
        } else {
            gateway.screens.putGuarded(screen);
        }
    }

    void removeScreen(Screen screen) {
        gateway.screens.remove(screen);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addLayer")
    void addLayer(Layer layer) {
        gateway.layers.put(layer);
    }

    void removeLayer(Layer layer) {
        gateway.layers.remove(layer);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addValueSource(ValueSource source) {
        gateway.values.addSource(source);
    }

    void removeValueSource(ValueSource source) {
        gateway.values.removeSource(source);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addTouchListener(TouchListener listener) {
        gateway.touchListeners.add(listener, listener::touched);
    }

    void removeTouchListener(TouchListener listener) {
        gateway.touchListeners.remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addControlListener(ControlListener listener) {
        gateway.controlListeners.add(listener, listener::handle);
    }

    void removeControlListener(ControlListener listener) {
        gateway.controlListeners.remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addAlarmListener(AlarmListener listener) {
        gateway.alarmListeners.add(listener, listener::alarmChanged);
    }

    void removeAlarmListener(AlarmListener listener) {
        gateway.alarmListeners.remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addProblemSource(ProblemSource source) {
        gateway.problemSources.add(source);
    }

    void removeProblemSource(ProblemSource source) {
        gateway.problemSources.remove(source);
    }

    /** FileInstall's property may list several folders; the first counts. */
    private static Optional<Path> folder(BundleContext context, String property) {
        return Optional.ofNullable(context.getProperty(property))
                .map(value -> Path.of(
                        property.startsWith("felix.")
                                ? value.replaceFirst(",.*", "").strip()
                                : value));
    }
}
