package org.oledgateway.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Config Admin in step with the folder. Whoever changes a file holds this object's lock until it is reloaded. */
final class Loader {
    static final int MOST_FILES = 500;
    static final int MOST_BYTES = 2 * 1024 * 1024;
    static final String FULL =
            "the folder is limited to " + MOST_FILES + " files and " + MOST_BYTES / 1024 / 1024 + " MiB of settings";

    private static final Logger LOG = LoggerFactory.getLogger(Loader.class);
    /** A screen takes this property's lines into its own notes. */
    private static final String NOTES = ".oled.notes";

    private final Folder folder;
    private final Configurations configurations;
    private final Map<Path, WatchedFile> files = new TreeMap<>();
    /** By PID, what Config Admin was last given. It is empty for those that date from before this start. */
    private final Map<String, Map<String, String>> applied = new HashMap<>();

    private Map<String, WatchedFile> owners = Map.of();
    /** The folder's own stamp before the last look that met no trouble. */
    private @Nullable FileStamp stamp;

    private boolean begun;
    private boolean outOfStep = true;
    private List<Problem> fileProblems = List.of();
    private volatile List<Problem> problems = List.of();
    private volatile List<FileName> loaded = List.of();

    Loader(Folder folder, Configurations configurations) {
        this.folder = folder;
        this.configurations = configurations;
    }

    List<Problem> problems() {
        return problems;
    }

    /** The names of the files that stand for a configuration. */
    List<FileName> loaded() {
        return loaded;
    }

    /** Applies the changes that have come to rest; the first time, all there is. True if nothing is under way. */
    synchronized boolean look() {
        String trouble = null;
        FileStamp before = FileStamp.of(folder.path());
        try {
            boolean first = !begun;
            if (first) {
                configurations.fromFiles().forEach(pid -> applied.put(pid, Map.of()));
                AtomicFiles.recover(folder);
            }
            int passedOver = scan(first);
            begun = true;
            if (outOfStep) {
                reconcile();
            }
            if (passedOver > 0) {
                trouble = FULL + "; files not loaded: " + passedOver;
            }
        } catch (IOException e) {
            trouble = "cannot be read, so nothing changes: " + Folder.explain(e);
        }
        stamp = trouble == null ? before : null;
        problems = trouble == null
                ? fileProblems
                : Stream.concat(Stream.of(problem(folder.path().toString(), trouble)), fileProblems.stream())
                        .toList();
        return trouble != null || files.values().stream().allMatch(WatchedFile::isSettled);
    }

    /** Whether a look would find nothing to do. Much cheaper than one, since it lists and reads nothing. */
    synchronized boolean isCurrent() {
        if (outOfStep || !FileStamp.of(folder.path()).equals(stamp)) {
            return false;
        }
        for (WatchedFile file : files.values()) {
            if (!file.isCurrent()) {
                return false;
            }
        }
        return true;
    }

    synchronized boolean hasLinks() {
        return files.keySet().stream().anyMatch(Files::isSymbolicLink);
    }

    /** The file that stands for this PID at this very moment, or null. */
    synchronized @Nullable WatchedFile fileOf(String pid) throws IOException {
        for (Path path : folder.list(FileName::isMeantForUs)) {
            if (!files.containsKey(path)
                    && FileName.of(Folder.nameOf(path)).pid().equals(pid)) {
                reload(path);
            }
        }
        WatchedFile owner = owners.get(pid);
        if (owner != null && !Files.exists(owner.path())) {
            reload(owner.path());
        }
        return owners.get(pid);
    }

    /** Refuses content that would take the folder past its limits. */
    synchronized void checkRoom(@Nullable WatchedFile replaced, Document content) throws IOException {
        int room = room() + (replaced == null ? 0 : replaced.size());
        if (content.weight() > room || (replaced == null && files.size() >= MOST_FILES)) {
            throw new IOException(FULL);
        }
    }

    /** Has the file of this PID applied again, since Config Admin may no longer hold what it was given. */
    synchronized void distrust(String pid) {
        applied.replace(pid, Map.of());
    }

    /** Applies these files as they are now, whether changed, new or gone. */
    synchronized void reload(Path... paths) {
        for (Path path : paths) {
            if (Files.exists(path)) {
                files.computeIfAbsent(path, WatchedFile::new).look(true, MOST_BYTES);
            } else {
                files.remove(path);
            }
        }
        reconcile();
        problems = fileProblems;
    }

