package org.oledgateway.standalone.bundles;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.files.FollowedFile;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a folder of jars. A change counts once two looks running have seen the same, so a copy can finish. */
public final class BundleFolder implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(BundleFolder.class);
    private static final long IDLE_MILLIS = 1750;
    private static final long BUSY_MILLIS = 250;
    /** Of the looks at an unchanged folder, every so many try again what has failed for no fault of a jar. */
    private static final int LOOKS_UNTIL_RETRY = 20;

    private final Path folder;
    private final Installer installer;
    private final Map<Path, FollowedFile> files = new HashMap<>();

    /** These are the stamps that have been acted on. */
    private final Map<Path, FileStamp> taken = new HashMap<>();

    private final Map<Path, Jar> jars = new HashMap<>();
    private final Map<Path, String> damaged = new HashMap<>();
    private Map<Path, String> refused = Map.of();
    private @Nullable Problem failure;
    private int looks;
    private volatile List<Problem> problems = List.of();

    /** Installs what the folder holds now. {@code patience} is how long a bundle may take to start or stop. */
    public BundleFolder(BundleContext context, Path folder, Duration patience) throws InterruptedException {
        this.folder = folder;
        installer = new Installer(context, new Lifecycle(context, patience));
        try {
            // This counts as a look, so the jars that are there at the start need not wait for a second one.
            list().forEach(path ->
                    files.computeIfAbsent(path, FollowedFile::new).restamp());
        } catch (IOException e) {
            LOG.debug("The first look will report it: {}", Texts.reason(e));
        }
        look();
    }

    @Override
    public List<Problem> problems() {
        return Stream.concat(problems.stream(), installer.componentProblems().stream())
                .toList();
    }

    /** Returns when its thread is interrupted. */
    public void follow() {
        try {
            boolean settled = true;
            while (true) {
                Thread.sleep(settled ? IDLE_MILLIS : BUSY_MILLIS);
                settled = look();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Applies the changes that have come to rest. True if no other is under way. */
    boolean look() throws InterruptedException {
        Set<Path> present;
        try {
            present = list();
        } catch (IOException | DirectoryIteratorException e) {
            report(new Problem(folder.toString(), "cannot be read, so no bundle changes: " + Texts.reason(e)));
            return true;
        }
        boolean changed = takeChanges(present);
        if (changed || ((failure != null || installer.lackedRoom()) && ++looks % LOOKS_UNTIL_RETRY == 0)) {
            apply();
        }
        if (changed || !problems.isEmpty()) {
            report(failure);
        }
        return files.values().stream().allMatch(file -> file.stillLooks() > 0);
    }

    private void apply() throws InterruptedException {
        try {
            refused = installer.apply(jars.values(), taken.keySet());
            failure = null;
        } catch (RuntimeException e) {
            // As when somebody changes the same bundles from the shell. A later look may well succeed.
            failure = new Problem(folder.toString(), "could not be applied, and is tried again: " + Texts.reason(e));
        }
    }

    private boolean takeChanges(Set<Path> present) {
        files.values().removeIf(file -> !present.contains(file.path()) && file.isGone());
        boolean changed = taken.keySet().retainAll(files.keySet());
        jars.keySet().retainAll(taken.keySet());
        damaged.keySet().retainAll(taken.keySet());
        for (Path path : present) {
            FollowedFile file = files.computeIfAbsent(path, FollowedFile::new);
            FileStamp stamp = file.restamp();
            if (file.stillLooks() > 0 && !stamp.equals(taken.put(path, stamp))) {
                changed = true;
                jars.remove(path);
                damaged.remove(path);
                try {
                    jars.put(path, Jar.read(path, stamp));
                } catch (IOException e) {
                    damaged.put(path, Texts.reason(e));
                }
            }
        }
        return changed;
    }

    private Set<Path> list() throws IOException {
        Set<Path> present = new HashSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (!name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    present.add(entry);
                }
            }
        }
        return present;
    }

    private void report(@Nullable Problem ofTheFolder) {
        List<Problem> found = new ArrayList<>();
        if (ofTheFolder != null) {
            found.add(ofTheFolder);
        }
        Map<Path, String> faults = new TreeMap<>(refused);
        faults.putAll(damaged);
        faults.forEach((path, fault) -> found.add(new Problem(
                Texts.oneLine(path.getFileName().toString()),
                Texts.oneLine(
                        (installer.runsFrom(path) ? "its earlier content runs on: " : "not running: ") + fault))));
        for (Problem problem : found) {
            if (!problems.contains(problem)) {
                LOG.warn("{}: {}", problem.source(), problem.message());
            }
        }
        problems = List.copyOf(found);
    }
}
