package org.oledgateway.render.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;

/**
 * The system's time zone as it is now, whereas Java reads it only once. A zone that was chosen for this process, by
 * {@code TZ} or {@code user.timezone}, stays.
 */
public final class SystemZone {
    /** A picture that shows a local time is drawn again after this, so that it follows within a minute. */
    public static final long TRUSTED_MILLIS = 55_000;

    private static final long CHECK_MILLIS = 5_000;
    private static final String ZONEINFO = "zoneinfo/";

    private final Path localtime;
    private final Path timezone;
    private final Path zoneinfo;
    private final Scheduler scheduler;
    private final boolean chosen;
    private @Nullable ZoneId zone;
    private String stamp = "";
    private long checkAt;

    SystemZone(Scheduler scheduler) {
        this(Path.of("/"), scheduler, System.getProperty("user.timezone", ""), System.getenv("TZ") != null);
    }

    /**
     * Follows the system whose files lie under {@code root}.
     *
     * @param javasZone the name of the zone that Java was given or has found; empty if it has not looked yet
     */
    SystemZone(Path root, Scheduler scheduler, String javasZone, boolean tzIsSet) {
        localtime = root.resolve("etc/localtime");
        timezone = root.resolve("etc/timezone");
        zoneinfo = root.resolve("usr/share/zoneinfo");
        this.scheduler = scheduler;
        chosen = tzIsSet
                || !(javasZone.isEmpty()
                        || javasZone.equals(linkedName())
                        || javasZone.equals(statedName())
                        || isCopyOf(javasZone));
    }

    public synchronized ZoneId get() {
        long now = scheduler.now();
        if (!chosen && now >= checkAt) {
            checkAt = now + CHECK_MILLIS;
            String present = stamp();
            ZoneId found = present.equals(stamp) ? null : find();
            zone = found == null ? zone : found;
            stamp = present;
        }
        return zone == null ? ZoneId.systemDefault() : zone;
    }

    /** Changes whenever {@code /etc/localtime} leads to another file, or is written. */
    private String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(localtime, BasicFileAttributes.class);
            return file.fileKey() + " " + file.size() + " "
                    + file.lastModifiedTime().toMillis();
        } catch (IOException e) {
            return linkedName() + " " + statedName();
        }
    }

    /** As for the C library, {@code /etc/localtime} decides: {@code /etc/timezone} is often left behind. */
    private @Nullable ZoneId find() {
        ZoneId linked = named(linkedName());
        if (linked != null) {
            return linked;
        }
        String stated = statedName();
        if (!Files.exists(localtime) || isCopyOf(stated)) {
            return named(stated);
        }
        for (String name : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            if (isCopyOf(name)) {
                return named(name);
            }
        }
        return named(stated);
    }

    private String linkedName() {
        try {
            String target = Files.readSymbolicLink(localtime).toString();
            int start = target.lastIndexOf(ZONEINFO);
            return start < 0 ? "" : target.substring(start + ZONEINFO.length());
        } catch (IOException e) {
            return "";
        }
    }

    private String statedName() {
        try {
            return Files.readString(timezone).strip();
        } catch (IOException e) {
            return "";
        }
    }

    private boolean isCopyOf(String name) {
        try {
            return !name.isEmpty() && Files.mismatch(localtime, zoneinfo.resolve(name)) < 0;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static @Nullable ZoneId named(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