    /** Files that are known come first, so that no flood of new ones can push a running display out. */
    private int scan(boolean atOnce) throws IOException {
        Set<Path> present = new TreeSet<>(folder.list(FileName::isMeantForUs));
        outOfStep |= files.values().removeIf(file -> !present.contains(file.path()) && file.isGone());
        int room = room();
        int passedOver = 0;
        for (Path path : present) {
            if (files.size() >= MOST_FILES && !files.containsKey(path)) {
                passedOver++;
                continue;
            }
            WatchedFile file = files.computeIfAbsent(path, WatchedFile::new);
            room += file.size();
            outOfStep |= file.look(atOnce, room);
            room -= file.size();
        }
        return passedOver;
    }

    private int room() {
        return MOST_BYTES - files.values().stream().mapToInt(WatchedFile::size).sum();
    }

    private void reconcile() {
        outOfStep = false;
        List<Problem> found = new ArrayList<>();
        owners = chooseOwners(found);
        // Removals go first: they free the names and pins that the additions may want.
        for (String pid : List.copyOf(applied.keySet())) {
            if (!owners.containsKey(pid)) {
                attempt(pid, found, () -> remove(pid));
            }
        }
        for (WatchedFile file : owners.values()) {
            attempt(file.name().text(), found, () -> apply(file));
            if (file.fault() != null) {
                String outcome =
                        applied.containsKey(file.name().pid()) ? "the last good settings stay: " : "not loaded: ";
                found.add(problem(file.name().text(), outcome + file.fault()));
            } else if (!file.name().isScreen()) {
                for (String note : file.notes()) {
                    found.add(problem(file.name().text(), "loaded, but check " + note));
                }
            }
        }
        loaded = owners.values().stream().map(WatchedFile::name).toList();
        fileProblems = List.copyOf(found);
    }

    /** One file a PID. Of several files for one PID, the one that was loaded first stays. */
    private Map<String, WatchedFile> chooseOwners(List<Problem> found) {
        Set<WatchedFile> incumbents = Set.copyOf(owners.values());
        List<WatchedFile> candidates = new ArrayList<>(files.values());
        candidates.sort(Comparator.comparing(file -> !incumbents.contains(file)));
        Set<String> factories = candidates.stream()
                .filter(file -> file.counts() && file.name().instance() != null)
                .map(file -> file.name().component())
                .collect(Collectors.toSet());
        Map<String, WatchedFile> chosen = new TreeMap<>();
        for (WatchedFile file : candidates) {
            FileName name = file.name();
            String objection = name.objection();
            if (file.counts() && factories.contains(name.pid())) {
                objection = "it needs a name like the other files of its kind: " + name.component() + "-NAME.cfg";
            } else if (file.counts()) {
                WatchedFile rival = chosen.putIfAbsent(name.pid(), file);
                objection =
                        rival == null ? null : rival.name().text() + " is the same configuration; remove one of them";
            }
            if (objection != null) {
                found.add(problem(name.text(), "not loaded: " + objection));
            }
        }
        return chosen;
    }

    private void remove(String pid) throws IOException {
        configurations.delete(pid);
        applied.remove(pid);
        LOG.debug("Removed {}", Texts.oneLine(pid));
    }

    private void apply(WatchedFile file) throws IOException {
        Map<String, String> settings = file.settings();
        if (file.name().isScreen() && !file.notes().isEmpty()) {
            settings = new HashMap<>(settings);
            settings.put(NOTES, String.join("\n", file.notes()));
        }
        if (!settings.isEmpty() && !settings.equals(applied.get(file.name().pid()))) {
            configurations.put(file.name(), settings);
            applied.put(file.name().pid(), settings);
            LOG.debug("Loaded {}", Texts.oneLine(file.name().text()));
        }
    }

    private void attempt(String source, List<Problem> found, Step step) {
        try {
            step.run();
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            outOfStep = true;
            found.add(problem(source, "Config Admin refused the change: " + Texts.reason(e)));
        }
    }

    static Problem problem(String source, String message) {
        return new Problem(Texts.oneLine(source), Texts.oneLine(message));
    }

    private interface Step {
        void run() throws IOException;
    }
}
