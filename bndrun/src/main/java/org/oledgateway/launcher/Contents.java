package org.oledgateway.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What lies inside the standalone jar. */
final class Contents implements Closeable {
    private final ZipFile jar;

    Contents() throws IOException {
        try {
            jar = new ZipFile(Path.of(Contents.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toFile());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** The names of the files in a folder, sorted. */
    List<String> list(String folder) {
        return jar.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(folder + "/"))
                .map(name -> name.substring(folder.length() + 1))
                .sorted()
                .toList();
    }

    InputStream open(String folder, String name) throws IOException {
        return jar.getInputStream(jar.getEntry(folder + "/" + name));
    }

    /** Copies a folder's files into {@code target}, and returns that. */
    Path unpack(String folder, Path target) throws IOException {
        Files.createDirectories(target);
        for (String name : list(folder)) {
            try (InputStream in = open(folder, name)) {
                Files.copy(in, target.resolve(name));
            }
        }
        return target;
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
