package org.oledgateway.render.values.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.WallClock;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The histories of the keys that something names, within one limit. A thread of its own writes their files. */
public final class Histories implements ProblemSource {
    /** Rings of steps. An item of a list counts as one at least, since no screen's budget covers it. */
    public static final int MOST = 250;

    private static final Logger LOG = LoggerFactory.getLogger(Histories.class);

    /** What is no longer named is kept this long, for a screen that is being edited or has yet to arrive. */
    private static final long GRACE_MILLIS = 600_000;

    private static final long ROUND_MILLIS = 60_000;

    private static final class Entry {
        final KeyHistory history;
        volatile @Nullable HistoryFile file;
        boolean named = true;
        boolean ofItem;

        /** When it lets go of what is no longer needed. */
        long tidyAt;

        Entry(KeyHistory history) {
            this.history = history;
        }
    }

    private final Path folder;
    private final Moments moments;
    private final Scheduler.Task task;

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    /** Taken before this object's lock, and held while files are read. Senders never wait for it. */
    private final Object naming = new Object();

    private Map<String, Needs> needsByKey = Map.of();
    private volatile List<HistoryUse> ofItems = List.of();
    private volatile @Nullable String refused;
    private volatile boolean closed;
    private long cleanFolderAt;

    /** The files go into {@code folder}, which need not exist. */
    public Histories(Path folder, Scheduler scheduler, WallClock clock, Supplier<ZoneId> zone) {
        this.folder = folder;
        moments = new Moments(scheduler, clock, zone);
        cleanFolderAt = scheduler.now() + Span.LONGEST_MILLIS;
        task = scheduler.task("history", this::run);
    }

    /** Replaces what is to be recorded, and reads the files of keys that are new. */
    public void name(Collection<HistoryUse> uses) {
        synchronized (naming) {
            Map<String, Needs> named = new TreeMap<>();
            List<HistoryUse> patterns =
                    uses.stream().filter(HistoryUse::isOfItems).distinct().toList();
            for (HistoryUse use : uses) {
                if (!use.isOfItems()) {
                    named.put(
                            use.key(),
                            named.getOrDefault(use.key(), Needs.NOTHING).and(use));
                }
            }
            Set<String> keys = new TreeSet<>(named.keySet());
            if (!ofItems.containsAll(patterns)) {
                keys.addAll(HistoryFile.list(folder).keySet());
            }
            synchronized (this) {
                needsByKey = named;
                refused = null;
                entries.forEach((key, entry) -> release(entry, needsOf(key, patterns) == null));
            }
            keys.addAll(entries.keySet());
            keys.forEach(key -> open(key, patterns, /* load= */ true));
            // Only now, or an item's first reading could come before its file has been read.
            ofItems = patterns;
            task.wake();
        }
    }

    /** Whether a reading of this key would be recorded. */
    public boolean wants(String key) {
        if (entries.containsKey(key)) {
            return true;
        }
        for (HistoryUse use : ofItems) {
            if (use.covers(key)) {
                return true;
            }
        }
        return false;
    }

    /** The keys that have a history. */
    public Set<String> keys() {
        return entries.keySet();
    }

    /** The lists whose items are recorded as they come. */
    public List<String> lists() {
        return ofItems.stream()
                .map(use -> use.key().substring(0, use.key().indexOf(".*")))
                .toList();
    }

    /** Takes what a key is now; null if it is missing. It does not wait for the disk. */
    public void hear(String key, @Nullable Given given) {
        Entry entry = entries.get(key);
        entry = entry == null && given != null ? open(key, ofItems, /* load= */ false) : entry;
        if (entry != null) {
            entry.history.hear(given);
            HistoryFile file = entry.file;
            if (file != null && file.lacksBaseline(moments.now())) {
                task.wake();
            }
        }
    }

    public History of(String key) {
        Entry entry = entries.get(key);
        return entry == null ? History.NONE : entry.history;
    }

    /** The scheduler's time at which a picture that shows this span has to be drawn again. */
    public long nextChange(Span span) {
        long period = Math.max(200, Math.min(span.step(), Span.SHORTEST_KEPT_STEP));
        Moment moment = moments.now();
        return moment.now() + period - Math.floorMod(moment.calendarNow(), period);
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (refused != null) {
            problems.add(new Problem(
                    "history",
                    "no room for " + Texts.quote(refused) + ": the limit is " + MOST
                            + " records, one for each key and length of span; name fewer keys or spans"));
        }
        // A full disk fails them all alike, so one is named.
        entries.values().stream()
                .flatMap(entry -> Stream.ofNullable(entry.file))
                .flatMap(file -> Stream.ofNullable(file.problem()))
                .min(Comparator.naturalOrder())
                .ifPresent(problem -> problems.add(new Problem("history", problem)));
        return problems;
    }

