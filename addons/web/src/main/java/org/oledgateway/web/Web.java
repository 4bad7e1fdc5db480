package org.oledgateway.web;

import jakarta.servlet.Servlet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.Devices;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.control.Secrets;
import org.oledgateway.touch.Touch;
import org.oledgateway.web.access.AccessControl;
import org.oledgateway.web.access.WebConfig;
import org.oledgateway.web.api.ContentRoutes;
import org.oledgateway.web.api.DisplayRoutes;
import org.oledgateway.web.api.Displays;
import org.oledgateway.web.api.InputRoutes;
import org.oledgateway.web.api.Metrics;
import org.oledgateway.web.api.PageRoutes;
import org.oledgateway.web.api.ScreenRoutes;
import org.oledgateway.web.http.OledServlet;
import org.oledgateway.web.http.Routes;
import org.oledgateway.web.jetty.JettyLimits;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.servlet.context.ServletContextHelper;

/** Publishes the servlet. It has no thread and no timer: nothing runs unless a client asks. */
@Component(
        name = WebConfig.PID,
        service = {},
        configurationPolicy = ConfigurationPolicy.IGNORE)
@Designate(ocd = WebConfig.class)
public final class Web {
    /** Set by the standalone jar, whose HTTP server has nothing else to serve. */
    private static final String OWN_SERVER = "org.oledgateway.page";

    private static final String CONTEXT = "oled";

    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private final AccessControl access;
    private final Routes api = new Routes();
    private final Routes.Handler metrics;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable ConfigurationStore store;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Simulator simulator;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Secrets secrets;

    @Reference
    private volatile List<Touch> touches = List.of();

    @Activate
    public Web(
            @Reference ConfigurationAdmin admin,
            @Reference Devices devices,
            @Reference Content content,
            @Reference Values values) {
        access = new AccessControl(
                admin,
                stored -> Optional.ofNullable(secrets)
                        .map(known -> known.reveal(stored))
                        .orElse(stored),
                devices);
        var displays = new Displays(
                devices, () -> touches, name -> Optional.ofNullable(simulator).flatMap(bench -> bench.module(name)));
        metrics = request -> Metrics.of(devices.status());
        new PageRoutes(devices, displays, content).addTo(api);
        new DisplayRoutes(devices, displays).addTo(api);
        new InputRoutes(devices, displays).addTo(api);
        new ContentRoutes(displays, content, values).addTo(api);
        new ScreenRoutes(displays, content, () -> Optional.ofNullable(store)).addTo(api);
    }

    @Activate
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    void start(BundleContext context) {
        boolean ownServer = context.getProperty(OWN_SERVER) != null;
        if (ownServer) {
            registrations.add(JettyLimits.publish(context));
        }
        registrations.add(context.registerService(SynchronousConfigurationListener.class, access, null));
        // This service shows the loader of files that oled.web is in use, and logs a mistake before any request comes.
        ManagedService taker = properties -> access.problems();
        registrations.add(context.registerService(
                ManagedService.class, taker, new Hashtable<>(Map.of(Constants.SERVICE_PID, WebConfig.PID))));
        registrations.add(context.registerService(ProblemSource.class, access, null));
        // Kura 6's console has a catch-all servlet in a context at / with ranking 5, which would hide the default
        // context.
        registrations.add(context.registerService(
                ServletContextHelper.class,
                new ServletContextHelper() {},
                new Hashtable<>(Map.of(
                        "osgi.http.whiteboard.context.name",
                        CONTEXT,
                        "osgi.http.whiteboard.context.path",
                        "/",
                        Constants.SERVICE_RANKING,
                        100))));
        registrations.add(context.registerService(
                Servlet.class,
                new OledServlet(access, api, metrics),
                new Hashtable<>(Map.of(
                        "osgi.http.whiteboard.context.select",
                        "(osgi.http.whiteboard.context.name=" + CONTEXT + ")",
                        "osgi.http.whiteboard.servlet.pattern",
                        ownServer ? "/*" : OledServlet.PAGE + "*",
                        "osgi.http.whiteboard.servlet.asyncSupported",
                        true))));
    }

    /** The servlet goes first, so it never runs without the listener that keeps its access control current. */
    @Deactivate
    void stop() {
        Collections.reverse(registrations);
        registrations.forEach(ServiceRegistration::unregister);
    }
}
