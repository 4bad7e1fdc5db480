package org.oledgateway.render.service;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oledgateway.content.Content;
import org.oledgateway.content.Screen;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.input.Key;
import org.oledgateway.support.settings.Settings;

/** A gateway on fake panels and a manual clock, with a driver and a store that stand in for the framework's. */
final class Rig implements Driver, ConfigurationStore {
    final ManualScheduler clock = new ManualScheduler();
    final Set<String> sockets = new HashSet<>();
    final FakePanel letters = new FakePanel("LETTERS", FakePanel.CHARACTERS, "a", sockets);
    final FakePanel twin = new FakePanel("TWIN", FakePanel.CHARACTERS, "a", sockets);
    final FakePanel spare = new FakePanel("SPARE", FakePanel.CHARACTERS, "b", sockets);
    final FakePanel mono = new FakePanel("MONO", FakePanel.MONO, "c", sockets);
    final List<FakePanel> panels = List.of(letters, twin, spare, mono);
    final Map<String, Map<String, String>> stored = new HashMap<>();
    final Gateway gateway;
    final Values values;
    final Content content;
    final Devices devices;
    boolean readOnly;
    Runnable onSave = () -> {};

    /** Gets the stored keys of a device that is no display. */
    Consumer<Map<String, String>> onStore;
    /** An edit that the store has not passed on yet. */
    Map<String, String> edited;

    private final Map<String, TestScreen> screens = new HashMap<>();

    private final Map<String, TestDisplay> displays = new HashMap<>();

    private final class TestDisplay implements Display {
        Map<String, String> properties;

        @Override
        public Setup<DisplaySettings> setup() {
            return read(properties);
        }
    }

    private static final class TestScreen implements Screen {
        String name;
        Map<String, String> settings;

        @Override
        public String name() {
            return name;
        }

        @Override
        public Map<String, ?> settings() {
            return settings;
        }
    }

    Rig(Path folder) {
        gateway = new Gateway(clock, folder, folder, () -> this);
        gateway.drivers.add(this);
        Client client = gateway.client("the test");
        values = client.values();
        content = client.content();
        devices = gateway.devices;
    }

    static Map<String, String> pairs(String... pairs) {
        Map<String, String> map = new LinkedHashMap<>();
        Stream.of(pairs).map(pair -> pair.split("=", 2)).forEach(pair -> map.put(pair[0], pair[1]));
        return map;
    }

    void display(String name, String... settings) {
        save("fake", name, pairs(settings));
        settle();
    }

    void screen(String name, String... settings) {
        TestScreen screen = screens.computeIfAbsent(name, key -> new TestScreen());
        screen.name = name;
        screen.settings = pairs(settings);
        gateway.screens.putTrusted(screen);
        settle();
    }

    void care(String... settings) {
        gateway.configureCare(pairs(settings));
    }

    void text(String... lines) {
        content.text(null, List.of(lines), null);
    }

    void set(String key, String text) {
        values.set(key, text, null);
        content.flush();
    }

    /** A message, as HTTP would bring it. */
    void send(String key, String payload) {
        values.accept(Map.of(key, payload.replace('\'', '"')), null);
        content.flush();
    }

    void press(String keys) {
        Stream.of(keys.split(" ", -1)).forEach(key -> devices.press(null, Key.of(key)));
    }

    /** The words on the character panel, with a slash between its lines, and its pointers as < and >. */
    String words() {
        return Stream.of(letters.text().replace('◀', '<').replace('▶', '>').split("\\|", -1))
                .map(line -> line.replaceAll("[^\\p{L}\\p{N}\\p{Punct}°]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(" / "));
    }

    void settle() {
        devices.awaitFirstTries(Duration.ofSeconds(10));
    }

    DeviceStatus status(String name) {
        return devices.status().devices().stream()
                .filter(device -> device.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    String problems() {
        return devices.status().problems().stream()
                .map(problem -> problem.source() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String factoryPid() {
        return "fake";
    }

    @Override
    public List<ModuleInfo> modules() {
        return panels.stream().map(panel -> panel.module).toList();
    }

    @Override
    public Setup<DisplaySettings> read(Map<String, ?> properties) {
        var settings = new Settings(properties);
        String part = settings.text("module", "");
        try {
            FakePanel panel = panels.stream()
                    .filter(candidate -> candidate.module.isCalled(part))
                    .findFirst()
                    .orElseThrow(() -> Settings.wrong("module", part, "a known one"));
            List<String> keys = new ArrayList<>(List.of("module", "bus", "i2c", "address", "spi", "dc", "reset"));
            keys.addAll(List.of("rank", "rotation", "contrast", "invert"));
            return new Setup<>(
                    settings.name(),
                    part,
                    DisplaySettings.read(properties, panel.module, panel),
                    settings.unknownKeys(keys));
        } catch (IllegalArgumentException e) {
            return new Setup<>(settings.name(), part, null, e.getMessage());
        }
    }

    @Override
    public void save(String factoryPid, String name, Map<String, String> settings, String replaced) throws IOException {
        onSave.run();
        if (readOnly) {
            throw new IOException("the folder is read-only");
        }
        save(factoryPid, name, settings);
    }

    private void save(String factoryPid, String name, Map<String, String> settings) {
        stored.put(name, settings);
        if (!factoryPid.equals(factoryPid())) {
            onStore.accept(settings);
            return;
        }
        Map<String, String> properties = new HashMap<>(settings);
        properties.put("service.pid", factoryPid + "~" + name);
        TestDisplay display = displays.computeIfAbsent(name, key -> new TestDisplay());
        display.properties = properties;
        gateway.putDisplay(display, properties);
    }

    @Override
    public Optional<Map<String, String>> catchUp(String pid) {
        return Optional.ofNullable(edited);
    }

    @Override
    public void delete(String name) {
        stored.remove(name);
        gateway.removeDisplay(displays.remove(name));
        settle();
    }
}
