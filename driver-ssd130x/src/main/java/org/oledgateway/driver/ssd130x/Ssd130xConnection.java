package org.oledgateway.driver.ssd130x;

import org.oledgateway.display.Pixels;
import org.oledgateway.kit.driver.LinkConnection;
import org.oledgateway.kit.link.Link;
import org.oledgateway.kit.link.StartUp;

/** The protocol. */
final class Ssd130xConnection extends LinkConnection {
    private final Chip chip;
    private final StartUp startUp;
    private final Ram ram;

    Ssd130xConnection(Ssd130xPanel panel, Link link) {
        super(link);
        chip = panel.chip();
        startUp = panel.startUp();
        ram = new Ram(chip, panel.viewport(), link);
    }

    /** Feeds a command that may still wait for arguments, then leaves any mode that noise may have set. */
    @Override
    protected void regainControl(boolean inverted) {
        for (int i = 0; i < Chip.MOST_ARGUMENTS; i++) {
            link.command(Commands.NO_OPERATION);
        }
        if (chip.has(Commands.LOCK)) {
            link.command(Commands.LOCK, Commands.UNLOCKED);
        }
        if (chip.has(Commands.END_MODIFYING)) {
            link.command(Commands.END_MODIFYING);
        }
    }

    @Override
    protected void configure() {
        if (chip.has(Commands.STOP_SCROLLING)) {
            link.command(Commands.STOP_SCROLLING);
        }
        link.command(Commands.ALL_PIXELS_ON, 0);
        link.commands(chip.has(Commands.CONVERTER) ? startUp.without(Commands.CONVERTER) : startUp);
    }

    @Override
    protected void setPower(boolean on) {
        link.command(Commands.POWER, on ? 1 : 0);
    }

    @Override
    protected void setContrast(int contrast) {
        link.command(Commands.CONTRAST, contrast);
    }

    @Override
    protected void setInverted(boolean inverted) {
        link.command(Commands.INVERT, inverted ? 1 : 0);
    }

    @Override
    protected void write(Pixels picture, boolean all) {
        if (all) {
            ram.rewrite(picture);
        } else {
            ram.update(picture);
        }
    }

    /** The converter may be set only with the display off, which also stops it. So a routine refresh leaves it alone. */
    @Override
    protected void prepareToLight() {
        if (chip.has(Commands.CONVERTER)) {
            setPower(false);
            link.command(Commands.CONVERTER, startUp.argument(Commands.CONVERTER));
        }
    }

    @Override
    protected void ping() {
        link.command(Commands.NO_OPERATION);
    }

    @Override
    protected void shutDown() {
        if (chip.has(Commands.CHARGE_PUMP)) {
            link.command(Commands.CHARGE_PUMP, Commands.PUMP_OFF);
        }
    }
}
