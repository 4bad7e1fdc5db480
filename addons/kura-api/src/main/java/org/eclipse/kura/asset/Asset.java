package org.eclipse.kura.asset;

import java.util.List;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelRecord;

/** A device's channels. Both calls wait for the driver, and leave a status in each record. */
public interface Asset {
    List<ChannelRecord> read(Set<String> channels) throws KuraException;

    void write(List<ChannelRecord> records) throws KuraException;
}
