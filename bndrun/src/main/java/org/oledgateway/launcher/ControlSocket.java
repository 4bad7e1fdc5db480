package org.oledgateway.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes commands on a Unix socket that only this process's user and group may open. */
final class ControlSocket implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(ControlSocket.class);
    private static final int MAX_CALLS = 16;
    private static final Duration STALLED_AFTER = Duration.ofSeconds(1);
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int SOCKET_TYPE = 0xC000;

    private final Path path;
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final Semaphore places = new Semaphore(MAX_CALLS);
    private final Set<Call> calls = ConcurrentHashMap.newKeySet();

    /** Callers can connect from now on, and wait for {@link #serve}. */
    ControlSocket(Path path) throws IOException {
        this.path = path;
        try {
            removeStale();
            server.bind(UnixDomainSocketAddress.of(path));
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
        } catch (IOException e) {
            server.close();
            throw new IllegalArgumentException("--socket " + path + ": " + Reasons.of(e), e);
        }
    }

    /** {@code scratch} is a folder for the pictures that pass through. */
    void serve(BundleContext context, Path scratch) {
        startThread(() -> {
            while (server.isOpen()) {
                try {
                    admit(new Call(server.accept(), context, scratch));
                } catch (IOException e) {
                    if (server.isOpen()) {
                        LOG.warn("the control socket cannot take a call: {}", Reasons.of(e));
                        LockSupport.parkNanos(STALLED_AFTER.toNanos());
                    }
                } catch (InterruptedException e) {
                    return;
                }
            }
        });
    }

    @Override
    public void close() throws IOException {
        // In this order, so that a successor's socket is never the one removed.
        try (server) {
            Files.deleteIfExists(path);
        }
    }

    private void admit(Call call) throws IOException, InterruptedException {
        while (!places.tryAcquire(STALLED_AFTER.toMillis(), TimeUnit.MILLISECONDS)) {
            for (Call other : calls) {
                other.hangUpUnlessRunning();
            }
        }
        calls.add(call);
        startThread(() -> {
            try {
                call.answer();
            } finally {
                calls.remove(call);
                places.release();
            }
        });
    }

    private void removeStale() throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        int mode = (Integer) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS);
        if ((mode & FILE_TYPE_BITS) != SOCKET_TYPE) {
            throw new IOException("something that is not a socket has this name");
        }
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(path));
        } catch (ConnectException nobodyListens) {
            Files.delete(path);
            return;
        }
        throw new IOException("another program is listening there");
    }

    private static void startThread(Runnable work) {
        var thread = new Thread(work, "oled socket");
        thread.setDaemon(true);
        thread.start();
    }
}
