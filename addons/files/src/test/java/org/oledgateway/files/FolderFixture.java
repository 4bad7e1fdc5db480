package org.oledgateway.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;

/** A loader on a real Config Admin. The tests make its looks themselves, so they never wait. */
abstract class FolderFixture {
    @TempDir
    Path cache;

    @TempDir
    Path folder;

    final List<String> events = new ArrayList<>();
    Loader loader;
    FolderStore store;
    ConfigurationAdmin admin;
    private Gateway gateway;

    @BeforeEach
    void open() throws Exception {
        gateway = new Gateway(cache, null);
        admin = gateway.admin();
        SynchronousConfigurationListener listener =
                event -> events.add((event.getType() == ConfigurationEvent.CM_DELETED ? "-" : "+") + event.getPid());
        gateway.context().registerService(SynchronousConfigurationListener.class, listener, null);
    }

    @AfterEach
    void close() throws Exception {
        gateway.close();
    }

    void start() {
        Configurations configurations = new Configurations(admin);
        loader = new Loader(new Folder(folder), configurations);
        store = new FolderStore(new Folder(folder), loader, configurations);
        loader.look();
    }

    void look(int times) {
        for (int i = 0; i < times; i++) {
            loader.look();
        }
    }

    void settle() {
        look(11);
        assertTrue(loader.look());
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(new Folder(folder).resolve(name), text);
    }

    /** Every file, hidden ones too, with its text. */
    Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : new Folder(folder).list(name -> true)) {
            files.put(Folder.nameOf(file), Files.readString(file));
        }
        return files;
    }

    /** Each configuration as {@code PID{key=value, ...}}. */
    List<String> configurations() throws Exception {
        Configuration[] all = admin.listConfigurations(null);
        return Stream.of(all == null ? new Configuration[0] : all)
                .map(one -> {
                    Dictionary<String, Object> properties = one.getProperties();
                    Map<String, Object> own = new TreeMap<>();
                    Collections.list(properties.keys()).forEach(key -> own.put(key, properties.get(key)));
                    own.keySet().removeIf(key -> key.startsWith(".") || key.startsWith("service."));
                    return one.getPid() + own;
                })
                .sorted()
                .toList();
    }

    List<String> problems() {
        return loader.problems().stream()
                .map(problem -> problem.source() + ": " + problem.message())
                .toList();
    }
}
