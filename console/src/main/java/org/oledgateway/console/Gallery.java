package org.oledgateway.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.oledgateway.content.Content;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Cell;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.png.Png;

/** A picture of several displays side by side, in their modules' colours and roughly to scale. */
final class Gallery {
    private static final double PIXELS_PER_MILLIMETRE = 10;
    private static final int WIDTH = 1330;
    private static final int GAP = 30;
    private static final int BEZEL = 14;
    private static final int CAPTION_HEIGHT = 34;
    private static final Format CAPTION = new Format.Matrix(110, 16, 1);
    private static final int BACKGROUND = 0x20242A;
    private static final int CAPTION_COLOUR = 0x98A2AE;
    /** The share of full brightness that makes an unlit dot just visible. */
    private static final double UNLIT = 0.07;

    /** One display. Its dots are {@code across} by {@code down} pixels of the gallery. */
    private record Exhibit(
            Pixels picture, Pixels caption, int rgb, int across, int down, int cellWidth, int cellHeight) {
        int width() {
            return Math.max(2 * CAPTION.width(), glassWidth());
        }

        int glassWidth() {
            return 2 * BEZEL + across * (picture.width() + (picture.width() - 1) / cellWidth);
        }

        int glassHeight() {
            return 2 * BEZEL + down * (picture.height() + (picture.height() - 1) / cellHeight);
        }

        int colourAt(int x, int y) {
            if (y >= glassHeight()) {
                int line = (y - glassHeight()) / 2;
                boolean lit = x / 2 < caption.width() && line < caption.height() && caption.level(x / 2, line) > 0;
                return lit ? CAPTION_COLOUR : BACKGROUND;
            }
            if (x >= glassWidth()) {
                return BACKGROUND;
            }
            int column = dot(x, across, cellWidth, picture.width());
            int row = dot(y, down, cellHeight, picture.height());
            if (column < 0 || row < 0) {
                return 0;
            }
            double light = UNLIT + (1 - UNLIT) * picture.level(column, row) / picture.white();
            return (int) ((rgb >> 16) * light) << 16
                    | (int) ((rgb >> 8 & 0xFF) * light) << 8
                    | (int) ((rgb & 0xFF) * light);
        }

        /** The dot under a place along one axis, or -1 on the bezel, between dots and between cells. */
        private static int dot(int place, int pitch, int cell, int dots) {
            int step = (place - BEZEL) / pitch;
            boolean between = (pitch > 3 && (place - BEZEL) % pitch == pitch - 1) || step % (cell + 1) == cell;
            int dot = step - step / (cell + 1);
            return place < BEZEL || between || dot >= dots ? -1 : dot;
        }
    }

    private record Placed(Exhibit exhibit, int left, int top) {
        boolean covers(int x, int y) {
            return x >= left && x < left + exhibit.width() && y >= top && y < bottom();
        }

        int bottom() {
            return top + exhibit.glassHeight() + CAPTION_HEIGHT;
        }
    }

    private Gallery() {}

    /** A PNG of every valid display. */
    static byte[] of(Devices devices, Content content) {
        List<Exhibit> exhibits = new ArrayList<>();
        for (DeviceStatus device : devices.status().devices()) {
            DeviceStatus.Showing showing = device.showing();
            if (showing != null) {
                Frame caption = content.preview(Map.of("row.1", device.module(), "font", "9"), List.of(CAPTION), 0)
                        .frames()
                        .get(0);
                exhibits.add(exhibit(devices.picture(device.name()).pixels(), caption.pixels(), showing.settings()));
            }
        }
        if (exhibits.isEmpty()) {
            throw new IllegalArgumentException("there is no valid display; see oled:status");
        }
        exhibits.sort(Comparator.comparingInt(Exhibit::glassHeight).reversed());
        List<Placed> wall = hang(exhibits);
        int width = wall.stream()
                        .mapToInt(placed -> placed.left() + placed.exhibit().width())
                        .max()
                        .orElseThrow()
                + GAP;
        return Png.colour(width, bottom(wall) + GAP / 2, (x, y) -> {
            for (Placed placed : wall) {
                if (placed.covers(x, y)) {
                    return placed.exhibit().colourAt(x - placed.left(), y - placed.top());
                }
            }
            return BACKGROUND;
        });
    }

    private static Exhibit exhibit(Pixels picture, Pixels caption, DisplaySettings settings) {
        ModuleInfo.Glass glass = settings.module().glass();
        boolean turned = settings.rotation() % 180 != 0;
        int across = (int) Math.max(2, Math.round(PIXELS_PER_MILLIMETRE * glass.pitchX()));
        int down = (int) Math.max(2, Math.round(PIXELS_PER_MILLIMETRE * glass.pitchY()));
        return new Exhibit(
                picture,
                caption,
                glass.rgb(),
                turned ? down : across,
                turned ? across : down,
                !glass.cellGaps() ? picture.width() : turned ? Cell.HEIGHT : Cell.WIDTH,
                !glass.cellGaps() ? picture.height() : turned ? Cell.WIDTH : Cell.HEIGHT);
    }

    /** In rows, from the left. */
    private static List<Placed> hang(List<Exhibit> exhibits) {
        List<Placed> wall = new ArrayList<>();
        int left = GAP;
        int top = GAP;
        for (Exhibit exhibit : exhibits) {
            if (left > GAP && left + exhibit.width() + GAP > WIDTH) {
                left = GAP;
                top = bottom(wall) + GAP / 2;
            }
            wall.add(new Placed(exhibit, left, top));
            left += exhibit.width() + GAP;
        }
        return wall;
    }

    private static int bottom(List<Placed> wall) {
        return wall.stream().mapToInt(Placed::bottom).max().orElseThrow();
    }
}
