package org.oledgateway.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.files.FileStamp;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes files so that a kill or a power cut at any moment leaves either the old state or the new. */
final class AtomicFiles {
    static final String EDITED = "the file was edited meanwhile; that edit stays, so try again";

    private static final Logger LOG = LoggerFactory.getLogger(AtomicFiles.class);
    private static final String DRAFT = ".oled-draft";
    private static final String RETIRED = ".oled-retired";

    private AtomicFiles() {}

    /**
     * Writes {@code target} in place of {@code source}, whose permissions it gets.
     *
     * @param source {@code target} itself, a file of another name, or null for a new file
     */
    static void replace(@Nullable Path source, Path target, byte[] content) throws IOException {
        replace(source, source == null ? null : FileStamp.of(source), target, content);
    }

    /** As above, but refused unless {@code source} still has this stamp once the slow flush is over. */
    static void replace(@Nullable Path source, @Nullable FileStamp stamp, Path target, byte[] content)
            throws IOException {
        Path file = target.equals(source) && Files.isSymbolicLink(target) ? target.toRealPath() : target;
        Path draft = hidden(file, DRAFT);
        try {
            write(draft, content, source);
            if (source != null && !FileStamp.of(source).equals(stamp)) {
                throw new IOException(EDITED);
            }
            if (source == null || source.equals(target)) {
                Files.move(draft, file, ATOMIC_MOVE);
            } else {
                exchange(source, draft, file);
            }
        } finally {
            discard(draft);
        }
        flushFolderOf(file);
    }

    static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        flushFolderOf(file);
    }

    /** Completes a change of name that was cut short, and clears away other drafts. */
    static void recover(Folder folder) throws IOException {
        for (Path retired : folder.list(name -> name.startsWith(".") && name.endsWith(RETIRED))) {
            String name = Folder.nameOf(retired);
            Path target = folder.resolve(name.substring(1, Math.max(1, name.length() - RETIRED.length())));
            Path draft = hidden(target, DRAFT);
            try {
                if (Files.exists(draft) && !Files.exists(target)) {
                    Files.move(draft, target, ATOMIC_MOVE);
                }
            } catch (IOException e) {
                LOG.warn("Rename {} to {} to complete an interrupted swap: {}", draft, target, Folder.explain(e));
                return;
            }
            discard(retired);
        }
        folder.list(name -> name.startsWith(".") && name.endsWith(DRAFT)).forEach(AtomicFiles::discard);
    }

    /** Retiring the old file is the step that counts: from then on, {@link #recover} knows that the draft is whole. */
    private static void exchange(Path source, Path draft, Path target) throws IOException {
        Path retired = hidden(target, RETIRED);
        flushFolderOf(draft);
        Files.move(source, retired, ATOMIC_MOVE);
        try {
            Files.move(draft, target, ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(retired, source, ATOMIC_MOVE);
            throw e;
        }
        discard(retired);
    }

    private static void write(Path draft, byte[] content, @Nullable Path model) throws IOException {
        Files.deleteIfExists(draft);
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (model != null) {
                copyAccess(model, draft);
            }
            ByteBuffer rest = ByteBuffer.wrap(content);
            while (rest.hasRemaining()) {
                out.write(rest);
            }
            out.force(true);
        }
    }

    private static void copyAccess(Path model, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes access = Files.readAttributes(model, PosixFileAttributes.class);
        if (!view.readAttributes().permissions().equals(access.permissions())) {
            view.setPermissions(access.permissions());
        }
        try {
            view.setGroup(access.group());
            view.setOwner(access.owner());
        } catch (FileSystemException e) {
            LOG.debug("Only root can give {} back to its owner", model);
        }
    }

    private static void flushFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            LOG.debug("The file system of {} cannot flush a folder", file);
        }
    }

    private static void discard(Path leftover) {
        try {
            Files.deleteIfExists(leftover);
        } catch (IOException e) {
            LOG.debug("{} stays until the next start: {}", leftover, Folder.explain(e));
        }
    }

    private static Path hidden(Path file, String suffix) {
        return Folder.sibling(file, "." + Folder.nameOf(file) + suffix);
    }
}