    /** Writes the files. */
    public void close() {
        closed = true;
        task.wake();
        entries.values().forEach(this::save);
    }

    private void release(Entry entry, boolean unnamed) {
        if (unnamed && entry.named) {
            entry.tidyAt = moments.now().now() + GRACE_MILLIS;
        }
        entry.named = !unnamed;
        // Nothing worth waiting for is lost with the last samples alone, and no limit counts them.
        if (unnamed && entry.history.size() == 0) {
            entries.values().remove(entry);
        }
    }

    /** Gives the key a history that suits its needs; null if nothing names it, or there is no room. */
    private @Nullable Entry open(String key, List<HistoryUse> patterns, boolean load) {
        Needs needs;
        Entry entry;
        synchronized (this) {
            needs = needsOf(key, patterns);
            entry = entries.get(key);
            if (needs == null || (entry != null && needs.equals(entry.history.needs()))) {
                return entry;
            }
            boolean ofItem = !needsByKey.containsKey(key);
            if (!makeRoom(entry, Math.max(ofItem ? 1 : 0, needs.steps().size()))) {
                refused = key;
                return entry;
            }
            entry = entry == null ? new Entry(new KeyHistory(moments)) : entry;
            entry.ofItem = ofItem;
            entry.tidyAt = moments.now().now() + GRACE_MILLIS;
        }
        entry.history.need(needs);
        if (needs.isKept() && entry.file == null) {
            var file = new HistoryFile(folder, key, entry.history, moments.now().now());
            if (load) {
                file.load();
            }
            entry.file = file;
        }
        entries.put(key, entry);
        return entry;
    }

    private @Nullable Needs needsOf(String key, List<HistoryUse> patterns) {
        Needs needs = needsByKey.get(key);
        for (HistoryUse use : patterns) {
            needs = use.covers(key)
                    ? Objects.requireNonNullElse(needs, Needs.NOTHING).and(use)
                    : needs;
        }
        return needs;
    }

    /** What is no longer needed gives way first. */
    private boolean makeRoom(@Nullable Entry growing, int wanted) {
        if (wanted == 0 || sizeWithout(null) + wanted <= MOST) {
            return true;
        }
        entries.values().removeIf(entry -> !entry.named);
        entries.values().forEach(entry -> entry.history.dropUnneeded());
        return sizeWithout(growing) + wanted <= MOST;
    }

    private int sizeWithout(@Nullable Entry left) {
        int size = 0;
        for (Entry entry : entries.values()) {
            size += entry.equals(left) ? 0 : Math.max(entry.ofItem ? 1 : 0, entry.history.size());
        }
        return size;
    }

    private long run() {
        if (closed) {
            return Scheduler.DONE;
        }
        boolean busy = !ofItems.isEmpty();
        for (Map.Entry<String, Entry> each : entries.entrySet()) {
            HistoryFile file = each.getValue().file;
            if (file != null) {
                file.saveIfDue(moments.now());
            }
            tidy(each.getKey(), each.getValue());
            busy |= each.getValue().history.size() > 0;
        }
        Moment moment = moments.now();
        if (moment.now() >= cleanFolderAt) {
            cleanFolderAt = moment.now() + Span.LONGEST_MILLIS;
            deleteUnusedFiles();
        }
        return busy
                ? moment.now() + Math.min(ROUND_MILLIS, moment.nextMidnight() - moment.calendarNow())
                : Scheduler.NEVER;
    }

    private void tidy(String key, Entry entry) {
        boolean forgotten = entry.history.isForgotten();
        synchronized (naming) {
            if (moments.now().now() < entry.tidyAt) {
                return;
            }
            entry.history.dropUnneeded();
            if (!entry.named || (entry.ofItem && forgotten)) {
                save(entry);
                entries.remove(key, entry);
                refused = entry.ofItem ? null : refused;
            }
        }
    }

    private void save(Entry entry) {
        HistoryFile file = entry.file;
        if (file != null) {
            file.save(moments.now());
        }
    }

    /** A file that no span can reach any more is of no use. Only a long run can tell, since the clock may be wrong at first. */
    private void deleteUnusedFiles() {
        long oldest = moments.now().calendarNow() - Span.LONGEST_MILLIS;
        HistoryFile.list(folder).forEach((key, path) -> {
            try {
                if (!entries.containsKey(key) && Files.getLastModifiedTime(path).toMillis() < oldest) {
                    Files.delete(path);
                }
            } catch (IOException e) {
                LOG.debug("{} stays: {}", path, Texts.reason(e));
            }
        });
    }
}
