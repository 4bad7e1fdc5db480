package org.oledgateway.alarms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.files.DataFolder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs all alarms. It exists only while one is configured. One thread keeps the time and tells the panels and values,
 * and another writes the file, so that a slow disk delays no alarm.
 */
@Component(service = Alarms.class, configurationPolicy = ConfigurationPolicy.IGNORE)
public final class Alarms {

    private static final Logger LOG = LoggerFactory.getLogger(Alarms.class);

    /** A deleted alarm ends only after this, since an editor or a deployment may take its file away for a moment. */
    private static final long DELETED_MILLIS = 3_000;

    /** How often it looks for a step of the clock, and tries values again that found no room. */
    private static final long ROUND_MILLIS = 30_000;

    private static final long LEAST_CLOCK_STEP_MILLIS = 2_000;

    /** The changes of an input that flaps are shown together. */
    private static final long GATHER_MILLIS = 20;

    private final Annunciator annunciator;
    private final AlarmValues values;
    private final LedgerFile file;
    private final Ledger ledger;
    private final Job publisher = new Job("oled alarms", this::publish);
    private final Job writer = new Job("oled alarms file", this::write);
    private final ServiceRegistration<ProblemSource> problems;
    private final Map<Object, Problem> mistakes = new ConcurrentHashMap<>();
    private final Map<String, Trigger> triggers = new HashMap<>();
    private final Set<Runnable> waitingForRoom = new CopyOnWriteArraySet<>();
    private final Job retrier = new Job("oled alarms waiting", this::retry);

    /** When each alarm that has been deleted ends. */
    private final Map<String, Long> deleted = new HashMap<>();

    /** They wait until the alarms are shown, so that whoever hears of one can acknowledge it. */
    private final List<AlarmEvent> events = new ArrayList<>();

    private long clockOffset = System.currentTimeMillis() - Job.now();
    private Ledger.@Nullable Contents shown;
    private boolean closed;

    @Activate
    public Alarms(BundleContext context, @Reference Content content, @Reference Values values) {
        file = new LedgerFile(DataFolder.of(context::getProperty, () -> context.getDataFile(""))
                .orElse(Path.of("")));
        annunciator = content.annunciator(this::acknowledge);
        ledger = new Ledger(file.read(), () -> Job.now() + clockOffset, events::add);
        this.values = new AlarmValues(values);
        problems = context.registerService(ProblemSource.class, this::problems, null);
    }

    @Deactivate
    void close() {
        problems.unregister();
        Ledger.Contents last;
        synchronized (this) {
            closed = true;
            deleted.keySet().forEach(name -> ledger.end(name, /* latches= */ false));
            announceEvents();
            last = ledger.contents();
        }
        publisher.close();
        writer.close();
        retrier.close();
        annunciator.close();
        values.close();
        synchronized (file) {
            file.write(last);
        }
    }

    /**
     * Adds an alarm, or puts it in the place of {@code old}.
     *
     * @param retry runs once it may have become possible
     * @throws IllegalArgumentException if its name is taken, or there are too many
     */
    synchronized void put(Trigger trigger, @Nullable Trigger old, Runnable retry) {
        Rule rule = trigger.rule();
        List<Trigger> others =
                triggers.values().stream().filter(other -> !other.equals(old)).toList();
        boolean taken = others.stream()
                .anyMatch(other ->
                        AlarmValues.keyOf(other.rule().name()).equalsIgnoreCase(AlarmValues.keyOf(rule.name())));
        if (taken || others.size() >= Annunciator.MOST) {
            waitingForRoom.add(retry);
            throw new IllegalArgumentException(
                    taken ? "another alarm has this name" : "too many alarms: the limit is " + Annunciator.MOST);
        }
        if (old != null && old.rule().name().equals(rule.name())) {
            trigger.continueFrom(old);
        } else if (old != null) {
            drop(old, /* forGood= */ true);
        }
        triggers.put(rule.name(), trigger);
        deleted.remove(rule.name());
        ledger.setPriority(rule.name(), rule.priority());
        shown = null;
        publisher.runBy(Job.now() + GATHER_MILLIS);
    }

    /** Unless it goes {@code forGood}, its state stays for the next start. */
    void remove(@Nullable Trigger trigger, Runnable retry, boolean forGood) {
        waitingForRoom.remove(retry);
        if (trigger != null) {
            drop(trigger, forGood);
        }
    }

