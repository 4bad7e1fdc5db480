package org.oledgateway.kura.packages;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.eclipse.kura.type.TypedValues;
import org.osgi.framework.ServiceRegistration;

/** The asset {@code boiler} as Kura's service offers it. Its setpoint is in tenths, which only a read scales. */
final class PlcStandIn implements Asset {
    final Map<String, Object> registers = new ConcurrentHashMap<>(Map.of("setpoint", 600f, "flow", 48, "pump", false));
    /** Each as {@code channel=value}, also those that were refused. */
    final List<String> writes = new CopyOnWriteArrayList<>();

    final Set<String> failing = ConcurrentHashMap.newKeySet();
    final ServiceRegistration<Asset> service;
    volatile boolean unreachable;
    volatile boolean refuses;
    /** Reads wait for this. */
    volatile CompletableFuture<Boolean> answers = CompletableFuture.completedFuture(true);

    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    PlcStandIn(Kura kura) {
        service = kura.context()
                .registerService(
                        Asset.class,
                        this,
                        new Hashtable<>(Map.of(
                                "kura.service.pid", "boiler",
                                "setpoint#+type", "READ_WRITE",
                                "setpoint#+value.type", "FLOAT",
                                "setpoint#+scale", "0.1",
                                "flow#+type", "READ",
                                "flow#+value.type", "INTEGER",
                                "pump#+type", "READ_WRITE",
                                "pump#+value.type", "BOOLEAN")));
    }

    @Override
    public List<ChannelRecord> read(Set<String> channels) throws KuraException {
        try {
            answers.get();
        } catch (InterruptedException | ExecutionException e) {
            throw KuraException.internalError(e.toString());
        }
        if (unreachable) {
            throw KuraException.internalError("no route");
        }
        List<ChannelRecord> records = new ArrayList<>();
        for (String channel : channels) {
            Object value = registers.get(channel);
            ChannelRecord record = ChannelRecord.createWriteRecord(
                    channel, TypedValues.newTypedValue(value instanceof Float tenths ? tenths * 0.1f : value));
            record.setChannelStatus(status(failing.contains(channel), "bad address"));
            records.add(record);
        }
        return records;
    }

    @Override
    public void write(List<ChannelRecord> records) {
        for (ChannelRecord record : records) {
            Object value = record.getValue().getValue();
            writes.add(record.getChannelName() + "=" + value);
            record.setChannelStatus(status(refuses, "locked"));
            if (!refuses) {
                registers.put(record.getChannelName(), value);
            }
        }
    }

    private static ChannelStatus status(boolean failed, String reason) {
        return new ChannelStatus(failed ? ChannelFlag.FAILURE : ChannelFlag.SUCCESS, failed ? reason : null, null);
    }
}
