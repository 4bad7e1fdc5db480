package org.oledgateway.bus;

import java.io.IOException;

/** A failure on a bus. Its message is for the operator: it names the path, the cause and the remedy. */
public final class BusException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What a caller can tell apart. */
    public enum Kind {
        /** There is no such node, chip or line. */
        MISSING,
        /** This user may not open it. */
        FORBIDDEN,
        /** A kernel driver, another program or another device holds it. */
        BUSY,
        /** Nothing acknowledged the I2C address. */
        NO_ANSWER,
        /** The adapter cannot do this; nothing was sent. */
        UNSUPPORTED,
        /** Anything else; a part may have been sent. */
        FAILED
    }

    private final Kind kind;
    private final int errno;

    public BusException(Kind kind, int errno, String message) {
        super(message);
        this.kind = kind;
        this.errno = errno;
    }

    public BusException(Kind kind, String message) {
        this(kind, 0, message);
    }

    public Kind kind() {
        return kind;
    }

    /** Linux's error number, or 0 if no system call failed. */
    public int errno() {
        return errno;
    }
}
