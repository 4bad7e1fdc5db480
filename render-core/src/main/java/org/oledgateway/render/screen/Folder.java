package org.oledgateway.render.screen;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.text.BdfReader;
import org.oledgateway.render.text.Font;
import org.oledgateway.support.settings.Texts;

/** The one folder whose pictures and fonts screens may use. A file is read again only once it has changed. */
final class Folder {
    private static final int MOST_KEPT = 64;

    private interface Loader<T> {
        T load(Path file) throws IOException;
    }

    private record Version(Path file, Class<?> type, FileTime modified, long size) {}

    private final Path root;
    private final Map<Version, SoftReference<Object>> kept = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

    Folder(Path root) {
        this.root = root;
    }

    Picture picture(String name) {
        return load(name.strip(), Picture.class, Picture::load);
    }

    Font font(String name) {
        return load(name, Font.class, BdfReader::read);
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
                if (kept.size() > MOST_KEPT) {
                    kept.remove(kept.keySet().iterator().next());
                }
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
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!file.startsWith(root.toRealPath()) || !attributes.isRegularFile()) {
                throw new IOException(missing);
            }
            return new Version(file, type, attributes.lastModifiedTime(), attributes.size());
        } catch (FileSystemException | InvalidPathException e) {
            throw new IOException(missing, e);
        }
    }
}
