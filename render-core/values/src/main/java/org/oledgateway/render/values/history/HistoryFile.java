package org.oledgateway.render.values.history;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.files.VersionedFile;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The file of one key's history, and when to write it. */
final class HistoryFile {
    private static final Logger LOG = LoggerFactory.getLogger(HistoryFile.class);
    private static final String ENDING = ".history";

    /** As for the wear record. */
    private static final long FIRST_SAVE_MILLIS = 600_000;

    private static final long SAVE_PERIOD_MILLIS = 3_600_000;

    private final VersionedFile file;
    private final KeyHistory history;
    private long saveAt;

    /** The calendar time up to which the file knows the key. */
    private volatile long keptUntil = Long.MIN_VALUE;

    private volatile @Nullable String problem;

    HistoryFile(Path folder, String key, KeyHistory history, long now) {
        file = KeptHistory.file(folder.resolve(VersionedFile.nameFor(key) + ENDING));
        this.history = history;
        saveAt = now + FIRST_SAVE_MILLIS;
    }

    /** The files in the folder by their keys, but for those whose key was too long for a name. */
    static Map<String, Path> list(Path folder) {
        Map<String, Path> files = new TreeMap<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, "*" + ENDING)) {
            for (Path path : paths) {
                String name = String.valueOf(path.getFileName());
                VersionedFile.keyOf(name.substring(0, name.length() - ENDING.length()))
                        .ifPresent(key -> files.put(key, path));
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.debug("{} cannot be listed: {}", folder, Texts.reason(e));
        }
        return files;
    }

    /** If the file cannot be read, the history begins anew, with a problem until it is next written. */
    void load() {
        try {
            Optional<KeptHistory> kept = file.read(KeptHistory::decode);
            if (kept.isPresent()) {
                history.continueFrom(kept.get());
                keptUntil = kept.get().knownUntil();
            }
        } catch (IOException e) {
            report("it begins anew, because " + file.path() + " cannot be read: " + Texts.reason(e));
        }
    }

    @Nullable
    String problem() {
        return problem;
    }

    /** Whether today's total would be lost in a power cut, since the file knows no reading of today. */
    boolean lacksBaseline(Moment moment) {
        boolean ofToday = keptUntil >= moment.midnight() && keptUntil < moment.nextMidnight();
        return !ofToday && history.needs().today() && history.keepableUntil() >= moment.midnight();
    }

    synchronized void saveIfDue(Moment moment) {
        if (moment.now() >= saveAt || lacksBaseline(moment)) {
            save(moment);
        }
    }

    /** Writes nothing if the key has had no reading since the last time. */
    synchronized void save(Moment moment) {
        KeptHistory kept = history.keepableUntil() == keptUntil ? null : history.toKeep();
        if (kept == null) {
            return;
        }
        // A failure counts as a write, so that a full disk is tried no more often than a good one.
        saveAt = moment.now() + SAVE_PERIOD_MILLIS;
        keptUntil = kept.knownUntil();
        try {
            file.write(kept.encode());
            problem = null;
        } catch (IOException e) {
            report("cannot write " + file.path() + ": " + VersionedFile.causeOf(e));
        }
    }

    private void report(String why) {
        if (!why.equals(problem)) {
            LOG.warn("history: {}", why);
        }
        problem = why;
    }
}
