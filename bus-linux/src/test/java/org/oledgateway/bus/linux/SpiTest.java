package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.Spi;

class SpiTest extends Board {
    @Test
    void setsModeWordAndSpeed() throws BusException {
        port.spi(SPI, 3, 8_000_000);
        assertEquals(List.of("mode 3", "bits 8", "hz 8000000"), kernel.log);
    }

    @ParameterizedTest
    @CsvSource({"4096,4096,2", "1000,1000,9", "65536,65536,1", "1024,'',8", "100,4096,128"})
    void aFrameIsSplitAtTheBufferWhetherOrNotItsSizeIsKnown(int buffer, String stated, int writes) throws IOException {
        create("/sys/module/spidev/parameters/bufsiz", stated + "\n");
        kernel.spiBuffer = buffer;
        byte[] frame = new byte[8200];
        new Random(1).nextBytes(frame);
        Spi spi = port.spi(SPI, 0, 1_000_000);
        kernel.log.clear();

        spi.write(frame, 5, 8192);

        assertEquals(writes, kernel.log.size());
        assertEquals(HexFormat.of().formatHex(frame, 5, 8197), String.join("", kernel.log));
    }

    @Test
    void failuresNameTheNode() throws BusException {
        kernel.fail(1, -22);
        assertFails(Kind.UNSUPPORTED, () -> port.spi(SPI, 3, 1), SPI, "mode 3");
        Spi spi = port.spi(SPI, 0, 1);
        kernel.fail(0, -108);
        assertFails(Kind.FAILED, () -> spi.write(new byte[4], 0, 4), SPI, "errno 108");
        kernel.fail(0, 3);
        assertFails(Kind.FAILED, () -> spi.write(new byte[4], 0, 4), SPI, "3 of 4");
        assertFails(Kind.BUSY, () -> open("back", null).spi(SPI, 0, 1), SPI, "front");
    }

    @Test
    void aChipSelectAndALineMayHaveTheSameNumber() throws BusException {
        port.spi(SPI, 0, 1);
        port.outputs(List.of(0), 1);
        assertEquals(Set.of(0), kernel.gpio.consumers.keySet());
    }
}
