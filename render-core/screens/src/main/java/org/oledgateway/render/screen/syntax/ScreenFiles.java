package org.oledgateway.render.screen.syntax;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.FileUse;
import org.oledgateway.render.screen.Footprint;
import org.oledgateway.render.text.BdfReader;
import org.oledgateway.render.text.Font;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.settings.Texts;

/** The one folder whose pictures and fonts screens may use. A file is read again only once it has changed. */
final class ScreenFiles {
    private interface Loader<T> {
        T load(Path file) throws IOException;
    }

    private record Version(Path file, Class<?> type, FileStamp stamp) {}

    private final Path root;
    private final Map<Version, SoftReference<Object>> kept = new HashMap<>();

    ScreenFiles(Path root) {
        this.root = root;
    }

    /** Reads one screen's files, and notes which they are. */
    final class Visit {
        private final List<FileUse> uses = new ArrayList<>();

        Picture picture(String name) {
            return use(name.strip(), Picture.class, Picture::load, Picture::bytes);
        }

        Font font(String name) {
            return use(name, Font.class, BdfReader::read, Font::bytes);
        }

        List<FileUse> uses() {
            return List.copyOf(uses);
        }

        private <T> T use(String name, Class<T> type, Loader<T> loader, ToLongFunction<T> weigh) {
            if (!Footprint.fit(List.of(new Footprint(0, uses)))) {
                throw new IllegalArgumentException(Footprint.NO_ROOM);
            }
            // Noted first, so that a change during the reading shows at the next look.
            String state = state(name);
            long bytes = 0;
            try {
                T content = load(name, type, loader);
                bytes = weigh.applyAsLong(content);
                return content;
            } finally {
                uses.add(new FileUse(name, state, bytes));
            }
        }
    }

    String state(String name) {
        try {
            return find(name, Object.class).toString();
        } catch (IOException e) {
            return "missing";
        }
    }

    /** One at a time, so that previews cannot fill the heap together. */
    private synchronized <T> T load(String name, Class<T> type, Loader<T> loader) {
        try {
            Version version = find(name, type);
            SoftReference<Object> known = kept.get(version);
            Object content = known == null ? null : known.get();
            if (content == null) {
                content = loader.load(version.file());
                kept.put(version, new SoftReference<>(content));
                kept.values().removeIf(reference -> reference.refersTo(null));
            }
            return type.cast(content);
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "no permission to read it" : Texts.reason(e);
            throw new IllegalArgumentException(cause.startsWith("/") ? cause : Texts.quote(name) + ": " + cause, e);
        }
    }

    /** A file outside gets the same answer as a missing one, so that a request cannot find out what exists. */
    private Version find(String name, Class<?> type) throws IOException {
        String missing = "no such file in " + root;
        try {
            Path file = root.resolve(name).toRealPath();
            if (!file.startsWith(root.toRealPath()) || !Files.isRegularFile(file)) {
                throw new IOException(missing);
            }
            return new Version(file, type, FileStamp.of(file));
        } catch (FileSystemException | InvalidPathException e) {
            throw new IOException(missing, e);
        }
    }
}
