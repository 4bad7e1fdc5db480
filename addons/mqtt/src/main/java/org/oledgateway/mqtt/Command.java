package org.oledgateway.mqtt;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/**
 * How a change or a press is published.
 *
 * @param name a value's key or a button's name; a closing {@code *} stands for any rest
 */
record Command(String name, String topic, PayloadTemplate payload) {
    private static final String REST = "*";
    private static final Pattern PLACE = Pattern.compile("\\*|" + Pattern.quote(PayloadTemplate.VALUE));

    /** The error names {@code key}. */
    static Command parse(String key, String text) {
        String[] words = text.split("\\s+", 2);
        if (words.length < 2) {
            throw Settings.wrong(key, text, "NAME TOPIC [PAYLOAD]");
        }
        String name = words[0];
        if (!name.equals(REST) && !ValueKeys.KEY.matcher(stem(name)).matches()) {
            throw Settings.wrong(key, text, "a name of up to 128 letters, digits and . _ - / :, perhaps with * last");
        }
        try {
            Message form = Message.parse(words[1], PayloadTemplate.VALUE);
            if (form.topic().contains(REST) && !name.endsWith(REST)) {
                throw new IllegalArgumentException("a name that ends in *, since the topic has one");
            }
            return new Command(name, form.topic(), PayloadTemplate.parse(form.payload()));
        } catch (IllegalArgumentException e) {
            throw Settings.wrong(key, text, Texts.reason(e));
        }
    }

    boolean serves(String key) {
        return name.endsWith(REST) ? key.startsWith(stem(name)) : key.equals(name);
    }

    /** Of the commands that serve one key, the most specific wins. */
    int specificity() {
        return name.endsWith(REST) ? name.length() : Integer.MAX_VALUE;
    }

    /** A refusal's message is short, since it goes on the glass. */
    Message fill(String key, String value) {
        String rest = key.substring(stem(name).length());
        // One pass, so that nothing is expanded in what has been put in.
        String filled = PLACE.matcher(topic)
                .replaceAll(place -> Matcher.quoteReplacement(place.group().equals(REST) ? rest : level(value)));
        // Topics that begin with a dollar are the broker's own.
        if (!Topics.isName(filled) || (filled.startsWith("$") && !topic.startsWith("$"))) {
            throw new IllegalArgumentException("bad topic");
        }
        return new Message(filled, payload.fill(value));
    }

    private static String level(String value) {
        if (value.isEmpty() || value.contains("/")) {
            throw new IllegalArgumentException(value.isEmpty() ? "no value" : "/ in value");
        }
        return value;
    }

    private static String stem(String name) {
        return name.endsWith(REST) ? name.substring(0, name.length() - 1) : name;
    }
}
