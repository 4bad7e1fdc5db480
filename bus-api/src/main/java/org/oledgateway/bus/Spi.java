package org.oledgateway.bus;

import org.osgi.annotation.versioning.ProviderType;

/** A write-only SPI device. */
@ProviderType
public interface Spi {
    /** Returns once the bytes are out. A write that exceeds the kernel's buffer is split. */
    void write(byte[] bytes, int offset, int length) throws BusException;
}
