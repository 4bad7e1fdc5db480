package org.oledgateway.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.files.FollowedFile;

/** What is known of one file. A change counts only once the file has stood still for some looks. */
final class WatchedFile extends FollowedFile {
    /** The wait for a file that ends in mid-line, holds no setting or cannot be read: it may be half written. */
    private static final int LOOKS_WHEN_IN_DOUBT = 4;
    /** Some file systems count time in steps of two seconds, so a stamp that young can hide a second change. */
    private static final int LOOKS_UNTIL_TRUSTED = 10;

    private final FileName name;
    private int size;
    private int sizeRefused;
    private Map<String, String> settings = Map.of();
    private List<String> notes = List.of();
    private @Nullable String fault;

    WatchedFile(Path path) {
        super(path);
        this.name = FileName.of(Folder.nameOf(path));
    }

    FileName name() {
        return name;
    }

    /** The last good settings; empty if there never were any. */
    Map<String, String> settings() {
        return settings;
    }

    /** The notes on the last good settings. */
    List<String> notes() {
        return notes;
    }

    /** Why the file as it is now cannot be used, or null. */
    @Nullable
    String fault() {
        return fault;
    }

    /** What the last good settings take of the folder's limit. */
    int size() {
        return size;
    }

    /** Whether it stands for a configuration. A file of nothing but comments does not. */
    boolean counts() {
        return name.objection() == null && (fault != null || !settings.isEmpty());
    }

    boolean isSettled() {
        return stillLooks() >= LOOKS_UNTIL_TRUSTED;
    }

    boolean isCurrent() {
        return isSettled() && isUnchanged();
    }

    /**
     * Reads the file if that is due, and tells whether it did.
     *
     * @param atOnce whether to take it as it is, without waiting for it to stand still
     * @param room the most bytes that it may have within the folder's limit
     */
    boolean look(boolean atOnce, int room) {
        boolean wasSettled = isSettled();
        restamp();
        boolean fitsNow = sizeRefused > 0 && sizeRefused <= room;
        if (!atOnce && (stillLooks() == 0 || (wasSettled && !fitsNow))) {
            return false;
        }
        sizeRefused = 0;
        boolean patient = !atOnce && stillLooks() < LOOKS_WHEN_IN_DOUBT;
        try {
            Document document = Document.parse(Folder.read(path()));
            if ((patient && !document.looksFinished()) || (!atOnce && !isUnchanged())) {
                return false;
            }
            accept(document, room);
        } catch (IOException e) {
            if (patient) {
                return false;
            }
            fault = Folder.explain(e);
        }
        return true;
    }

    private void accept(Document document, int room) throws IOException {
        if (document.isBlank()) {
            throw new IOException("it is empty");
        }
        int weight = document.weight();
        if (weight > room) {
            sizeRefused = weight;
            throw new IOException(Loader.FULL);
        }
        settings = document.settings();
        notes = name.isOurs() ? document.notes() : List.of();
        size = weight;
        fault = null;
    }
}
