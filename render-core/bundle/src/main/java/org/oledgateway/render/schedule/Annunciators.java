package org.oledgateway.render.schedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.ValueLimits;
import org.oledgateway.support.settings.Texts;

/** The alarms that bundles show. An acknowledgement goes to the alarm's bundle, and only its answer takes the alarm off. */
public final class Annunciators {
    private record Shown(Alarm alarm, Alert alert) {}

    private final Scheduler scheduler;
    private final Guard guard;
    private final Consumer<AlarmEvent> announce;
    private final List<Opened> opened = new CopyOnWriteArrayList<>();
    private volatile Runnable onChange = () -> {};

    /** In the order in which they are shown. */
    private List<Shown> all = List.of();

    private List<Alert> unacknowledged = List.of();
    private long topSince;

    public Annunciators(Scheduler scheduler, Guard guard, Consumer<AlarmEvent> announce) {
        this.scheduler = scheduler;
        this.guard = guard;
        this.announce = announce;
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** {@code name} is what the status calls its bundle. */
    public Annunciator open(String name, Consumer<Alarm> acknowledge) {
        var added = new Opened(name, acknowledge);
        opened.add(added);
        return added;
    }

    public synchronized List<Alarm> alarms() {
        return all.stream().map(Shown::alarm).toList();
    }

    /** The first alarm that is not acknowledged goes on top of a display's alerts, which then wait. */
    public synchronized AlertQueue.Stack over(AlertQueue.Stack alerts, long now) {
        if (unacknowledged.isEmpty()) {
            return alerts;
        }
        int waiting = unacknowledged.size() - 1 + (alerts.top() == null ? 0 : alerts.waiting() + 1);
        return new AlertQueue.Stack(unacknowledged.get(0), waiting, now - topSince, true, alerts.due());
    }

    /** Asks for the alarms of this name to be acknowledged. The result turns true once they are. */
    public synchronized BooleanSupplier acknowledge(String name) {
        List<Alert> named = all.stream()
                .filter(shown -> shown.alarm().name().equalsIgnoreCase(name))
                .map(Shown::alert)
                .toList();
        if (named.isEmpty()) {
            List<String> names = all.stream().map(shown -> shown.alarm().name()).toList();
            throw new IllegalArgumentException("no alarm called " + Texts.quote(name)
                    + " is active or waits to be acknowledged" + (names.isEmpty() ? "" : Texts.hint(name, names)));
        }
        named.stream().filter(unacknowledged::contains).forEach(Alert::acknowledge);
        return () -> areAcknowledged(named);
    }

    /** Whether every acknowledgement has been with its bundle. */
    public boolean isIdle() {
        return opened.stream().allMatch(each -> each.asked.isEmpty());
    }

    private synchronized boolean areAcknowledged(List<Alert> alerts) {
        return Collections.disjoint(alerts, unacknowledged);
    }

    private void merge() {
        synchronized (this) {
            all = opened.stream()
                    .flatMap(each -> each.shown.values().stream())
                    .sorted(Comparator.comparing(Shown::alarm, Alarm.ORDER))
                    .toList();
            List<Alert> before = unacknowledged;
            unacknowledged = all.stream()
                    .filter(shown -> !shown.alarm().acknowledged())
                    .map(Shown::alert)
                    .toList();
            if (before.isEmpty() || unacknowledged.isEmpty() || !before.get(0).equals(unacknowledged.get(0))) {
                topSince = scheduler.now();
            }
        }
        onChange.run();
        scheduler.signal();
    }

    private final class Opened implements Annunciator {
        private record Identity(String name, long number) {}

        private final Consumer<Alarm> acknowledge;
        private final Guard.Contributor contributor;
        private final Set<Identity> asked = ConcurrentHashMap.newKeySet();
        private volatile Map<Identity, Shown> shown = Map.of();

        Opened(String name, Consumer<Alarm> acknowledge) {
            this.acknowledge = acknowledge;
            contributor = guard.admitWithoutPause("the alarms of " + name, this::deliver);
        }

        /** An alarm keeps its alert while its text or state changes, so that one which flaps can still be acknowledged. */
        @Override
        public synchronized void show(List<Alarm> alarms) {
            if (alarms.size() > MOST) {
                throw new IllegalArgumentException("too many alarms: the limit is " + MOST);
            }
            alarms.forEach(alarm -> ValueLimits.checkLength("an alarm's text", alarm.text()));
            Map<Identity, Shown> next = new HashMap<>();
            for (Alarm alarm : alarms) {
                var identity = new Identity(alarm.name(), alarm.number());
                Shown old = shown.get(identity);
                Alert alert = old == null ? Alert.ofAlarm(() -> ask(identity)) : old.alert();
                alert.follow(alarm);
                next.put(identity, new Shown(alarm, alert));
            }
            shown = next;
            merge();
        }

        @Override
        public void announce(AlarmEvent event) {
            if (opened.contains(this)) {
                announce.accept(event);
            }
        }

        @Override
        public void close() {
            opened.remove(this);
            contributor.dismiss();
            merge();
        }

        private void ask(Identity identity) {
            asked.add(identity);
            contributor.wake();
        }

        private long deliver() {
            for (Identity identity : List.copyOf(asked)) {
                try {
                    Shown known = shown.get(identity);
                    if (known != null) {
                        acknowledge.accept(known.alarm());
                    }
                } finally {
                    asked.remove(identity);
                }
            }
            return Scheduler.NEVER;
        }
    }
}
