package org.oledgateway.kura.assets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.eclipse.kura.type.TypedValues;
import org.jspecify.annotations.Nullable;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * The device behind an asset. Its reads and writes block for as long as the driver likes. Only they touch Kura's asset
 * packages, which a Kura with no assets may lack.
 */
record Device(BundleContext context, ServiceReference<?> service, AssetConfig config) {
    static final String SERVICE = "org.eclipse.kura.asset.Asset";

    /** A channel's text, which is empty if the read failed. */
    record Answer(String text, @Nullable String failure) {}

    /** It throws {@link Unwritable} if there is no such asset. */
    static Device find(BundleContext context, String asset) {
        ServiceReference<?> service = AssetConfig.service(context, SERVICE, asset);
        if (service == null) {
            throw Unwritable.noAsset(asset);
        }
        return new Device(context, service, AssetConfig.of(asset, service));
    }

    /** The driver's own words, without those that Kura wraps around them. */
    static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || cause.getMessage() == null ? Texts.reason(failure) : reason(cause);
    }

    /** Naming the channels gives records of our own. Those of a read of all channels are shared with the wire graph. */
    Map<String, Answer> read(Set<String> channels) throws KuraException {
        Map<String, Answer> answers = new HashMap<>();
        try {
            for (ChannelRecord record : asset().read(channels)) {
                String failure = failure(record);
                answers.put(
                        record.getChannelName(),
                        new Answer(failure == null ? ValueTexts.text(record.getValue()) : "", failure));
            }
            return answers;
        } finally {
            context.ungetService(service);
        }
    }

    /** Returns why the device refused; null if it did not. */
    @Nullable
    String write(String channel, Object value) throws KuraException {
        ChannelRecord record = ChannelRecord.createWriteRecord(channel, TypedValues.newTypedValue(value));
        try {
            asset().write(List.of(record));
            return failure(record);
        } finally {
            context.ungetService(service);
        }
    }

    private Asset asset() {
        Object asset = context.getService(service);
        if (asset == null) {
            throw Unwritable.noAsset(config.name());
        }
        return (Asset) asset;
    }

    private static @Nullable String failure(ChannelRecord record) {
        ChannelStatus status = record.getChannelStatus();
        if (status == null || status.getChannelFlag() == ChannelFlag.SUCCESS) {
            return null;
        }
        Exception cause = status.getException();
        return Texts.oneLine(
                Objects.requireNonNullElse(status.getExceptionMessage(), cause == null ? "failed" : reason(cause)));
    }
}
