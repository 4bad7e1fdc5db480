package org.oledgateway.standalone;

import java.util.Hashtable;
import java.util.Map;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The terminal's shell has only an {@code exit} that needs a status, and that ends the JVM from under the framework. */
public final class ExitCommand {
    private final Bundle framework;

    private ExitCommand(Bundle framework) {
        this.framework = framework;
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes nothing but a Dictionary
    static void publish(BundleContext context) {
        context.registerService(
                ExitCommand.class,
                new ExitCommand(context.getBundle(Constants.SYSTEM_BUNDLE_ID)),
                new Hashtable<>(Map.of("osgi.command.scope", "gogo", "osgi.command.function", "exit")));
    }

    @Descriptor("switches the panels off and stops the gateway")
    public void exit() throws BundleException {
        framework.stop();
    }
}
