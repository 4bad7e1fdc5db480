package org.oledgateway.render.care;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.catalog.FileChecks;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.text.Font;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Texts;

/** The font of the care settings, which gives what the bundled ones lack. It follows its file. Thread-safe. */
public final class ExtraFont implements Supplier<@Nullable Font>, ProblemSource {
    private static final long MOST_BYTES = 1_500_000;

    private final ScreenParser files;
    private final FileChecks checks;
    private volatile Runnable onChange = () -> {};
    private volatile LastGood<Font> font = LastGood.none();
    private @Nullable String name;
    private String fileState = "";

    public ExtraFont(ScreenParser files, FileChecks checks) {
        this.files = files;
        this.checks = checks;
        checks.add(this::recheck);
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Reads the file of this name at once; null is for none. */
    public synchronized void configure(@Nullable String newName) {
        if (!Objects.equals(newName, name)) {
            name = newName;
            fileState = "";
            if (newName == null) {
                font = LastGood.none();
            } else {
                readIfChanged();
                checks.wake();
            }
        }
    }

    /** The last one that could be read. */
    @Override
    public @Nullable Font get() {
        return font.value();
    }

    @Override
    public List<Problem> problems() {
        String problem = font.problem();
        return problem == null ? List.of() : List.of(new Problem(Care.PID, problem));
    }

    private boolean recheck() {
        if (readIfChanged()) {
            onChange.run();
        }
        synchronized (this) {
            return name != null;
        }
    }

    private synchronized boolean readIfChanged() {
        String file = name;
        String state = file == null ? fileState : files.stateOf(file);
        if (file == null || state.equals(fileState)) {
            return false;
        }
        fileState = state;
        try {
            Font read = files.font(file);
            font = read.bytes() <= MOST_BYTES
                    ? font.after(read, null)
                    : font.after(
                            null, "font: " + Texts.quote(file) + " takes more than 1.5 MB; leave some characters out");
        } catch (IllegalArgumentException e) {
            font = font.after(null, "font: " + Texts.reason(e));
        }
        return true;
    }
}
