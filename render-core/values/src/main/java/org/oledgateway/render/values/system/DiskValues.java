package org.oledgateway.render.values.system;

import java.io.File;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;

/** How full the file system is that holds a path: {@code disk.free./data}, or {@code disk.free} for the root. */
final class DiskValues implements ValueSource {
    private static final double GIGABYTE = 1e9;

    @Override
    public Set<String> keys() {
        return Set.of(
                "disk",
                "disk.free",
                "disk.used",
                "disk.total",
                "disk./*",
                "disk.free./*",
                "disk.used./*",
                "disk.total./*");
    }

    @Override
    public @Nullable String read(String key) {
        int dot = key.indexOf("./");
        var path = new File(dot < 0 ? "/" : key.substring(dot + 1));
        long total = path.getTotalSpace();
        long used = total - path.getFreeSpace();
        long available = path.getUsableSpace();
        if (total == 0) {
            return null;
        }
        return switch (dot < 0 ? key : key.substring(0, dot)) {
            case "disk.free" -> Rounded.tenths(available / GIGABYTE);
            case "disk.used" -> Rounded.tenths(used / GIGABYTE);
            case "disk.total" -> Rounded.tenths(total / GIGABYTE);
            // As df counts, without the blocks that are reserved for root.
            default -> Rounded.whole(100.0 * used / (used + available));
        };
    }
}
