package org.oledgateway.console;

import java.time.Duration;
import java.util.List;
import org.oledgateway.bus.Bus;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Driver;
import org.osgi.framework.BundleContext;

/** Runs the doctor on the gateway as it is now. */
final class Checkup {
    private static final Duration TIME_TO_SURVEY = Duration.ofSeconds(7);

    private final Surveyor surveyor = new Surveyor(TIME_TO_SURVEY);
    private final BundleContext context;
    private final Devices devices;
    private final List<Bus> buses;

    Checkup(BundleContext context, Devices devices, List<Bus> buses) {
        this.context = context;
        this.devices = devices;
        this.buses = buses;
    }

    String run() {
        List<Driver> drivers = devices.drivers();
        List<DeviceStatus> configured = devices.status().devices();
        BusSurvey survey = buses.isEmpty()
                ? BusSurvey.failed("no bus service is installed; start the bundle org.oledgateway.bus.linux")
                : surveyor.take(() -> BusSurvey.take(buses, drivers, configured));
        // The survey can take seconds, so the status is read anew.
        return new Doctor(devices.status(), drivers, ConfigurationFiles.in(context)).report(survey);
    }
}
