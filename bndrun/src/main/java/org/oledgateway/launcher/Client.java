package org.oledgateway.launcher;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Has a running gateway carry out one command. Files are read and written here, with the caller's own permissions. */
final class Client {
    /** Where the Debian service listens. */
    static final Path SERVICE = Path.of("/run/oled-gateway/control");

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path socket;
    private final Request request;

    Client(Path socket, Request request) {
        this.socket = socket;
        this.request = request;
    }

    /**
     * Returns the answer. A mistake throws an {@link IllegalArgumentException}, and a gateway that cannot be reached
     * an {@link IOException}, each with one line for the user.
     */
    String call() throws IOException {
        byte[] command = request.toBytes();
        long length = request.sendsFile() ? checkReadable(file()) : 0;
        if (request.fetchesFile()) {
            // Beforehand, since "wear --reset" gives no second chance.
            checkWritable(file());
        }
        Reply reply;
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            closeLater(channel);
            connect(channel);
            reply = exchange(channel, command, length);
        }
        if (!reply.done) {
            throw new IllegalArgumentException(reply.text);
        }
        if (request.fetchesFile()) {
            save(reply.file);
        }
        return reply.text;
    }

    private void connect(SocketChannel channel) throws IOException {
        try {
            channel.connect(UnixDomainSocketAddress.of(socket));
        } catch (IOException e) {
            boolean usual = socket.equals(SERVICE);
            if (e instanceof ConnectException || Files.notExists(socket)) {
                throw new IOException(
                        "no gateway is running at " + socket + "; "
                                + (usual ? "see systemctl status oled-gateway" : "start one with this --socket"),
                        e);
            }
            if (e instanceof BindException) { // how Java reports EACCES
                throw new IOException(
                        "you may not use " + socket + "; "
                                + (usual ? "use sudo, or join the group oled-gateway" : "join the socket's group")
                                + " and log in again",
                        e);
            }
            throw new IOException("cannot reach " + socket + ": " + Reasons.of(e), e);
        }
    }

    private Reply exchange(SocketChannel channel, byte[] command, long length) throws IOException {
        try {
            send(channel, command, length);
            return Reply.read(new DataInputStream(Channels.newInputStream(channel)));
        } catch (IOException e) {
            throw new IOException(
                    channel.isOpen()
                            ? "the gateway hung up without an answer; see its log"
                            : "the gateway has not answered for " + PATIENCE.toSeconds() + " s",
                    e);
        }
    }

    private void send(SocketChannel channel, byte[] command, long length) throws IOException {
        try {
            var out = new DataOutputStream(Channels.newOutputStream(channel));
            out.write(command);
            if (request.sendsFile()) {
                out.writeLong(length);
                Files.copy(file(), out);
            }
        } catch (IOException e) {
            // A service that refuses stops reading, and its reply says why.
        }
        channel.shutdownOutput();
    }

    private static void closeLater(SocketChannel channel) {
        CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> {
                    try {
                        channel.close();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private Path file() {
        try {
            return Path.of(request.file());
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    request.file() + " cannot be a file's name here; rename it, or start Java in a UTF-8 locale", e);
        }
    }

    /** Returns the length. */
    private static long checkReadable(Path file) {
        try {
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
            if (!Files.isRegularFile(file)) {
                throw new IOException("a folder, pipe or device, not a file");
            }
            return Request.checkPicture(Files.size(file));
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + file + ": " + Reasons.of(e), e);
        }
    }

    private static void checkWritable(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("a folder, not a file");
            } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
            } else {
                Files.delete(Files.createFile(file));
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private void save(byte[] picture) {
        try {
            Files.write(file(), picture);
        } catch (IOException e) {
            throw cannotWrite(file(), e);
        }
    }

    private static IllegalArgumentException cannotWrite(Path file, IOException cause) {
        return new IllegalArgumentException("cannot write " + file + ": " + Reasons.of(cause), cause);
    }
}
