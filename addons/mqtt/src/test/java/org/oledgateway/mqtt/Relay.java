package org.oledgateway.mqtt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** A network between the gateway and a broker on loopback, which can break, fall silent, stall or be slow. */
final class Relay implements AutoCloseable {
    private final ServerSocket server = Gateway.listen();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ByteArrayOutputStream passed = new ByteArrayOutputStream();
    final AtomicInteger accepted = new AtomicInteger();
    volatile boolean hangsUp;
    volatile boolean silent;
    /** While it is set, nothing more is read, so that the sender's kernel keeps what does not fit the window. */
    volatile boolean stalled;

    /** The directions that have ended. */
    final AtomicInteger ended = new AtomicInteger();

    volatile int millisPerKilobyte;

    Relay(int brokerPort) throws IOException {
        server.setReceiveBufferSize(4096);
        spawn(() -> {
            while (true) {
                Socket near = server.accept();
                accepted.incrementAndGet();
                if (hangsUp) {
                    near.close();
                } else {
                    var far = new Socket(server.getInetAddress(), brokerPort);
                    sockets.addAll(List.of(near, far));
                    spawn(() -> pump(near, far));
                    spawn(() -> pump(far, near));
                }
            }
        });
    }

    String address() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    /** How often the word has passed, in either direction. */
    int count(String word) {
        return passed.toString(StandardCharsets.ISO_8859_1).split(word, -1).length - 1;
    }

    void cut() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        stalled = false;
        server.close();
        cut();
    }

    private Void pump(Socket from, Socket to) throws Exception {
        try {
            copy(from, to);
        } finally {
            ended.incrementAndGet();
            if (!silent) {
                to.close();
            }
        }
        return null;
    }

    private void copy(Socket from, Socket to) throws Exception {
        byte[] bytes = new byte[1024];
        for (int count = from.getInputStream().read(bytes);
                count > 0;
                count = from.getInputStream().read(bytes)) {
            Thread.sleep(millisPerKilobyte);
            Eventually.is(false, () -> stalled);
            if (!silent) {
                to.getOutputStream().write(bytes, 0, count);
                passed.write(bytes, 0, count);
            }
        }
    }

    /** The task ends, without a word, when its socket is closed. */
    private static void spawn(Callable<Void> task) {
        new Thread(new FutureTask<>(task), "relay").start();
    }
}
