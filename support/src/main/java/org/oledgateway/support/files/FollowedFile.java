package org.oledgateway.support.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Counts for how many looks a file has stood still, so that its reader can wait until a writer has finished. */
public class FollowedFile {
    private final Path path;
    private @Nullable FileStamp stamp;
    private int stillLooks;

    public FollowedFile(Path path) {
        this.path = path;
    }

    public final Path path() {
        return path;
    }

    /** Takes the file's stamp anew, and returns it. */
    public final FileStamp restamp() {
        FileStamp now = FileStamp.of(path);
        stillLooks = now.equals(stamp) ? Math.min(stillLooks, Integer.MAX_VALUE - 1) + 1 : 0;
        stamp = now;
        return now;
    }

    /** Returns how many looks running have found the stamp of the look before. */
    public final int stillLooks() {
        return stillLooks;
    }

    /** Tells whether the file is as the last look found it. This does not count as a look. */
    public final boolean isUnchanged() {
        return FileStamp.of(path).equals(stamp);
    }

    /** Notes that the file is absent, and returns true the second time running: some editors move a file to save it. */
    public final boolean isGone() {
        boolean before = stamp == null;
        stamp = null;
        stillLooks = 0;
        return before;
    }
}
