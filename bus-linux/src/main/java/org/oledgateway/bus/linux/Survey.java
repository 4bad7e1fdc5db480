package org.oledgateway.bus.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.oledgateway.bus.Bus.Finding;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.linux.device.GpioChip;
import org.oledgateway.bus.linux.device.I2cDevice;
import org.oledgateway.bus.linux.device.SpiDevice;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Node;
import org.oledgateway.bus.linux.kernel.NodeKind;
import org.oledgateway.support.settings.Texts;

/** Looks at each bus node. It changes no setting and no line, and leaves alone what is in use. */
final class Survey {
    private final Host host;
    private final Claims claims;
    private final Set<Integer> addresses;

    Survey(Host host, Claims claims, Set<Integer> addresses) {
        this.host = host;
        this.claims = claims;
        this.addresses = new TreeSet<>(addresses);
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (NodeKind kind : NodeKind.values()) {
            List<Node> nodes = host.list(kind);
            if (nodes.isEmpty()) {
                findings.add(new Finding(kind.form(), false, "none found; if you need one, " + kind.remedy()));
            }
            nodes.forEach(node -> findings.add(examine(node)));
        }
        return findings;
    }

    private Finding examine(Node node) {
        try {
            host.open(node, new AtomicLong()).close();
            String detail =
                    switch (node.kind()) {
                        case I2C -> i2c(node);
                        case SPI -> spi(node);
                        case GPIO -> gpio(node);
                    };
            return new Finding(node.path(), true, detail);
        } catch (BusException e) {
            return new Finding(node.path(), false, Texts.reason(e));
        }
    }

    private String i2c(Node node) throws BusException {
        String adapter = host.attribute("/sys/class/i2c-dev/" + node.name() + "/name");
        List<String> facts = new ArrayList<>(List.of(adapter.isEmpty() ? "I2C" : adapter));
        if (I2cDevice.isSmbusOnly(host, node)) {
            facts.add("SMBus only, which serves a display but not touch");
        }
        List<String> silent = new ArrayList<>();
        for (int address : addresses) {
            String hex = I2cDevice.hex(address);
            probe(node, address).ifPresentOrElse(fact -> facts.add(hex + " " + fact), () -> silent.add(hex));
        }
        if (!silent.isEmpty()) {
            facts.add("no answer at " + String.join(", ", silent));
        }
        return String.join("; ", facts);
    }

    /** What is at an address; empty if nothing is. */
    private Optional<String> probe(Node node, int address) throws BusException {
        Optional<LinuxPort> holder = claims.holder(Claims.key(node, address));
        if (holder.isPresent()) {
            return Optional.of("is in use by " + holder.get());
        }
        try (I2cDevice device = I2cDevice.open(host, node, address, new AtomicLong())) {
            return device.answers() ? Optional.of("answers") : Optional.empty();
        } catch (BusException e) {
            return switch (e.kind()) {
                case BUSY -> Optional.of("belongs to a kernel driver");
                case UNSUPPORTED -> Optional.of("cannot be probed");
                default -> throw e;
            };
        }
    }

    private String spi(Node node) {
        return "SPI, " + SpiDevice.bufferSize(host) + " bytes a call"
                + claims.holder(node.name()).map(port -> "; in use by " + port).orElse("");
    }

    private String gpio(Node node) throws BusException {
        GpioChip chip = GpioChip.of(host, node);
        return chip.label() + ", " + chip.lines() + " lines, interface version " + chip.version()
                + (isDefault(chip) ? "; the default for gpio" : "");
    }

    private boolean isDefault(GpioChip chip) {
        try {
            return GpioChip.choose(host, null).equals(chip);
        } catch (BusException e) {
            return false;
        }
    }
}
