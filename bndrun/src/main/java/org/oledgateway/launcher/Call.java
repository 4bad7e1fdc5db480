package org.oledgateway.launcher;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service's end of one connection to the control socket. */
final class Call {
    private static final Logger LOG = LoggerFactory.getLogger(Call.class);
    /** The standalone bundle publishes this once the devices have had their first try. */
    private static final String COMMANDS = "(org.oledgateway.commands=*)";

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final AtomicLong NUMBERS = new AtomicLong();

    private final SocketChannel channel;
    private final BundleContext context;
    private final Path standIn;
    private volatile boolean running;

    Call(SocketChannel channel, BundleContext context, Path scratch) {
        this.channel = channel;
        this.context = context;
        standIn = scratch.resolve(NUMBERS.incrementAndGet() + ".picture");
    }

    void answer() {
        try (channel) {
            reply().write(new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel))));
        } catch (IOException e) {
            LOG.debug("a caller has gone: {}", e.toString());
        }
    }

    /** Ends a call that is waiting for its caller to send or to read. */
    void hangUpUnlessRunning() throws IOException {
        if (!running) {
            channel.close();
        }
    }

    private Reply reply() throws IOException {
        try {
            var in = new DataInputStream(Channels.newInputStream(channel));
            Request request = Request.read(in);
            if (request.sendsFile()) {
                receivePicture(in.readLong());
            }
            running = true;
            return run(request);
        } catch (IllegalArgumentException e) {
            return Reply.refusal(Reasons.of(e));
        } catch (IOException e) {
            return Reply.refusal("the service cannot pass the picture on: " + Reasons.of(e));
        } catch (IllegalStateException | InterruptedException | InvalidSyntaxException e) {
            return Reply.refusal("the service is starting or stopping; try again");
        } finally {
            running = false;
            Files.deleteIfExists(standIn);
        }
    }

    private void receivePicture(long length) throws IOException {
        Request.checkPicture(length);
        try (var file = FileChannel.open(standIn, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (file.transferFrom(channel, 0, length) < length) {
                throw new EOFException("it was cut off");
            }
        }
    }

    private Reply run(Request request) throws IOException, InterruptedException, InvalidSyntaxException {
        var tracker = new ServiceTracker<Object, BiFunction<List<String>, Integer, String>>(
                context, context.createFilter(COMMANDS), null);
        tracker.open();
        try {
            BiFunction<List<String>, Integer, String> commands = tracker.waitForService(PATIENCE.toMillis());
            if (commands == null) {
                throw new IllegalStateException();
            }
            String text = commands.apply(request.wordsWith(standIn), request.columns());
            byte[] file = request.fetchesFile() ? Files.readAllBytes(standIn) : new byte[0];
            return new Reply(true, withCallersFile(text, request), file);
        } catch (IllegalArgumentException e) {
            return Reply.refusal(withCallersFile(Reasons.of(e), request));
        } finally {
            tracker.close();
        }
    }

    private String withCallersFile(String text, Request request) {
        return text.replace(standIn.toString(), request.file());
    }
}
