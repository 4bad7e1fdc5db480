package org.oledgateway.example;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Registration;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.content.Values;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** A setting that this bundle owns: it refuses what is unsafe, and stores the rest before the panel shows it. */
@Component(service = {})
public final class Limit implements ValueOwner {
    private static final String KEY = "tank.limit";

    private final Path file;
    private final Registration claim;

    @Activate
    public Limit(BundleContext context, @Reference Values values) throws IOException {
        String data = context.getProperty("org.oledgateway.data");
        file = data == null ? context.getDataFile(KEY).toPath() : Path.of(data, KEY);
        claim = values.claim(Set.of(KEY), this);
        values.set(KEY, Files.exists(file) ? Files.readString(file) : "80", null);
    }

    @Override
    public void change(ChangeRequest request) {
        if (Double.parseDouble(request.value()) > 90) {
            request.refuse("Spills over 90");
            return;
        }
        try {
            Files.createDirectories(file.getParent());
            Path next = Files.writeString(
                    file.resolveSibling(KEY + ".new"), request.value(), CREATE, TRUNCATE_EXISTING, SYNC);
            Files.move(next, file, ATOMIC_MOVE);
            request.accept();
        } catch (IOException e) {
            request.refuse("Not stored");
        }
    }

    @Deactivate
    void release() {
        claim.close();
    }
}
