package org.oledgateway.alarms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Template;
import org.oledgateway.content.Values;
import org.oledgateway.control.Problem;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Watches the conditions of one configuration. After a wrong edit, its last good settings go on. */
@Component(
        name = ConfiguredAlarm.PID,
        immediate = true,
        service = {},
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = AlarmForm.class, factory = true)
public final class ConfiguredAlarm {
    static final String PID = "oled.alarm";

    private final Alarms alarms;
    private final Content content;
    private final Values values;
    private final Runnable retry = this::apply;
    private @Nullable Settings settings;
    private @Nullable Trigger trigger;
    private List<Registration> watches = List.of();

    @Activate
    public ConfiguredAlarm(@Reference Alarms alarms, @Reference Content content, @Reference Values values) {
        this.alarms = alarms;
        this.content = content;
        this.values = values;
    }

    @Activate
    @Modified
    synchronized void configure(Map<String, ?> properties) {
        settings = new Settings(properties);
        apply();
    }

    @Deactivate
    void close(int reason) {
        Trigger last;
        synchronized (this) {
            settings = null;
            last = trigger;
            watches.forEach(Registration::close);
        }
        alarms.report(this, null);
        alarms.remove(last, retry, reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED);
    }

    private synchronized void apply() {
        if (settings == null) {
            return;
        }
        List<String> faults = new ArrayList<>();
        Optional.ofNullable(settings.unknownKeys(Rule.KEYS)).ifPresent(faults::add);
        try {
            Rule rule = Rule.read(settings);
            if (trigger == null || (faults.isEmpty() && !rule.equals(trigger.rule()))) {
                start(rule);
            }
        } catch (IllegalArgumentException e) {
            faults.add(Texts.reason(e));
        }
        alarms.report(
                this,
                faults.isEmpty()
                        ? null
                        : new Problem("alarm " + Texts.oneLine(settings.name()), String.join("; ", faults)));
    }

    private void start(Rule rule) {
        List<Registration> opened = new ArrayList<>();
        List<Registration> unused = opened;
        try {
            String text = rule.text();
            String until = rule.until();
            Template template = text == null ? null : open("text", () -> content.template(text), opened);
            var next = new Trigger(rule, template == null ? rule::name : template::fill);
            open(
                    "when",
                    () -> values.watchCondition(
                            rule.when(), holds -> alarms.hear(next, () -> next.hearWhen(holds, Job.now()))),
                    opened);
            if (until != null) {
                open(
                        "until",
                        () -> values.watchCondition(until, holds -> alarms.hear(next, () -> next.hearUntil(holds))),
                        opened);
            }
            alarms.put(next, trigger, retry);
            trigger = next;
            unused = watches;
            watches = opened;
        } finally {
            unused.forEach(Registration::close);
        }
    }

    private static <T extends Registration> T open(String key, Supplier<T> opening, List<Registration> opened) {
        try {
            T registration = opening.get();
            opened.add(registration);
            return registration;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + ": " + Texts.reason(e), e);
        }
    }
}
