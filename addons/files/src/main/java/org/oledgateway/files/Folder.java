package org.oledgateway.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.oledgateway.support.settings.Texts;

/** Reads the folder of configuration files. */
record Folder(Path path) {
    static final int LARGEST_FILE = 64 * 1024;

    /** Goes by way of a URI, which holds the name's own bytes: a service's locale often knows only ASCII. */
    static String nameOf(Path file) {
        String plain = file.getFileName().toString();
        if (plain.indexOf('\uFFFD') < 0 && plain.indexOf('?') < 0) {
            return plain;
        }
        String[] parts = file.toUri().getPath().split("/", 0);
        return parts[parts.length - 1];
    }

    /** The file of this name beside {@code file}, in any locale. */
    static Path sibling(Path file, String name) {
        return new Folder(Objects.requireNonNull(file.getParent())).resolve(name);
    }

    /** A failure in the operator's words. */
    static String explain(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied to user " + System.getProperty("user.name");
        }
        if (failure instanceof NoSuchFileException) {
            return "it is missing, or a link to something missing";
        }
        if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return Texts.reason(failure);
    }

    Path resolve(String name) {
        String escaped = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
    }

    List<Path> list(Predicate<String> names) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                if (names.test(entry.getFileName().toString())) {
                    files.add(entry);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(Texts.reason(e), e);
        }
        return files;
    }

    static byte[] read(Path file) throws IOException {
        // Opening a pipe would never return.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a plain file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return checkSize(in.readNBytes(LARGEST_FILE + 1));
        }
    }

    static byte[] checkSize(byte[] content) throws IOException {
        if (content.length > LARGEST_FILE) {
            throw new IOException("it is larger than the limit of " + LARGEST_FILE / 1024 + " KiB");
        }
        return content;
    }
}
