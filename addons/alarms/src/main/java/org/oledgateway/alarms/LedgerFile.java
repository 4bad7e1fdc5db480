package org.oledgateway.alarms;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.support.files.VersionedFile;
import org.oledgateway.support.files.WriteBudget;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file of the alarms' state and log, and how often it may be written. Which alarms wait for a person is written at
 * once. All else can be worked out again or is only in the log, and so waits if an input flaps. For one thread at a time.
 */
final class LedgerFile {
    private static final Logger LOG = LoggerFactory.getLogger(LedgerFile.class);
    private static final int MOST_BYTES = 1 << 20;

    private final VersionedFile file;
    private final WriteBudget urgent =
            new WriteBudget(/* burst= */ 500, /* periodMillis= */ 120_000, /* leastGapMillis= */ 50);
    private final WriteBudget routine =
            new WriteBudget(/* burst= */ 10, /* periodMillis= */ 900_000, /* leastGapMillis= */ 200);
    private Ledger.Contents stored = Ledger.Contents.EMPTY;
    private volatile @Nullable String problem;

    LedgerFile(Path folder) {
        file = new VersionedFile(folder.resolve("alarms.state"), "oled-alarms", 1, MOST_BYTES);
    }

    /** Empty, with a problem, if the file cannot be read. */
    Ledger.Contents read() {
        try {
            stored = file.read(LedgerFile::decode).orElse(Ledger.Contents.EMPTY);
        } catch (IOException e) {
            report("the earlier alarms are unknown, because " + file.path() + " cannot be read: " + Texts.reason(e));
        }
        return stored;
    }

    @Nullable
    String problem() {
        return problem;
    }

    /**
     * Writes these contents if it may, and returns when to offer them again; never, once they are on the disk.
     *
     * @param latches tells whether the alarm of this name waits for a person
     */
    long offer(Ledger.Contents contents, Predicate<String> latches, long now) {
        if (contents.equals(stored)) {
            return Trigger.NEVER;
        }
        boolean isUrgent = !unseen(contents, latches).equals(unseen(stored, latches));
        WriteBudget budget =
                isUrgent && (now >= urgent.nextAt() || urgent.nextAt() < routine.nextAt()) ? urgent : routine;
        if (now >= budget.nextAt()) {
            budget.spend(now);
            write(contents);
        }
        return contents.equals(stored) ? Trigger.NEVER : budget.nextAt();
    }

    void write(Ledger.Contents contents) {
        try {
            if (!contents.equals(stored)) {
                file.write(encode(contents));
                stored = contents;
                problem = null;
            }
        } catch (IOException e) {
            report("they will not outlast a restart, because " + file.path() + " cannot be written: "
                    + VersionedFile.causeOf(e));
        }
    }

    private static List<Long> unseen(Ledger.Contents contents, Predicate<String> latches) {
        return contents.standing().stream()
                .filter(each -> !each.acknowledged() && latches.test(each.name()))
                .map(Occurrence::number)
                .toList();
    }

    private static byte[] encode(Ledger.Contents contents) {
        return JsonWriter.string()
                .object()
                .array("standing", encode(contents.standing()))
                .array("log", encode(contents.log()))
                .end()
                .done()
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<JsonObject> encode(List<Occurrence> occurrences) {
        return occurrences.stream()
                .map(each -> JsonObject.builder()
                        .value("name", each.name())
                        .value("number", each.number())
                        .value("text", each.text())
                        .value("priority", each.priority())
                        .value("raised", each.raisedAt())
                        .value("active", each.active())
                        .value("acknowledged", each.acknowledged())
                        .done())
                .toList();
    }

    private static Ledger.Contents decode(byte[] body) throws IOException {
        try {
            JsonObject json = JsonParser.object().from(new String(body, StandardCharsets.UTF_8));
            return new Ledger.Contents(
                    decode(json.getArray("standing"), 2 * Annunciator.MOST),
                    decode(json.getArray("log"), Ledger.MOST_LOGGED));
        } catch (JsonParserException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private static List<Occurrence> decode(@Nullable JsonArray array, int most) throws IOException {
        if (array == null || array.size() > most) {
            throw new IOException("it is damaged");
        }
        List<Occurrence> occurrences = new ArrayList<>();
        for (Object item : array) {
            if (!(item instanceof JsonObject json && json.isString("name") && json.isString("text"))) {
                throw new IOException("it is damaged");
            }
            occurrences.add(new Occurrence(
                    json.getString("name"),
                    json.getLong("number"),
                    json.getString("text"),
                    json.getInt("priority"),
                    json.getLong("raised"),
                    false,
                    json.getBoolean("active"),
                    json.getBoolean("acknowledged")));
        }
        return occurrences;
    }

    private void report(String why) {
        if (!why.equals(problem)) {
            LOG.warn("alarms: {}", why);
        }
        problem = why;
    }
}
