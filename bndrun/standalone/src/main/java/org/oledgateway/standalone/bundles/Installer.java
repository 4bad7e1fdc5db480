package org.oledgateway.standalone.bundles;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the framework in step with a set of jars. Of each symbolic name, the highest version that starts runs. A
 * successor is resolved before its predecessor is stopped, and the predecessor goes on if the successor fails, or has a
 * component that fails where the predecessor's did not.
 */
final class Installer {
    private static final Logger LOG = LoggerFactory.getLogger(Installer.class);
    private static final String OURS = "org.oledgateway.";

    private record Installed(Jar jar, Bundle bundle) {}

    private final BundleContext context;
    private final Lifecycle lifecycle;
    private final ComponentStates components;
    private final Map<String, Bundle> builtIn = new HashMap<>();
    /** By symbolic name. */
    private final Map<String, Installed> running = new ConcurrentHashMap<>();
    /** Jars whose activator failed or hung, with the reason. They are tried again only once their file changes. */
    private final Map<Jar, String> failedToStart = new HashMap<>();

    private final Map<Path, String> faults = new HashMap<>();
    private boolean lackedRoom;
    private boolean startedAny;
    private boolean turnedAnyDown;
    private int serial;

    Installer(BundleContext context, Lifecycle lifecycle) {
        this.context = context;
        this.lifecycle = lifecycle;
        components = new ComponentStates(context);
        for (Bundle bundle : context.getBundles()) {
            builtIn.put(bundle.getSymbolicName(), bundle);
        }
    }

    /**
     * Returns why each jar that does not run does not.
     *
     * @param files all the files in the folder: a bundle runs on while its file is there but damaged
     */
    Map<Path, String> apply(Collection<Jar> jars, Set<Path> files) throws InterruptedException {
        failedToStart.keySet().retainAll(jars);
        // Removing a library leaves its users unresolved, and the next pass finds them a successor or a reason.
        // A jar that was turned down may have lacked a service of one that has started since, or a predecessor to
        // match.
        do {
            pass(jars, files);
        } while (dropUnresolved() || (startedAny && turnedAnyDown));
        return Map.copyOf(faults);
    }

    /** What is wrong just now with the components of each jar that runs. Any thread may ask. */
    List<Problem> componentProblems() {
        List<Problem> problems = new ArrayList<>();
        for (Installed one : new TreeMap<>(running).values()) {
            components
                    .troubles(one.bundle())
                    .values()
                    .forEach(why ->
                            problems.add(new Problem(Texts.oneLine(one.jar().fileName()), Texts.oneLine(why))));
        }
        return problems;
    }

    boolean runsFrom(Path file) {
        return running.values().stream().anyMatch(one -> one.jar().path().equals(file));
    }

    /** Whether a jar could not be copied into the framework's cache, which may mend by itself. */
    boolean lackedRoom() {
        return lackedRoom;
    }

    private void pass(Collection<Jar> jars, Set<Path> files) throws InterruptedException {
        faults.clear();
        lackedRoom = false;
        startedAny = false;
        turnedAnyDown = false;
        Map<String, List<Jar>> byName = new TreeMap<>();
        running.keySet().forEach(name -> byName.put(name, new ArrayList<>()));
        jars.stream()
                .sorted(Comparator.comparing(Jar::version)
                        .thenComparing(jar -> runsFrom(jar.path()))
                        .reversed()
                        .thenComparing(Jar::path))
                .forEach(jar -> byName.computeIfAbsent(jar.symbolicName(), name -> new ArrayList<>())
                        .add(jar));

        // All are installed before any is resolved, since they may need each other.
        Map<Jar, Bundle> candidates = new HashMap<>();
        for (List<Jar> versions : byName.values()) {
            versions.stream().takeWhile(jar -> !isRunning(jar)).forEach(jar -> install(jar, candidates));
        }
        List<Bundle> leaving = new ArrayList<>(candidates.values());
        running.values().forEach(one -> leaving.add(one.bundle()));
        for (Map.Entry<String, List<Jar>> versions : byName.entrySet()) {
            choose(versions.getKey(), versions.getValue(), candidates);
            Installed kept = running.get(versions.getKey());
            if (kept != null && isWithdrawn(kept.jar(), jars, files)) {
                running.remove(versions.getKey());
                withdraw(kept);
            }
        }
        running.values().forEach(one -> leaving.remove(one.bundle()));
        lifecycle.remove(leaving);
    }

    private void install(Jar jar, Map<Jar, Bundle> candidates) {
        String objection = failedToStart.containsKey(jar) ? failedToStart.get(jar) : objection(jar);
        if (objection != null) {
            faults.put(jar.path(), objection);
            return;
        }
        // From a stream, so the framework has a copy of its own and the file may be overwritten.
        try (InputStream content = Files.newInputStream(jar.path())) {
            Bundle bundle = context.installBundle(jar.path().toUri() + "#" + ++serial, content);
            if (jar.stamp().equals(FileStamp.of(jar.path()))) {
                candidates.put(jar, bundle);
            } else {
                bundle.uninstall();
                faults.put(jar.path(), "it is still being copied");
            }
        } catch (IOException | BundleException e) {
            lackedRoom |= e.getCause() instanceof IOException;
            faults.put(jar.path(), "it cannot be installed: " + Lifecycle.reason(e));
        }
    }

