package org.oledgateway.mqtt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.oledgateway.support.settings.Settings;

/**
 * A bridge's topics.
 *
 * @param inboxes the prefixes under which values and alerts arrive: the gateway's own, then its groups'
 * @param screens whether screens are taken under them too
 */
record Topics(String prefix, List<String> inboxes, List<Feed> feeds, boolean screens) {
    static final String STATUS = "/status";
    static final String TOUCH = "/touch";
    static final String CHANGE = "/change";
    static final String DISMISS = "/dismiss";
    static final String ALARM = "/alarm";
    static final String ALERT = "/alert";
    static final String ACKNOWLEDGE = "/acknowledge";
    static final String SENDABLE = "up to 16000 characters, and no control character, emoji or full-width form";
    static final String NAME = "a topic without + or #, of " + SENDABLE;

    private static final String VALUES = "/values";
    private static final String SCREENS = "/screens/";
    private static final List<String> OUTGOING = List.of(STATUS, TOUCH, CHANGE, DISMISS, ALARM);
    private static final int MOST_LISTED = 100;

    static Topics read(Settings settings) {
        String prefix = checkPrefix("topic", settings.text("topic").orElseGet(() -> "oled/" + Machine.hostName()));
        Stream<String> groups = list(settings, "group").stream().map(group -> checkPrefix("group", group));
        return new Topics(
                prefix,
                Stream.concat(Stream.of(prefix), groups).distinct().toList(),
                list(settings, "subscribe").stream().map(Feed::parse).toList(),
                settings.flag("screens", false));
    }

    /** Returns the prefix without a closing slash. */
    static String checkPrefix(String key, String text) {
        String prefix = text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
        if (!isName(prefix)) {
            throw Settings.wrong(key, text, NAME);
        }
        return prefix;
    }

    /** Whether a message can be published on it. */
    static boolean isName(String topic) {
        return !topic.isEmpty() && !topic.contains("+") && !topic.contains("#") && isSendable(topic);
    }

    /** Paho refuses more characters than MQTT does, and does so by ending its thread. */
    static boolean isSendable(String text) {
        return text.length() <= 16_000
                && text.chars()
                        .noneMatch(c -> Character.isISOControl(c) || Character.isSurrogate((char) c) || c >= 0xFDD0);
    }

    String status() {
        return prefix + STATUS;
    }

    List<String> filters() {
        return Stream.of(
                        inboxes.stream().flatMap(inbox -> Stream.of(inbox + VALUES + "/#", inbox + ALERT)),
                        Stream.of(prefix + ACKNOWLEDGE),
                        screenTopics("+").stream(),
                        feeds.stream().map(Feed::filter))
                .flatMap(filters -> filters)
                .distinct()
                .toList();
    }

    int filtersMatching(String topic) {
        return (int) filters().stream()
                .filter(filter -> new Feed("", filter).key(topic).isPresent())
                .count();
    }

    /** Where a screen of this name may arrive, the gateway's own topic first. */
    List<String> screenTopics(String name) {
        return screens ? inboxes.stream().map(inbox -> inbox + SCREENS + name).toList() : List.of();
    }

    /** Empty unless the topic carries a screen. */
    Optional<String> screenName(String topic) {
        String name = topic.substring(topic.lastIndexOf('/') + 1);
        return screenTopics(name).contains(topic) ? Optional.of(name) : Optional.empty();
    }

    boolean isAlert(String topic) {
        return inboxes.stream().anyMatch(inbox -> topic.equals(inbox + ALERT));
    }

    /** A group's topic will not do: gateways may have different alarms of one name. */
    boolean isAcknowledgement(String topic) {
        return topic.equals(prefix + ACKNOWLEDGE);
    }

    /** The keys that a message on this topic sets. An empty one leaves the naming to a JSON object's fields. */
    List<String> keys(String topic) {
        for (String inbox : inboxes) {
            String branch = inbox + VALUES + "/";
            if ((topic + "/").startsWith(branch)) {
                return List.of(topic.substring(Math.min(topic.length(), branch.length())));
            }
        }
        if (isOutgoing(topic)
                || isAlert(topic)
                || isAcknowledgement(topic)
                || screenName(topic).isPresent()) {
            return List.of();
        }
        return feeds.stream().flatMap(feed -> feed.key(topic).stream()).toList();
    }

    private boolean isOutgoing(String topic) {
        return topic.startsWith(prefix) && OUTGOING.contains(topic.substring(prefix.length()));
    }

    private static List<String> list(Settings settings, String key) {
        String text = settings.text(key, "");
        List<String> items = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.size() > MOST_LISTED) {
            throw Settings.wrong(key, text, "up to " + MOST_LISTED + " topics");
        }
        return items;
    }
}
