package org.oledgateway.touch.gt911;

import java.util.Arrays;
import java.util.HexFormat;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.I2c;

/** The registers that the driver uses. It writes only the status: the chip keeps its configuration in flash. */
final class Registers {
    static final int POINT_BYTES = 8;

    private static final byte[] RANGES_AND_MODE = {(byte) 0x80, 0x48};
    private static final byte[] PRODUCT = {(byte) 0x81, 0x40};
    private static final byte[] STATUS = {(byte) 0x81, 0x4E};
    private static final byte[] POINTS = {(byte) 0x81, 0x4F};
    private static final byte[] CLEAR_STATUS = {(byte) 0x81, 0x4E, 0};
    private static final byte[] GT911 = {'9', '1', '1', 0};

    private final I2c i2c;
    private final String place;
    private final byte[] status = new byte[1];

    /**
     * What the module's maker has set.
     *
     * @param interruptMode 0 rising edge, 1 falling edge, 2 low level, 3 high level
     */
    record Configuration(int rangeX, int rangeY, int mostPoints, int interruptMode) {}

    Registers(I2c i2c, String place) {
        this.i2c = i2c;
        this.place = place;
    }

    /** Values are little-endian, unlike register addresses. */
    static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }

    void checkIdentity() throws BusException {
        byte[] product = read(PRODUCT, GT911.length);
        if (!Arrays.equals(product, GT911)) {
            throw new BusException(
                    BusException.Kind.NO_ANSWER,
                    "the chip on " + place + " is no GT911: its product ID reads "
                            + HexFormat.ofDelimiter(" ").formatHex(product) + "; check i2c and address");
        }
    }

    /** Where the chip gives no sensible value, that of the WEP012864Q or the chip's limit serves. */
    Configuration configuration() throws BusException {
        byte[] bytes = read(RANGES_AND_MODE, 6);
        boolean ranged = word(bytes, 0) > 0 && word(bytes, 2) > 0;
        int points = bytes[4] & 0x0F;
        return new Configuration(
                ranged ? word(bytes, 0) : 256,
                ranged ? word(bytes, 2) : 128,
                points >= 1 && points <= 5 ? points : 5,
                bytes[5] & 3);
    }

    int status() throws BusException {
        i2c.read(STATUS, status);
        return status[0] & 0xFF;
    }

    /** Each point is a track ID, x, y, a size and a spare byte. */
    byte[] points(int count) throws BusException {
        byte[] points = new byte[count * POINT_BYTES];
        // One at a time, since five would be too long for some adapters.
        for (int at = 0; at < points.length; at += POINT_BYTES) {
            System.arraycopy(
                    read(new byte[] {POINTS[0], (byte) (POINTS[1] + at)}, POINT_BYTES), 0, points, at, POINT_BYTES);
        }
        return points;
    }

    void clearStatus() throws BusException {
        i2c.write(CLEAR_STATUS);
    }

    private byte[] read(byte[] register, int length) throws BusException {
        byte[] bytes = new byte[length];
        i2c.read(register, bytes);
        return bytes;
    }
}
