package org.oledgateway.web.http;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One request from its headers to the end of its reply. It holds a thread only while there are bytes to move. */
final class Exchange implements ReadListener, WriteListener, AsyncListener {
    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);
    private static final int LARGEST_BODY = 64 * 1024;
    private static final long DEADLINE_MILLIS = 30_000;

    private final AsyncContext context;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final EvictingSet<Exchange> uploads;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    /** Won by whichever comes first: the whole request, a refusal, the deadline or a newer upload. */
    private final AtomicBoolean decided = new AtomicBoolean();

    private volatile Routes.Call call = whole -> Reply.DONE;
    private volatile byte @Nullable [] unsent;

    Exchange(HttpServletRequest request, HttpServletResponse response, EvictingSet<Exchange> uploads) {
        this.context = request.startAsync();
        this.request = request;
        this.response = response;
        this.uploads = uploads;
    }

    /** {@code admission} refuses the request, or says what will answer it. */
    void start(Supplier<Routes.Call> admission) throws IOException {
        context.setTimeout(DEADLINE_MILLIS);
        context.addListener(this);
        long length = request.getContentLengthLong();
        boolean hasBody = length > 0 || request.getHeader("Transfer-Encoding") != null;
        try {
            call = admission.get();
            if (length > LARGEST_BODY) {
                call.tooLarge();
                throw tooLarge();
            }
        } catch (RuntimeException e) {
            decide(() -> hasBody ? explain(e).with("Connection", "close") : explain(e));
            return;
        }
        if (hasBody) {
            request.getInputStream().setReadListener(this);
            uploads.add(this)
                    .ifPresent(oldest ->
                            oldest.abandon(Refusal.busy("too many bodies are on their way, and this was the oldest")));
        } else {
            onAllDataRead();
        }
    }

    @Override
    public void onDataAvailable() throws IOException {
        ServletInputStream in = request.getInputStream();
        byte[] piece = new byte[2048];
        while (!decided.get() && in.isReady()) {
            int count = in.read(piece);
            if (count < 0) {
                return;
            }
            if (body.size() + count > LARGEST_BODY) {
                call.tooLarge();
                abandon(tooLarge());
                return;
            }
            body.write(piece, 0, count);
        }
    }

    @Override
    public void onAllDataRead() {
        decide(() -> {
            try {
                return call.answer(body.toByteArray());
            } catch (IOException | RuntimeException e) {
                return explain(e);
            }
        });
    }

    /** Refuses the request without reading the rest of it. */
    private void abandon(Refusal refusal) {
        decide(() -> refusal.reply().with("Connection", "close"));
    }

    @Override
    public void onWritePossible() throws IOException {
        ServletOutputStream out = response.getOutputStream();
        byte[] bytes = unsent;
        if (bytes != null && out.isReady()) {
            unsent = null;
            out.write(bytes);
        }
        if (out.isReady()) {
            context.complete();
        }
    }

    @Override
    public void onError(Throwable failure) {
        giveUp();
    }

    @Override
    public void onError(AsyncEvent event) {
        giveUp();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        giveUp();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        decided.set(true);
        uploads.remove(this);
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    private void decide(Supplier<Reply> decision) {
        if (decided.getAndSet(true)) {
            return;
        }
        uploads.remove(this);
        Reply reply = decision.get();
        try {
            unsent = reply.begin(response);
            response.getOutputStream().setWriteListener(this);
        } catch (IOException | IllegalStateException e) {
            giveUp();
        }
    }

    /** Ends the exchange within the callback that reports its failure; else the container would send its own page. */
    private void giveUp() {
        try {
            if (!decided.getAndSet(true)) {
                Reply late = Reply.line(408, "the body did not arrive whole and in time");
                byte[] line = late.with("Connection", "close").begin(response);
                response.getOutputStream().write(line);
            }
        } catch (IOException | IllegalStateException e) {
            LOG.debug("web: a client has left: {}", Texts.reason(e));
        }
        try {
            context.complete();
        } catch (IllegalStateException e) {
            LOG.debug("web: the exchange had ended: {}", Texts.reason(e));
        }
    }

    private static Refusal tooLarge() {
        return new Refusal(413, "the body is too large: the limit is " + LARGEST_BODY + " bytes");
    }

    private static Reply explain(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.reply();
        }
        if (failure instanceof IllegalArgumentException) {
            return Reply.line(400, Texts.reason(failure));
        }
        if (failure instanceof IOException) {
            return Reply.line(409, Texts.reason(failure));
        }
        LOG.error("web: a request failed", failure);
        return Reply.line(500, "the gateway failed to answer; its log has the cause");
    }
}
