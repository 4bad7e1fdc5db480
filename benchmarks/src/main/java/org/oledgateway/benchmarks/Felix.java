package org.oledgateway.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A Felix framework with some of the standalone jar's bundles. */
public final class Felix {
    private Felix() {}

    /** Installs and starts the bundles whose file names match. */
    public static Framework start(Path storage, Map<String, String> properties, String names)
            throws IOException, BundleException {
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        all.put("felix.service.urlhandlers", "false");
        Framework framework =
                ServiceLoader.load(FrameworkFactory.class).iterator().next().newFramework(all);
        framework.init();
        Pattern wanted = Pattern.compile(names);
        try (var jar = new ZipFile(Jvm.gatewayJar().toFile())) {
            for (ZipEntry entry : jar.stream().toList()) {
                String name = entry.getName();
                if (name.startsWith("bundles/") && wanted.matcher(name).find()) {
                    framework
                            .getBundleContext()
                            .installBundle(name, jar.getInputStream(entry))
                            .start();
                }
            }
        }
        framework.start();
        return framework;
    }

    /** Gives a bundle a new revision from the same file. */
    public static void update(Bundle bundle) throws IOException, BundleException {
        try (var jar = new ZipFile(Jvm.gatewayJar().toFile())) {
            bundle.update(jar.getInputStream(jar.getEntry(bundle.getLocation())));
        }
    }
}
