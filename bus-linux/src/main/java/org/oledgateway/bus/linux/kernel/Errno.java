package org.oledgateway.bus.linux.kernel;

import java.util.Arrays;
import org.oledgateway.bus.BusException;

/** The error numbers that buses give. */
public enum Errno {
    EPERM(1, "operation not permitted"),
    ENOENT(2, "no such file"),
    EINTR(4, "interrupted"),
    EIO(5, "input/output error"),
    ENXIO(6, "no such device or address"),
    EAGAIN(11, "try again"),
    ENOMEM(12, "out of memory"),
    EACCES(13, "permission denied"),
    EBUSY(16, "busy"),
    ENODEV(19, "the device is gone"),
    EINVAL(22, "invalid argument"),
    EMFILE(24, "too many open files"),
    ENOTTY(25, "not this kind of device"),
    EMSGSIZE(90, "message too long"),
    EOPNOTSUPP(95, "not supported"),
    ESHUTDOWN(108, "the adapter is gone or suspended"),
    ETIMEDOUT(110, "timed out"),
    EREMOTEIO(121, "remote I/O error"),
    OTHER(0, "error");

    private final int number;
    private final String meaning;

    Errno(int number, String meaning) {
        this.number = number;
        this.meaning = meaning;
    }

    /** The error in a call's negative result. */
    public static Errno of(int result) {
        return Arrays.stream(values())
                .filter(errno -> errno.result() == result)
                .findFirst()
                .orElse(OTHER);
    }

    /** A failure that reads "WHAT (errno N, MEANING); REMEDY". The remedy may be empty. */
    public static BusException failure(BusException.Kind kind, int result, String what, String remedy) {
        String cause = " (errno " + -result + ", " + of(result).meaning + ")";
        return new BusException(kind, -result, what + cause + (remedy.isEmpty() ? "" : "; " + remedy));
    }

    /** What a call returns for this error. */
    public int result() {
        return -number;
    }
}
