package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;

/**
 * How full a file system is. The keys {@code disk./data} and the like ask for the one that holds a path, and
 * {@code oled.mount./data} and the like for the one that is mounted there.
 */
final class DiskValues implements ValueSource {
    private static final double GIGABYTE = 1e9;
    private static final String MOUNT = "oled.mount";

    private final File mounts;

    DiskValues(File root) {
        mounts = new File(root, "proc/self/mounts");
    }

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
                "disk.total./*",
                MOUNT + "./*",
                MOUNT + ".free./*",
                MOUNT + ".used./*",
                MOUNT + ".total./*");
    }

    @Override
    public @Nullable String read(String key) {
        int dot = key.indexOf("./");
        var path = new File(dot < 0 ? "/" : key.substring(dot + 1));
        if (key.startsWith(MOUNT) && !isMountPoint(path)) {
            return null;
        }
        long total = path.getTotalSpace();
        long used = total - path.getFreeSpace();
        long available = path.getUsableSpace();
        if (total == 0) {
            return null;
        }
        return switch (dot < 0 ? key : key.substring(0, dot)) {
            case "disk.free", MOUNT + ".free" -> Rounded.tenths(available / GIGABYTE);
            case "disk.used", MOUNT + ".used" -> Rounded.tenths(used / GIGABYTE);
            case "disk.total", MOUNT + ".total" -> Rounded.tenths(total / GIGABYTE);
            // As df counts, without the blocks that are reserved for root.
            default -> Rounded.whole(100.0 * used / (used + available));
        };
    }

    /** The kernel's table is asked, since a bind mount has the same device number as the folder above it. */
    private boolean isMountPoint(File path) {
        try {
            // The table gives a path without links, and with its blanks and backslashes in octal.
            String listed = path.getCanonicalPath().replace("\\", "\\134").replace(" ", "\\040");
            for (String line : SmallFiles.whole(mounts).lines().toList()) {
                if (line.startsWith(" " + listed + " ", line.indexOf(' '))) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }
}
