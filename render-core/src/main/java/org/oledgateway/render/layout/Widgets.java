package org.oledgateway.render.layout;

import java.util.List;

/** Bars, trends and the outlines of buttons, in pixels. Each fills the surface that it is given. */
final class Widgets {

    private Widgets() {}

    static void bar(Surface area, double share) {
        int width = area.width();
        int height = area.height();
        if (area.isGrey()) {
            area.fill(0, 0, width, height, Surface.FAINT - 1);
            area.window(0, 0, (int) Math.round(share * width), height)
                    .paint((x, y) -> Surface.MUTED + (Surface.BRIGHT - Surface.MUTED + 1) * x / width);
            return;
        }
        int inset = height >= 6 ? 2 : 1;
        area.roundBox(0, 0, width, height, Surface.BRIGHT);
        area.fill(inset, inset, Math.round(share * (width - 2 * inset)), height - 2L * inset, Surface.BRIGHT);
    }

    static void trend(Surface area, List<Double> shares) {
        int bottom = area.height() - 1;
        double[] columns = resample(shares, area.width());
        int previous = -1;
        for (int x = 0; x < columns.length; x++) {
            int y = Double.isNaN(columns[x]) ? -1 : (int) Math.round((1 - columns[x]) * bottom);
            if (y >= 0) {
                shade(area, x, y);
                int joined = previous < 0 || previous == y ? y : previous + Integer.signum(y - previous);
                area.fill(x, Math.min(y, joined), 1, Math.abs(y - joined) + 1L, Surface.BRIGHT);
            }
            previous = y;
        }
    }

    /** With too little height for an outline around its label, a button has brackets. */
    static void button(Surface area, boolean outlined) {
        int width = area.width();
        int height = area.height();
        if (area.isGrey()) {
            area.fill(1, 1, width - 2L, height - 2L, Surface.FAINT - 1);
        }
        area.roundBox(0, 0, width, height, Surface.MUTED);
        if (!outlined) {
            area.fill(3, 0, width - 6L, height, 0);
        }
    }

    /** A share for each of {@code count} places: the mean where samples are many, and a slope where they are few. */
    static double[] resample(List<Double> shares, int count) {
        double[] places = new double[Math.max(0, count)];
        int samples = shares.size();
        for (int i = 0; i < count; i++) {
            if (samples < 2) {
                places[i] = samples == 0 ? Double.NaN : shares.get(0);
            } else if (samples >= count) {
                int from = i * samples / count;
                int to = (i + 1) * samples / count;
                for (int sample = from; sample < to; sample++) {
                    places[i] += shares.get(sample) / (to - from);
                }
            } else {
                double at = (double) i * (samples - 1) / (count - 1);
                int before = Math.min((int) at, samples - 2);
                places[i] = shares.get(before) + (shares.get(before + 1) - shares.get(before)) * (at - before);
            }
        }
        return places;
    }

    /** Under the curve: a glow that fades downwards, or sparse dots. */
    private static void shade(Surface area, int x, int top) {
        for (int y = top + 1; y < area.height(); y++) {
            if (area.isGrey()) {
                area.dot(x, y, 1 + 4 * (area.height() - y) / area.height());
            } else if (y > top + 1 && x % 2 == 0 && (area.height() - y) % 2 == 1) {
                area.dot(x, y, Surface.BRIGHT);
            }
        }
    }
}