    /** Why the jar may not run beside or instead of a built-in bundle, or null. */
    private @Nullable String objection(Jar jar) {
        Bundle own = builtIn(jar);
        if (own == null) {
            return null;
        }
        int order = jar.version().compareTo(own.getVersion());
        String duplicate = "it is a duplicate of the built-in " + own.getSymbolicName() + " " + own.getVersion();
        if (isDriver(jar.symbolicName())) {
            return order > 0 ? null : duplicate + ", which only a higher version replaces";
        }
        return order == 0 || jar.symbolicName().startsWith(OURS) ? duplicate : null;
    }

    /** Runs the first of these versions that starts, and reports the later ones as duplicates. */
    private void choose(String name, List<Jar> versions, Map<Jar, Bundle> candidates) throws InterruptedException {
        Jar chosen = null;
        for (Jar jar : versions) {
            Bundle bundle = candidates.get(jar);
            if (chosen != null) {
                faults.put(jar.path(), "it is a duplicate of " + name + " in " + chosen.fileName() + "; remove one");
            } else if (isRunning(jar) || (bundle != null && takeOver(new Installed(jar, bundle), versions))) {
                chosen = jar;
            }
        }
    }

    private boolean takeOver(Installed next, List<Jar> versions) throws InterruptedException {
        Jar jar = next.jar();
        String lacking = lifecycle.resolve(next.bundle());
        if (lacking != null) {
            faults.put(jar.path(), "it is unresolved: " + lacking);
            return false;
        }
        String broken = Components.fault(next.bundle());
        if (broken != null) {
            faults.put(jar.path(), broken);
            return false;
        }
        Installed before = running.get(jar.symbolicName());
        Bundle predecessor = before != null ? before.bundle() : builtInDriver(jar);
        Set<String> failingBefore = predecessor == null
                ? Set.of()
                : components.troubles(predecessor).keySet();
        if (predecessor != null) {
            lifecycle.stop(predecessor);
        }
        String failure = lifecycle.start(next.bundle());
        if (failure != null) {
            failedToStart.put(jar, failure);
        } else if (predecessor != null || versions.indexOf(jar) < versions.size() - 1) {
            failure = turnDown(next.bundle(), failingBefore);
        }
        if (failure == null) {
            startedAny = true;
            running.put(jar.symbolicName(), next);
            LOG.info("bundle {} {} runs from {}", jar.symbolicName(), jar.version(), Texts.oneLine(jar.fileName()));
            return true;
        }
        faults.put(jar.path(), failure);
        if (predecessor != null) {
            lifecycle.start(predecessor);
        }
        return false;
    }

    /** Stops a bundle if a component fails that is not among these, and returns why. */
    private @Nullable String turnDown(Bundle bundle, Set<String> failingBefore) throws InterruptedException {
        SortedMap<String, String> troubles = components.troubles(bundle);
        troubles.keySet().removeAll(failingBefore);
        if (troubles.isEmpty()) {
            return null;
        }
        turnedAnyDown = true;
        lifecycle.stop(bundle);
        return troubles.get(troubles.firstKey());
    }

    /** Whether its file is gone, or holds another bundle now. */
    private static boolean isWithdrawn(Jar jar, Collection<Jar> jars, Set<Path> files) {
        return !files.contains(jar.path())
                || jars.stream()
                        .anyMatch(now -> now.path().equals(jar.path())
                                && !now.symbolicName().equals(jar.symbolicName()));
    }

    private void withdraw(Installed old) throws InterruptedException {
        lifecycle.stop(old.bundle());
        LOG.info("bundle {} is removed", old.jar().symbolicName());
        Bundle own = builtInDriver(old.jar());
        if (own != null) {
            lifecycle.start(own);
        }
    }

    private boolean dropUnresolved() throws InterruptedException {
        List<Bundle> dropped = new ArrayList<>();
        for (Installed one : List.copyOf(running.values())) {
            if (one.bundle().getState() == Bundle.UNINSTALLED || lifecycle.resolve(one.bundle()) != null) {
                running.remove(one.jar().symbolicName());
                withdraw(one);
                dropped.add(one.bundle());
            }
        }
        lifecycle.remove(dropped);
        return !dropped.isEmpty();
    }

    private boolean isRunning(Jar jar) {
        Installed installed = running.get(jar.symbolicName());
        return installed != null && installed.jar().equals(jar);
    }

    private @Nullable Bundle builtInDriver(Jar jar) {
        return isDriver(jar.symbolicName()) ? builtIn(jar) : null;
    }

    /** Somebody may have uninstalled it from the shell. */
    private @Nullable Bundle builtIn(Jar jar) {
        Bundle own = builtIn.get(jar.symbolicName());
        return own == null || own.getState() == Bundle.UNINSTALLED ? null : own;
    }

    private static boolean isDriver(String symbolicName) {
        return symbolicName.startsWith(OURS + "driver.") || symbolicName.startsWith(OURS + "touch.");
    }
}
