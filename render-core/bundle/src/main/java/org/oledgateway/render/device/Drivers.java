package org.oledgateway.render.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.guard.TimedCalls;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;

/** The installed display drivers. Each call into one has a deadline, and one that fails is left out. */
public final class Drivers implements ProblemSource {
    private final Scheduler scheduler;
    private final List<Installed> installed = new CopyOnWriteArrayList<>();

    private static final class Installed {
        final Driver driver;
        final TimedCalls caller;
        volatile @Nullable String problem;

        Installed(Driver driver, TimedCalls caller) {
            this.driver = driver;
            this.caller = caller;
        }
    }

    /** A driver with its list of modules at hand. */
    public static final class Listed implements Driver {
        private final Installed source;
        private final String factoryPid;
        private final List<ModuleInfo> modules;

        private Listed(Installed source) {
            this.source = source;
            factoryPid = Objects.requireNonNull(source.driver.factoryPid(), "factoryPid");
            modules = List.copyOf(source.driver.modules());
        }

        @Override
        public String factoryPid() {
            return factoryPid;
        }

        @Override
        public List<ModuleInfo> modules() {
            return modules;
        }

        @Override
        public Setup<DisplaySettings> read(Map<String, ?> properties) {
            return Setups.convert(readConfig(properties), properties, DisplayConfig::settings);
        }

        /** What a display with these properties would run with. */
        public Setup<DisplayConfig> readConfig(Map<String, ?> properties) {
            try {
                return source.caller.call(() -> DisplayConfig.read(source.driver.read(properties), properties));
            } catch (TimedCalls.FailedException e) {
                return Setups.failed(new Settings(properties), e);
            }
        }
    }

    public Drivers(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public void add(Driver driver) {
        installed.add(new Installed(driver, new TimedCalls(scheduler, name(driver), Guard.LIMIT_MILLIS)));
    }

    public void remove(Driver driver) {
        installed.stream().filter(each -> each.driver == driver).forEach(each -> each.caller.close());
        installed.removeIf(each -> each.driver == driver);
    }

    public void close() {
        installed.forEach(each -> remove(each.driver));
    }

    /** Those that answer, by factory PID. */
    public List<Listed> list() {
        List<Listed> listed = new ArrayList<>();
        for (Installed each : installed) {
            try {
                listed.add(each.caller.call(() -> new Listed(each)));
                each.problem = null;
            } catch (TimedCalls.FailedException e) {
                each.problem = "its modules are left out: " + e.getMessage();
            }
        }
        listed.sort(Comparator.comparing(Listed::factoryPid));
        return listed;
    }

    @Override
    public List<Problem> problems() {
        return installed.stream()
                .flatMap(
                        each -> Stream.ofNullable(each.problem).map(problem -> new Problem(name(each.driver), problem)))
                .toList();
    }

    private static String name(Driver driver) {
        return "driver " + driver.getClass().getName();
    }
}
