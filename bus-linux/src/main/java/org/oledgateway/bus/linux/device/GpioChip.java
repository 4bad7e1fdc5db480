package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Node;
import org.oledgateway.bus.linux.kernel.NodeKind;
import org.oledgateway.support.settings.Texts;

/**
 * What a GPIO chip says of itself.
 *
 * @param version of the kernel's interface: 2 where there is a choice
 */
public record GpioChip(Node node, String label, int lines, int version) {
    private static final int GET_INFO = 0x8044B401;
    private static final int INFO_SIZE = 68;
    private static final int INFO_LABEL = 32;
    private static final int INFO_LINES = 64;
    private static final List<String> HEADER_LABELS = List.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

    public static GpioChip of(Host host, Node node) throws BusException {
        try (Descriptor chip = host.open(node, new AtomicLong())) {
            ByteBuffer info = chip.prepare(INFO_SIZE, 0);
            int result = chip.control(GET_INFO);
            if (result < 0) {
                throw Errno.failure(Kind.FAILED, result, node + " does not say what it is", "");
            }
            String label = Labels.get(info, INFO_LABEL);
            int lines = info.getInt(INFO_LINES);
            return new GpioChip(node, label, lines, GpioV2.isSpokenBy(chip) ? 2 : 1);
        }
    }

    /** The chip with this number, path or label; for null, a Raspberry Pi's header chip or else chip 0. */
    public static GpioChip choose(Host host, @Nullable String wanted) throws BusException {
        if (wanted == null) {
            return byDefault(host);
        }
        if (wanted.matches("(?i)\\d{1,9}|0x[0-9a-f]{1,7}")) {
            int number = wanted.matches("\\d+") ? Integer.parseInt(wanted) : Integer.decode(wanted);
            return at(host, "/dev/gpiochip" + number);
        }
        if (wanted.matches("gpiochip\\d+")) {
            return at(host, "/dev/" + wanted);
        }
        return wanted.startsWith("/") ? at(host, wanted) : byLabel(host, wanted);
    }

    GpioProtocol protocol() {
        return version == 2 ? new GpioV2() : new GpioV1();
    }

    private static GpioChip at(Host host, String path) throws BusException {
        return of(host, host.find(NodeKind.GPIO, path));
    }

    private static GpioChip byDefault(Host host) throws BusException {
        List<BusException> refusals = new ArrayList<>();
        List<GpioChip> chips = all(host, refusals);
        for (GpioChip chip : chips) {
            if (HEADER_LABELS.contains(chip.label)) {
                return chip;
            }
        }
        // The header may be a chip that would not open, and on a Pi 5 chip 0 can hold the system's own pins.
        if (!refusals.isEmpty() && host.attribute("/proc/device-tree/model").startsWith("Raspberry Pi")) {
            throw refusals.get(0);
        }
        return at(host, "/dev/gpiochip0");
    }

    private static GpioChip byLabel(Host host, String label) throws BusException {
        List<BusException> refusals = new ArrayList<>();
        List<GpioChip> chips = all(host, refusals);
        List<GpioChip> matches = chips.stream()
                .filter(chip -> chip.label.equalsIgnoreCase(label))
                .toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.isEmpty() && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
        String choices = (matches.isEmpty() ? chips : matches)
                .stream().map(chip -> chip.node + " (" + chip.label + ")").collect(Collectors.joining(", "));
        throw new BusException(
                Kind.MISSING,
                (matches.isEmpty() ? "no GPIO chip has" : "several GPIO chips have") + " the label "
                        + Texts.quote(label) + "; "
                        + (chips.isEmpty() ? NodeKind.GPIO.remedy() : "set gpio to one of " + choices));
    }

    private static List<GpioChip> all(Host host, List<BusException> refusals) {
        List<GpioChip> chips = new ArrayList<>();
        for (Node node : host.list(NodeKind.GPIO)) {
            try {
                chips.add(of(host, node));
            } catch (BusException e) {
                refusals.add(e);
            }
        }
        return chips;
    }
}
