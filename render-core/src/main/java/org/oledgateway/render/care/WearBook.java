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
public final class WearBook implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(WearBook.class);
    /** Early, so that a gateway which seldom runs for an hour still keeps a record. */
    private static final long FIRST_SAVE_MILLIS = 600_000;

    private static final long SAVE_PERIOD_MILLIS = 3_600_000;

    private final Path folder;
    private final Scheduler scheduler;
    private final Scheduler.Task saver;
    private final Map<Path, Page> pages = new ConcurrentHashMap<>();
    private final Object disk = new Object();
    private volatile boolean closed;
    private long saveAt;

    private static final class Page {
        final WearRecord record;
        volatile @Nullable String problem;
        /** A file that could not be read may hold years of wear, so it is never overwritten unasked. */
        volatile boolean unread;

        int users;

        Page(WearRecord record) {
            this.record = record;
        }
    }

    public WearBook(Path folder, Scheduler scheduler) {
        this.folder = folder;
        this.scheduler = scheduler;
        saveAt = scheduler.now() + FIRST_SAVE_MILLIS;
        saver = scheduler.task("wear", this::run);
        saver.wake();
    }

    /** The record of this module under this name, which stays in memory until it is given back and saved. */
    public synchronized WearRecord take(String display, DisplaySettings settings) {
        Page page = pages.computeIfAbsent(file(display, settings), file -> load(file, settings));
        page.users++;
        return page.record;
    }

    public synchronized void giveBack(WearRecord record) {
        pages.values().stream().filter(page -> page.record == record).forEach(page -> page.users--);
    }

    public void reset(String display, DisplaySettings settings) {
        Path file = file(display, settings);
        Page page = pages.get(file);
        if (page != null) {
            page.record.reset(scheduler.now());
            page.unread = false;
            save(file, page);
        }
    }

    public void close() {
        closed = true;
        saver.wake();
        pages.forEach(this::save);
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        pages.forEach((file, page) -> {
            String problem = page.problem;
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
            List<Page> unused = unused();
            pages.forEach(this::save);
            forget(unused);
        }
        return saveAt;
    }

    private synchronized List<Page> unused() {
        return pages.values().stream().filter(page -> page.users == 0).toList();
    }

    private synchronized void forget(List<Page> saved) {
        pages.values().removeIf(page -> page.users == 0 && saved.contains(page));
    }

    private Path file(String display, DisplaySettings settings) {
        Format glass = settings.panel().format();
        String name = display.toLowerCase(Locale.ROOT) + "-" + settings.module().name() + "-" + glass.width() + "x"
                + glass.height();
        // Encoded, so that the name is a valid file name in every locale.
        return folder.resolve(URLEncoder.encode(name, StandardCharsets.UTF_8) + ".wear");
    }

    private static Page load(Path file, DisplaySettings settings) {
        var page = new Page(new WearRecord(settings.module(), settings.panel().format()));
        try {
            try {
                if (Files.exists(file)) {
                    page.record.load(file);
                }
            } catch (WearFile.DamagedException e) {
                Path aside = file.resolveSibling(file.getFileName() + ".damaged");
                Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
                warn(file, page, "set aside as " + aside.getFileName() + " and begun anew: " + Texts.reason(e));
            }
        } catch (IOException e) {
            page.unread = true;
            warn(file, page, "left as it is, and new wear is not saved: " + Texts.oneLine(e.toString()));
        }
        return page;
    }

    private void save(Path file, Page page) {
        if (page.unread) {
            return;
        }
        synchronized (disk) {
            try {
                page.record.save(file, scheduler.now());
                page.problem = null;
            } catch (IOException e) {
                warn(file, page, "cannot be saved; check that the disk is writable and has room: " + Texts.reason(e));
            }
        }
    }

    private static void warn(Path file, Page page, String problem) {
        if (!problem.equals(page.problem)) {
            LOG.warn("wear record {}: {}", file, problem);
        }
        page.problem = problem;
    }
}
