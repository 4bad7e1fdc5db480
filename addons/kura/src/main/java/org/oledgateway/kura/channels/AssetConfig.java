package org.oledgateway.kura.channels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.wire.WireComponent;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.admin.Filters;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The configuration of one of this gateway's assets.
 *
 * @param properties as Kura spells them, with a channel's keys as {@code flow#+type}
 */
public record AssetConfig(String name, Map<String, ?> properties) {
    private static final String TYPE = "#+type";

    /** Of an asset in the wire graph. Null if this gateway has none of that name, as when a record has come from another one. */
    public static @Nullable AssetConfig find(BundleContext context, String name) {
        ServiceReference<?> node = service(context, WireComponent.class.getName(), name);
        return node == null ? null : of(name, node);
    }

    /** The service of this type that has this Kura PID. */
    public static @Nullable ServiceReference<?> service(BundleContext context, String type, String name) {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(type, Filters.equal(ConfigurationService.KURA_SERVICE_PID, name));
            return found == null ? null : found[0];
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An asset's services have its configuration as their properties. */
    public static AssetConfig of(String name, ServiceReference<?> service) {
        Map<String, Object> properties = new HashMap<>();
        for (String key : service.getPropertyKeys()) {
            properties.put(key, service.getProperty(key));
        }
        return new AssetConfig(name, properties);
    }

    public boolean hasChannel(String channel) {
        return properties.containsKey(channel + TYPE);
    }

    public List<String> channels() {
        return properties.keySet().stream()
                .filter(key -> key.endsWith(TYPE))
                .map(key -> key.substring(0, key.length() - TYPE.length()))
                .sorted()
                .toList();
    }

    /** The channel whose live value has this key. */
    public Optional<String> channel(String prefix, String key) {
        return channels().stream()
                .filter(channel -> ValueTexts.key(prefix, channel).equals(key))
                .findFirst();
    }

    public boolean writes(String channel) {
        return isEnabled(channel) && text(channel + TYPE, "").endsWith("WRITE");
    }

    public boolean reads(String channel) {
        return isEnabled(channel) && text(channel + TYPE, "").startsWith("READ");
    }

    /** Whether the asset leaves this channel out of its records while its value stays the same. */
    public boolean sendsOnlyChanges(String channel) {
        return Boolean.parseBoolean(text("emit.on.change", "false"))
                || Boolean.parseBoolean(text(channel + "#+listen", "false"));
    }

    /**
     * What the asset must be given to write a value. It takes no other type than the channel's, and it scales what it
     * reads but not what it writes.
     *
     * @throws Unwritable if the channel cannot take exactly this value
     */
    public Object toWrite(String channel, String value) {
        String where = "the channel " + Texts.quote(channel) + " of " + Texts.quote(name);
        if (!writes(channel)) {
            throw new Unwritable(Unwritable.READ_ONLY, where + " must be enabled, and of the type READ_WRITE or WRITE");
        }
        String type = text(channel + "#+value.type", "");
        try {
            return switch (type) {
                case "STRING" -> value;
                case "BOOLEAN" -> number(value).signum() != 0;
                case "INTEGER" -> unscaled(channel, value).intValueExact();
                case "LONG" -> unscaled(channel, value).longValueExact();
                case "FLOAT" -> unscaled(channel, value).floatValue();
                case "DOUBLE" -> unscaled(channel, value).doubleValue();
                default -> throw new NumberFormatException();
            };
        } catch (ArithmeticException | NumberFormatException e) {
            throw new Unwritable("does not fit", where + " is " + type + " and cannot take " + Texts.quote(value));
        }
    }

    private BigDecimal unscaled(String channel, String value) {
        return number(value)
                .subtract(new BigDecimal(text(channel + "#+offset", "0")))
                .divide(new BigDecimal(text(channel + "#+scale", "1")), MathContext.DECIMAL128);
    }

    private static BigDecimal number(String value) {
        Boolean flag = ValueTexts.flag(value);
        return flag == null ? new BigDecimal(value) : flag ? BigDecimal.ONE : BigDecimal.ZERO;
    }

    private boolean isEnabled(String channel) {
        return Boolean.parseBoolean(text(channel + "#+enabled", "true"));
    }

    private String text(String key, String fallback) {
        String text = Objects.toString(properties.get(key), "").strip();
        return text.isEmpty() ? fallback : text;
    }
}
