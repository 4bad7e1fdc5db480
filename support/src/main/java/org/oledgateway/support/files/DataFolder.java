package org.oledgateway.support.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a bundle keeps what must outlast a restart. */
public final class DataFolder {
    private DataFolder() {}

    /**
     * Empty if the framework has no place for files.
     *
     * @param properties the framework's
     * @param ownArea the bundle's data area. It comes last, since Kura keeps those under /tmp
     */
    public static Optional<Path> of(Function<String, @Nullable String> properties, Supplier<@Nullable File> ownArea) {
        return Optional.ofNullable(properties.apply("org.oledgateway.data"))
                .map(Path::of)
                .or(() -> Optional.ofNullable(properties.apply("kura.home"))
                        .map(home -> Path.of(home, "data/oled-gateway")))
                .or(() -> Optional.ofNullable(ownArea.get()).map(File::toPath));
    }
}
