package org.oledgateway.standalone.bundles;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.oledgateway.support.files.FileStamp;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A whole bundle in the folder.
 *
 * @param stamp tells this content of the file from earlier and later ones
 */
record Jar(Path path, FileStamp stamp, String symbolicName, Version version) {
    private static final long MOST_BYTES = 256L << 20;

    /** Reads every entry, so that damage shows now and not when a class is first needed. */
    static Jar read(Path path, FileStamp stamp) throws IOException {
        // Opening a pipe would never return.
        if (!Files.isRegularFile(path)) {
            throw new IOException("it is not a plain file, or is a link to something missing");
        }
        if (!Files.isReadable(path)) {
            throw new IOException("permission denied to user " + System.getProperty("user.name"));
        }
        if (hasPlainName(path)) {
            return read(path.toFile(), path, stamp);
        }
        Path copy = Files.createTempFile("oled-bundle-", ".jar");
        try (OutputStream out = Files.newOutputStream(copy)) {
            Files.copy(path, out);
            return read(copy.toFile(), path, stamp);
        } finally {
            Files.delete(copy);
        }
    }

    /** A {@code JarFile} goes by the name as text, which a locale that knows only ASCII cannot give for every file. */
    private static boolean hasPlainName(Path path) {
        try {
            return path.toFile().toPath().equals(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Jar read(File content, Path path, FileStamp stamp) throws IOException {
        try (var jar = new JarFile(content, false)) {
            checkEntries(jar);
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new IOException("it is no OSGi bundle, since its manifest has no Bundle-SymbolicName");
            }
            Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
            return new Jar(path, stamp, name.split(";", 2)[0].strip(), version);
        } catch (ZipException e) {
            throw new IOException("it is half copied or damaged: " + Texts.reason(e), e);
        } catch (IllegalArgumentException e) {
            throw new IOException("its manifest is wrong: " + Texts.reason(e), e);
        }
    }

    String fileName() {
        return path.getFileName().toString();
    }

    private static void checkEntries(JarFile jar) throws IOException {
        long total = 0;
        for (JarEntry entry : Collections.list(jar.entries())) {
            total += entry.getSize();
            if (total > MOST_BYTES) {
                throw new IOException("it holds more than the limit of " + (MOST_BYTES >> 20) + " MiB");
            }
            var checksum = new CRC32();
            try (InputStream content = new CheckedInputStream(jar.getInputStream(entry), checksum)) {
                content.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new ZipException(entry.getName() + ": " + Texts.reason(e));
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " has a wrong checksum");
            }
        }
    }
}
