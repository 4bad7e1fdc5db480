package org.oledgateway.benchmarks.jar;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.oledgateway.benchmarks.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Felix with SCR, Config Admin, Gogo and the OSGi APIs that they need. It answers once these have started. */
public final class EmptyRuntime {
    private EmptyRuntime() {}

    /** The argument is a new folder for the framework's cache. */
    public static void main(String[] arguments) throws IOException, BundleException, InterruptedException {
        Framework framework = Felix.start(
                Path.of(arguments[0]),
                Map.of("gosh.args", "--nointeractive"),
                "org\\.osgi\\.|felix\\.(scr|configadmin|gogo\\.(runtime|command|shell))");
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (bundle.getState() != Bundle.ACTIVE) {
                throw new IllegalStateException(bundle + " has not started");
            }
        }
        System.out.println(Child.ANSWER);
        System.in.transferTo(OutputStream.nullOutputStream());
        framework.stop();
        framework.waitForStop(0);
        System.exit(0);
    }
}
