package org.oledgateway.mqtt;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.security.GeneralSecurityException;
import java.util.concurrent.CountDownLatch;
import javax.net.ssl.SSLContext;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.jspecify.annotations.Nullable;

/** An open socket to the broker, in the form that Paho takes. */
final class Wire implements NetworkModule {
    /** For each of connecting, the TLS handshake and the login. */
    static final int PATIENCE_MILLIS = 20_000;

    private final Broker broker;
    private final Socket plain;
    private final Socket socket;
    private final Drops drops;
    private final CountDownLatch spoken = new CountDownLatch(1);

    private Wire(Broker broker, Socket plain, Socket socket, Drops drops) {
        this.broker = broker;
        this.plain = plain;
        this.socket = socket;
        this.drops = drops;
    }

    /** Looks the host up anew. An interrupt ends the wait. */
    static Wire open(Broker broker, @Nullable Tls tls, Drops drops) throws IOException, GeneralSecurityException {
        SSLContext context = tls == null ? null : tls.load();
        Socket plain = connect(broker);
        try {
            plain.setTcpNoDelay(true);
            plain.setSoTimeout(PATIENCE_MILLIS);
            Socket socket = context == null ? plain : Tls.secure(context, plain, broker);
            plain.setSoTimeout(0);
            // However the socket comes to be closed, the kernel must drop what is unsent, not deliver it later.
            plain.setSoLinger(true, 0);
            return new Wire(broker, plain, socket, drops);
        } catch (IOException | RuntimeException e) {
            plain.close();
            throw e;
        }
    }

    private static Socket connect(Broker broker) throws IOException {
        IOException failure = new UnknownHostException(broker.host());
        for (InetAddress address : InetAddress.getAllByName(broker.host())) {
            Socket socket = SocketChannel.open().socket();
            try {
                socket.connect(new InetSocketAddress(address, broker.port()), PATIENCE_MILLIS);
                return socket;
            } catch (IOException e) {
                failure = e;
            } finally {
                if (!socket.isConnected()) {
                    socket.close();
                }
            }
        }
        throw failure;
    }

    @Override
    public void start() {}

    /** Nothing is read until Paho has spoken: if the peer hangs up while its threads start, one of them spins for ever. */
    @Override
    public InputStream getInputStream() throws IOException {
        InputStream patient = new FilterInputStream(socket.getInputStream()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    spoken.await();
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
                return in.read(into, offset, length);
            }
        };
        return new PacketFilter(patient, drops::count);
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(socket.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                spoken.countDown();
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public void stop() throws IOException {
        spoken.countDown();
        cut();
    }

    /** Lets the last bytes leave after the socket is closed. */
    void closeGently() throws IOException {
        plain.setSoLinger(false, 0);
    }

    /** Closes the socket beneath any TLS, whose own close would wait for a stalled write. Paho then ends its threads. */
    void cut() throws IOException {
        plain.close();
    }

    @Override
    public String getServerURI() {
        return broker.toString();
    }
}