    /** Says what is wrong with a configuration; null if nothing. One source tells of all, since each source costs a thread. */
    void report(Object configuration, @Nullable Problem mistake) {
        if (mistake == null) {
            mistakes.remove(configuration);
        } else if (!mistake.equals(mistakes.put(configuration, mistake))) {
            LOG.warn("{}: {}", mistake.source(), mistake.message());
        }
    }

    /** Passes a condition's news to its trigger, which acts on it at once if it has been {@link #put}. */
    synchronized void hear(Trigger trigger, Runnable news) {
        news.run();
        if (!closed && trigger.equals(triggers.get(trigger.rule().name()))) {
            followClock();
            trigger.apply(ledger, Job.now());
            publisher.runBy(Job.now() + GATHER_MILLIS);
        }
    }

    private synchronized void drop(Trigger trigger, boolean forGood) {
        triggers.remove(trigger.rule().name());
        if (forGood) {
            deleted.put(trigger.rule().name(), Job.now() + DELETED_MILLIS);
            shown = null;
            publisher.runBy(Job.now());
            retrier.runBy(Job.now());
        }
    }

    private long retry() {
        List<Runnable> waiting = List.copyOf(waitingForRoom);
        waitingForRoom.removeAll(waiting);
        waiting.forEach(Runnable::run);
        return Trigger.NEVER;
    }

    private synchronized void acknowledge(Alarm alarm) {
        followClock();
        ledger.acknowledge(alarm.name(), alarm.number());
        publish();
    }

    private synchronized long publish() {
        if (closed) {
            return Trigger.NEVER;
        }
        followClock();
        long now = Job.now();
        long due = Trigger.NEVER;
        for (Trigger trigger : triggers.values()) {
            due = Math.min(due, trigger.apply(ledger, now));
        }
        due = Math.min(due, endDeleted(now));
        Ledger.Contents contents = ledger.contents();
        if (!contents.equals(shown) || values.problem() != null) {
            shown = contents;
            writer.runBy(now);
            List<Alarm> standing = contents.standing().stream()
                    .filter(each -> triggers.containsKey(each.name()))
                    .map(Occurrence::toAlarm)
                    .sorted(Alarm.ORDER)
                    .toList();
            values.give(
                    triggers.keySet(),
                    standing,
                    contents.log().stream().map(Occurrence::toAlarm).toList());
            annunciator.show(standing);
        }
        announceEvents();
        return contents.equals(Ledger.Contents.EMPTY) && values.problem() == null
                ? due
                : Math.min(due, now + ROUND_MILLIS);
    }

    /**
     * Returns when the next is due. One whose configuration has not come since the start keeps its state out of sight, since
     * that may only be late or wrong, unless there are too many such.
     */
    private long endDeleted(long now) {
        List<Occurrence> standing = ledger.contents().standing();
        for (Occurrence each : standing) {
            boolean over =
                    now >= deleted.getOrDefault(each.name(), Trigger.NEVER) || standing.size() > Annunciator.MOST;
            if (over && !triggers.containsKey(each.name())) {
                ledger.end(each.name(), /* latches= */ false);
            }
        }
        deleted.values().removeIf(time -> time <= now);
        return deleted.values().stream().min(Comparator.naturalOrder()).orElse(Trigger.NEVER);
    }

    private void announceEvents() {
        events.forEach(annunciator::announce);
        events.clear();
    }

    private void followClock() {
        long step = System.currentTimeMillis() - Job.now() - clockOffset;
        if (Math.abs(step) >= LEAST_CLOCK_STEP_MILLIS) {
            clockOffset += step;
            ledger.followClockStep(step);
        }
    }

    private long write() {
        synchronized (file) {
            Ledger.Contents contents;
            Set<String> passing = new HashSet<>();
            synchronized (this) {
                contents = ledger.contents();
                triggers.values().stream()
                        .map(Trigger::rule)
                        .filter(rule -> !rule.latches())
                        .forEach(rule -> passing.add(rule.name()));
            }
            return file.offer(contents, name -> !passing.contains(name), Job.now());
        }
    }

    private List<Problem> problems() {
        Stream<Problem> own = Stream.of(file.problem(), values.problem())
                .flatMap(Stream::ofNullable)
                .map(problem -> new Problem("alarms", problem));
        return Stream.concat(own, mistakes.values().stream().sorted(Comparator.comparing(Problem::source)))
                .toList();
    }
}
