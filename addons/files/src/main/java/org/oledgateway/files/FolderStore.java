package org.oledgateway.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** Keeps edits to configurations in the folder. */
final class FolderStore implements ConfigurationStore {
    private static final Pattern FACTORY_PID = Pattern.compile("\\w[\\w.]{0,99}");
    private static final Pattern KEY = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");

    private final Folder folder;
    private final Loader loader;
    private final Configurations configurations;

    /** By PID, the settings that a swap under way has started from. Guarded by the loader's lock. */
    private final Map<String, Map<String, String>> handedOut = new HashMap<>();

    /**
     * A file with its content.
     *
     * @param stamp as it was before the content was read; null if the content is not written yet
     */
    private record Version(Path path, @Nullable FileStamp stamp, Document document) {
        Map<String, String> settings() {
            return new Settings(document.settings()).own();
        }

        String pid() {
            return FileName.of(Folder.nameOf(path)).pid();
        }
    }

    FolderStore(Folder folder, Loader loader, Configurations configurations) {
        this.folder = folder;
        this.loader = loader;
        this.configurations = configurations;
    }

    @Override
    public void save(String factoryPid, String name, Map<String, String> settings, @Nullable String replaced)
            throws IOException {
        FileName target = fileName(factoryPid, name);
        synchronized (loader) {
            try {
                store(target, new Settings(settings).own(), replaced);
            } catch (IOException e) {
                throw new IOException(
                        "cannot save " + folder.path() + "/" + target.text() + ": " + Folder.explain(e), e);
            }
        }
    }

    @Override
    public Optional<Map<String, String>> catchUp(String pid) throws IOException {
        synchronized (loader) {
            handedOut.remove(pid);
            WatchedFile file = loader.fileOf(pid);
            if (file == null) {
                return Optional.empty();
            }
            Map<String, String> settings = read(file).settings();
            if (settings.isEmpty()) {
                throw new IOException("correct " + file.name().text() + " first: it holds no setting");
            }
            loader.reload(file.path());
            handedOut.put(pid, settings);
            return Optional.of(Map.copyOf(settings));
        }
    }

    @Override
    public void delete(String pid) throws IOException {
        synchronized (loader) {
            WatchedFile file = loader.fileOf(pid);
            if (file == null) {
                configurations.delete(pid);
                return;
            }
            try {
                AtomicFiles.delete(file.path());
            } catch (IOException e) {
                throw new IOException("cannot remove " + file.path() + ": " + Folder.explain(e), e);
            }
            loader.reload(file.path());
        }
    }

    private void store(FileName target, Map<String, String> settings, @Nullable String replaced) throws IOException {
        Map<String, String> expected = handedOut.remove(replaced);
        WatchedFile source = sourceFor(target, replaced);
        Version before = source == null ? null : read(source);
        if (expected != null && (before == null || !expected.equals(before.settings()))) {
            throw new IOException(AtomicFiles.EDITED);
        }
        Version after = edit(before, target, settings);
        byte[] content = Folder.checkSize(after.document().bytes());
        loader.checkRoom(source, after.document());
        if (before == null) {
            AtomicFiles.replace(null, after.path(), content);
        } else {
            AtomicFiles.replace(before.path(), before.stamp(), after.path(), content);
        }
        try {
            if (replaced != null && !replaced.equals(target.pid())) {
                configurations.delete(replaced);
            }
            configurations.put(target, after.document().settings());
        } catch (IOException e) {
            undo(before, after);
            throw e;
        } finally {
            loader.reload(before == null ? after.path() : before.path(), after.path());
        }
    }

    private void undo(@Nullable Version before, Version after) throws IOException {
        if (before == null) {
            AtomicFiles.delete(after.path());
        } else {
            AtomicFiles.replace(after.path(), before.path(), before.document().bytes());
            loader.distrust(before.pid());
        }
    }

    /** The file to edit, or null for a new one. Another configuration's file is never overwritten. */
    private @Nullable WatchedFile sourceFor(FileName target, @Nullable String replaced) throws IOException {
        WatchedFile occupant = loader.fileOf(target.pid());
        WatchedFile source = replaced == null ? null : loader.fileOf(replaced);
        if (occupant == null || occupant.equals(source)) {
            return source;
        }
        String ownName = new Settings(read(occupant).document().settings()).text("name", "");
        if (source != null || !(ownName.isEmpty() || ownName.equals(target.instance()))) {
            throw new IOException(occupant.name().text() + " holds another configuration; rename or remove it");
        }
        return occupant;
    }

    private Version edit(@Nullable Version before, FileName target, Map<String, String> settings) throws IOException {
        Document old = before == null ? Document.EMPTY : before.document();
        Path path = before != null && before.pid().equals(target.pid()) ? before.path() : newPath(target);
        return new Version(path, null, old.with(toWrite(old, target, settings)));
    }

    /** Leaves out a {@code name} key that would only repeat the file's name. */
    private static Map<String, String> toWrite(Document old, FileName target, Map<String, String> settings)
            throws IOException {
        for (String key : settings.keySet()) {
            if (!KEY.matcher(key).matches()) {
                throw new IOException(Texts.quote(key) + " cannot be a key");
            }
        }
        Map<String, String> written = new TreeMap<>(settings);
        if (!new Settings(old.settings()).has("name")) {
            written.remove("name", target.instance());
        }
        if (written.isEmpty()) {
            // A file without a setting would make no configuration.
            written.put("name", Objects.requireNonNull(target.instance()));
        }
        return written;
    }

    /** The second spelling serves where a sample of nothing but comments has the first. */
    private Path newPath(FileName target) throws IOException {
        return Stream.of(target.text(), target.pid() + FileName.EXTENSION)
                .map(folder::resolve)
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow(() -> new IOException("a file of that name is in the way"));
    }

    private static Version read(WatchedFile file) throws IOException {
        try {
            return new Version(file.path(), FileStamp.of(file.path()), Document.parse(Folder.read(file.path())));
        } catch (IOException e) {
            throw new IOException("correct " + file.name().text() + " first: " + Folder.explain(e), e);
        }
    }

    private static FileName fileName(String factoryPid, String name) throws IOException {
        if (!FACTORY_PID.matcher(factoryPid).matches()) {
            throw new IOException(Texts.quote(factoryPid) + " cannot be a factory PID");
        }
        try {
            Settings.checkName(name);
        } catch (IllegalArgumentException e) {
            throw new IOException(Texts.reason(e), e);
        }
        FileName fileName = FileName.of(factoryPid + "-" + name + FileName.EXTENSION);
        if (fileName.objection() != null) {
            throw new IOException("cannot save " + fileName.text() + ": " + fileName.objection());
        }
        return fileName;
    }
}
