package org.oledgateway.render.values;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.control.Problem;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.files.VersionedFile;
import org.oledgateway.support.files.WriteBudget;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps settings on the disk, from a thread of its own. A person's change is written before it is made. What senders
 * set is written after it, and so seldom that no sender can wear a memory card out.
 */
final class KeptSettings {
    private static final Logger LOG = LoggerFactory.getLogger(KeptSettings.class);
    private static final int MOST_BYTES = 4 * Values.LONGEST_TEXT + 64;

    private record Request(OwnSetting setting, String text, long deadline, Change.Outcome outcome) {}

    /** A setting's file, and what it holds. Each has its own, so that damage to one costs no other. Its lock guards the file. */
    private static final class Entry {
        final VersionedFile file;
        final WriteBudget budget =
                new WriteBudget(/* burst= */ 10, /* periodMillis= */ 60_000, /* leastGapMillis= */ 1_000);
        String stored = "";
        volatile @Nullable String problem;

        Entry(VersionedFile file) {
            this.file = file;
        }
    }

    private final Path folder;
    private final LiveValues live;
    private final Scheduler.Task task;
    private final Map<OwnSetting, Entry> entries = new ConcurrentHashMap<>();
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    KeptSettings(Path folder, LiveValues live) {
        this.folder = folder;
        this.live = live;
        task = live.scheduler.task("settings", this::run);
    }

    /** A setting with the value that was kept for it. If that cannot be read, it has its default, and a problem. */
    OwnSetting open(SettingSpec spec) {
        Sender sender = live.sender("setting " + spec.key());
        if (!spec.keep()) {
            return new OwnSetting(spec, "", sender, () -> {});
        }
        var entry = new Entry(new VersionedFile(
                folder.resolve(VersionedFile.nameFor(spec.key()) + ".setting"), "oled-setting", 1, MOST_BYTES));
        try {
            String kept = entry.file
                    .read(body -> new String(body, StandardCharsets.UTF_8))
                    .orElse("");
            if (!kept.isEmpty()) {
                spec.check().accept(kept);
            }
            entry.stored = kept;
        } catch (IOException | IllegalArgumentException e) {
            report(
                    spec.key(),
                    entry,
                    "it has its default, because " + entry.file.path() + " cannot be read: " + Texts.reason(e));
        }
        var setting = new OwnSetting(spec, entry.stored, sender, task::wake);
        entries.put(setting, entry);
        return setting;
    }

    /** Writes what has yet to be written of a setting that is going. */
    void close(OwnSetting setting) {
        Entry entry = entries.remove(setting);
        if (entry != null) {
            catchUp(setting, entry);
        }
    }

    void change(OwnSetting setting, String text, Change.Outcome outcome) {
        requests.add(new Request(setting, text, live.scheduler.now() + Recipient.WAIT_MILLIS, outcome));
        task.wake();
    }

    /** Whether no person's change waits for the disk. */
    boolean isIdle() {
        return requests.isEmpty();
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        entries.forEach((setting, entry) -> Optional.ofNullable(entry.problem)
                .ifPresent(problem -> problems.add(new Problem(setting.name(), problem))));
        problems.sort(Comparator.comparing(Problem::source));
        return problems;
    }

    void close() {
        closed = true;
        entries.keySet().forEach(this::close);
        task.wake();
    }

    private long run() {
        for (Request request = requests.peek(); request != null; request = requests.peek()) {
            try {
                serve(request);
            } finally {
                requests.remove();
            }
        }
        long due = Scheduler.NEVER;
        for (Map.Entry<OwnSetting, Entry> each : entries.entrySet()) {
            Entry entry = each.getValue();
            if (live.scheduler.now() >= entry.budget.nextAt()) {
                catchUp(each.getKey(), entry);
            }
            due = isBehind(each.getKey(), entry) ? Math.min(due, entry.budget.nextAt()) : due;
        }
        return closed ? Scheduler.DONE : due;
    }

    private void serve(Request request) {
        OwnSetting setting = request.setting();
        Entry entry = entries.get(setting);
        if (entry == null || live.scheduler.now() >= request.deadline()) {
            request.outcome().notSent("");
            return;
        }
        synchronized (entry) {
            String failure = write(setting, entry, request.text());
            if (failure != null) {
                request.outcome().notChanged(failure);
                return;
            }
            live.store.edit(live.panel, edit -> edit.change(setting.key(), request.text()));
        }
        request.outcome().sent();
    }

    private static boolean isBehind(OwnSetting setting, Entry entry) {
        synchronized (entry) {
            return !setting.chosen().equals(entry.stored);
        }
    }

    private void catchUp(OwnSetting setting, Entry entry) {
        synchronized (entry) {
            if (isBehind(setting, entry)) {
                entry.budget.spend(live.scheduler.now());
                write(setting, entry, setting.chosen());
            }
        }
    }

    /** Returns why it failed, in a few words; null if it did not. */
    private static @Nullable String write(OwnSetting setting, Entry entry, String text) {
        try {
            if (text.isEmpty()) {
                entry.file.delete();
            } else {
                entry.file.write(text.getBytes(StandardCharsets.UTF_8));
            }
            entry.stored = text;
            entry.problem = null;
            return null;
        } catch (IOException e) {
            String cause = VersionedFile.causeOf(e);
            report(setting.key(), entry, "cannot write " + entry.file.path() + ": " + cause);
            return cause;
        }
    }

    private static void report(String key, Entry entry, String problem) {
        if (!problem.equals(entry.problem)) {
            LOG.warn("setting {}: {}", key, problem);
        }
        entry.problem = problem;
    }
}
