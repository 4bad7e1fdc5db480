package org.oledgateway.render.values;

import java.time.Duration;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;

/** What one sender does to the reports at one moment. It leaves alone the keys that are somebody else's. */
final class Edit {
    /** For a change to a report that was never current. */
    private static final long SHORTEST_CHANGE_MILLIS = 1_000;

    private final Sender sender;
    private final SetValues values;
    private final Owners owners;
    private final long now;
    private final long serial;

    private final ValueTree before;

    Edit(Sender sender, SetValues values, Owners owners, long now, long serial) {
        this.sender = sender;
        this.values = values;
        this.owners = owners;
        this.now = now;
        this.serial = serial;

        before = values.tree();
    }

    /** Empty text removes the key. A field that is set by itself still goes when its object is replaced. */
    void set(String key, String text, @Nullable Duration lifetime, Origin origin) {
        Report old = before.get(key);
        if (text.isEmpty()) {
            if (!reset(key)) {
                checkOwn(key);
                values.remove(key);
            }
        } else {
            report(key, text, lifetime, old == null ? Nesting.NONE : old.nesting(), origin);
        }
    }

    /** A person's change is still its sender's value: it goes with the sender's others, and lives no longer. A missing field takes after its object. */
    void change(String key, String text) {
        ValueLimits.checkKey(key);
        Report old = before.get(key);
        String parent = before.parentOf(key);
        Report model = old != null || parent == null || owners.of(parent) != null ? old : before.get(parent);
        if (model == null || text.isEmpty() || owners.of(key) instanceof OwnSetting) {
            set(key, text, null, new Origin(sender, key.hashCode(), Origin.Kind.READING));
        } else {
            long lifetime = Math.max(SHORTEST_CHANGE_MILLIS, model.expiresAt() - model.givenAt());
            long expiresAt = now < model.expiresAt() ? model.expiresAt() : now + lifetime;
            Nesting nesting = old != null || parent == null
                    ? model.nesting()
                    : model.nesting().inObject(parent);
            values.put(key, new Report(text, now, expiresAt, nesting, model.origin(), serial));
        }
    }

    /** It throws if the key is somebody else's, or there is no room. */
    void report(String key, String text, @Nullable Duration lifetime, Nesting nesting, Origin origin) {
        if (sender.isClosed()) {
            return;
        }
        if (owners.of(key) instanceof OwnSetting setting) {
            setting.take(text);
            show(setting);
        } else {
            checkOwn(key);
            values.put(key, new Report(text, now, Scheduler.after(now, lifetime), nesting, origin, serial));
        }
    }

    /** Puts a setting back to its default. Returns false, and does nothing, if the key is no setting. */
    boolean reset(String key) {
        if (!(owners.of(key) instanceof OwnSetting setting)) {
            return false;
        }
        setting.take("");
        show(setting);
        return true;
    }

    /** Reports a setting's present text, as the setting's own. */
    void show(OwnSetting setting) {
        String text = setting.text();
        if (text.isEmpty()) {
            values.remove(setting.key());
        } else {
            values.put(setting.key(), new Report(text, now, Scheduler.NEVER, Nesting.NONE, setting.origin(), serial));
        }
    }

    /** For text of unknown age: the report from before this edit comes back if it says the same. */
    void confirm(String key, String text, Nesting nesting, Origin origin) {
        if (owners.of(key) instanceof OwnSetting) {
            return;
        }
        checkOwn(key);
        Report old = before.get(key);
        if (old != null && old.text().equals(text)) {
            values.put(key, old);
        } else if (owners.of(key) instanceof Source) {
            values.put(key, new Report(text, now, now, nesting, origin, serial));
        }
    }

    /** After a refusal, a report that hid a source comes back as stale, so that the source's answer cannot pass for it. */
    void keepHiding(String refused) {
        before.forEach(refused, (key, old) -> {
            if (values.tree().get(key) == null && owners.of(key) instanceof Source) {
                values.put(key, old.expired(serial));
            }
        });
    }

    void remove(String key) {
        if (owners.barring(sender, key) == null) {
            values.remove(key);
        }
    }

    /** Removes those that {@code doomed} accepts among the reports whose keys begin with {@code stem}. */
    void removeIf(String stem, BiPredicate<String, Report> doomed) {
        values.removeIf(stem, (key, report) -> doomed.test(key, report) && owners.barring(sender, key) == null);
    }

    private void checkOwn(String key) {
        Owner owner = owners.barring(sender, key);
        if (owner != null) {
            throw new IllegalArgumentException(
                    Texts.quote(key) + " belongs to " + owner.name() + ", and nobody else can set it");
        }
    }
}
