package org.oledgateway.driver.ws0010;

import java.io.IOException;
import java.util.List;
import org.oledgateway.bus.Wiring;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.support.settings.Settings;

/** A module as it is wired. Its format says whether it runs in text or in graphic mode. */
record Ws0010Panel(Attachment attachment, Format format, int fontTable, int slowdown) implements Panel {
    static final int LINES = 2;

    static Ws0010Panel read(Settings settings, Format glass, Attachment attachment) {
        String mode = settings.choice("mode", List.of("text", "graphic", "module"), "module");
        boolean graphic = mode.equals("module") ? glass instanceof Format.Matrix : mode.equals("graphic");
        int columns = settings.number("columns", 4, graphic ? 20 : 40, glass.width() / Cell.WIDTH);
        int fontTable = settings.number("font.table", 0, 3, 0);
        if (fontTable % 2 == 1 && hasFourDataLines(attachment.wiring().via())) {
            throw Settings.wrong(
                    "font.table",
                    settings.text("font.table", ""),
                    "0 or 2, since tables 1 and 3 need eight data lines");
        }
        return new Ws0010Panel(
                attachment,
                graphic
                        ? new Format.Matrix(columns * Cell.WIDTH, LINES * Cell.HEIGHT, 1)
                        : new Format.Characters(columns, LINES),
                fontTable,
                settings.number("slowdown", 1, 10, 1));
    }

    @Override
    public String wiring() {
        return attachment.describe();
    }

    /** Even the busy flag proves nothing: lines without a module may read as "ready". */
    @Override
    public boolean confirmsPresence() {
        return false;
    }

    @Override
    public List<String> notes() {
        return attachment.notes();
    }

    @Override
    public Connection connect() throws IOException {
        return attachment.open(port -> new Ws0010Connection(this, port));
    }

    private static boolean hasFourDataLines(Wiring.Via via) {
        return (via instanceof Wiring.Via6800 motorola && motorola.data().size() == 4)
                || (via instanceof Wiring.Via8080 intel && intel.data().size() == 4);
    }
}
