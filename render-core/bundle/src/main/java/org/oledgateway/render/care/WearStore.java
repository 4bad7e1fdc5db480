package org.oledgateway.render.care;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The wear records of all panels, and their files. Trouble with a file costs a warning and never the picture. */
public final class WearStore implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(WearStore.class);
    /** Early, so that a gateway which seldom runs for an hour still keeps a record. */
    private static final long FIRST_SAVE_MILLIS = 600_000;

    private static final long SAVE_PERIOD_MILLIS = 3_600_000;

    private final Path folder;
    private final Scheduler scheduler;
    private final Scheduler.Task saver;
    private final Map<Path, Entry> entries = new ConcurrentHashMap<>();
    private final Object disk = new Object();
    private volatile boolean closed;
    private long saveAt;

    private static final class Entry {
        final WearRecord record;
        final WearLock lock;
        volatile @Nullable String problem;
        /** A file that could not be read may hold years of wear, so it is never overwritten unasked. */
        volatile boolean unread;

        /** Whether the file's wear has been added to the record, which waits for the lock. */
        boolean loaded;

        int users;

        Entry(WearRecord record, WearLock lock) {
            this.record = record;
            this.lock = lock;
        }
    }

    public WearStore(Path folder, Scheduler scheduler) {
        this.folder = folder;
        this.scheduler = scheduler;
        saveAt = scheduler.now() + FIRST_SAVE_MILLIS;
        saver = scheduler.task("wear", this::run);
        saver.wake();
    }

    /** The record of this module under this name, which stays in memory until it is given back and saved. */
    public synchronized WearRecord take(String display, DisplaySettings settings) {
        Entry entry = entries.computeIfAbsent(file(display, settings), file -> {
            var added =
                    new Entry(new WearRecord(settings.module(), settings.panel().format()), new WearLock(file));
            claim(file, added);
            return added;
        });
        entry.users++;
        return entry.record;
    }

    public synchronized void giveBack(WearRecord record) {
        entries.values().stream().filter(entry -> entry.record == record).forEach(entry -> entry.users--);
    }

    public void reset(String display, DisplaySettings settings) {
        Path file = file(display, settings);
        Entry entry = entries.get(file);
        if (entry != null) {
            synchronized (disk) {
                claim(file, entry);
            }
            entry.record.reset(scheduler.now());
            entry.unread = false;
            save(file, entry);
        }
    }

    public void close() {
        closed = true;
        saver.wake();
        entries.forEach(this::save);
        entries.values().forEach(entry -> entry.lock.release());
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        entries.forEach((file, entry) -> {
            String problem = entry.problem;
            if (problem != null) {
                problems.add(new Problem("wear record " + file, problem));
            }
        });
        return problems;
    }

    private long run() {
        if (closed) {
            return Scheduler.DONE;
        }
        if (scheduler.now() >= saveAt) {
            saveAt = scheduler.now() + SAVE_PERIOD_MILLIS;
            List<Entry> unused = unused();
            entries.forEach(this::save);
            forget(unused);
        }
        return saveAt;
    }

    private synchronized List<Entry> unused() {
        return entries.values().stream().filter(entry -> entry.users == 0).toList();
    }

    private synchronized void forget(List<Entry> saved) {
        for (Entry entry : saved) {
            if (entry.users == 0) {
                entries.values().remove(entry);
                entry.lock.release();
            }
        }
    }

    private Path file(String display, DisplaySettings settings) {
        Format glass = settings.panel().format();
        String name = display.toLowerCase(Locale.ROOT) + "-" + settings.module().name() + "-" + glass.width() + "x"
                + glass.height();
        // Encoded, so that the name is a valid file name in every locale.
        return folder.resolve(URLEncoder.encode(name, StandardCharsets.UTF_8) + ".wear");
    }

    /** Returns whether the file is this gateway's to write. The first time that it is, its wear is loaded. */
    private static boolean claim(Path file, Entry entry) {
        if (!entry.lock.tryAcquire()) {
            warn(
                    file,
                    entry,
                    "another gateway uses it, so new wear is not saved until that one stops; give each its own data folder");
            return false;
        }
        if (!entry.loaded) {
            entry.loaded = true;
            load(file, entry);
        }
        return !entry.unread;
    }

    private static void load(Path file, Entry entry) {
        try {
            try {
                if (Files.exists(file)) {
                    entry.record.load(file);
                }
            } catch (WearFile.DamagedException e) {
                Path aside = file.resolveSibling(file.getFileName() + ".damaged");
                Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
                warn(file, entry, "set aside as " + aside.getFileName() + " and begun anew: " + Texts.reason(e));
            }
        } catch (IOException e) {
            entry.unread = true;
            warn(file, entry, "left as it is, and new wear is not saved: " + Texts.oneLine(e.toString()));
        }
    }

    private void save(Path file, Entry entry) {
        synchronized (disk) {
            if (!claim(file, entry)) {
                return;
            }
            try {
                entry.record.save(file, scheduler.now());
                entry.problem = null;
            } catch (IOException e) {
                warn(file, entry, "cannot be saved; check that the disk is writable and has room: " + Texts.reason(e));
            }
        }
    }

    private static void warn(Path file, Entry entry, String problem) {
        if (!problem.equals(entry.problem)) {
            LOG.warn("wear record {}: {}", file, problem);
        }
        entry.problem = problem;
    }
}
