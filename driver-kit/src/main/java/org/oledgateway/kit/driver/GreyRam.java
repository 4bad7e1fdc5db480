package org.oledgateway.kit.driver;

import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Pixels;
import org.oledgateway.kit.link.Link;
import org.oledgateway.kit.plan.Packer;
import org.oledgateway.kit.plan.Plan;
import org.oledgateway.kit.plan.Planner;
import org.oledgateway.kit.plan.Prices;

/** The RAM of a controller with two pixels in a byte, which is written in windows, and the cheapest way to update it. */
public final class GreyRam {
    /** Queues the commands after which data fills a window. Its bounds are inclusive, in the chip's own addresses. */
    public interface Addressing {
        void select(int firstColumn, int lastColumn, int firstRow, int lastRow);
    }

    private final Link link;
    private final Viewport viewport;
    private final int rows;
    private final int rowBytes;
    private final int columnBytes;
    private final Addressing addressing;
    private final Packer packer;
    private final Prices prices;
    private final Planner planner;
    private final Plan plan = new Plan();
    private final Plan aligned = new Plan();
    private @Nullable Pixels held;

    /**
     * A copy of the RAM's first 64 rows, or of as many as a taller glass has.
     *
     * @param ramWidth in pixels
     * @param step the pixels that share one column address: 2 or 4
     * @param windowPrice what {@code addressing} costs, from {@link Link#commandsPrice}
     */
    public GreyRam(Link link, Viewport viewport, int ramWidth, int step, int windowPrice, Addressing addressing) {
        this.link = link;
        this.viewport = viewport;
        this.addressing = addressing;
        rows = Math.max(64, viewport.format().height());
        rowBytes = ramWidth / 2;
        columnBytes = step / 2;
        packer = new Packer(viewport.format().width());
        prices = new Prices(link.bytePrice(), windowPrice, windowPrice, rows);
        planner = new Planner(rowBytes, rows);
    }

    /** Queues what differs from the last picture or, with {@code all}, all that the glass shows. */
    public void write(Pixels picture, boolean all) {
        plan.clear();
        if (held == null) {
            // With the rest cleared once, a wrong offset shows as a margin and not as noise.
            plan.add(0, 0, rowBytes, rows);
        } else if (all) {
            plan.add(viewport.columnOffset() / 2, 0, picture.width() / 2, picture.height());
        }
        store(picture);
        if (plan.count() == 0) {
            planner.plan(prices, plan);
        }
        aligned.clear();
        for (int window = 0; window < plan.count(); window++) {
            int first = plan.left(window) / columnBytes;
            int last = (plan.left(window) + plan.width(window) - 1) / columnBytes;
            int top = plan.top(window);
            aligned.add(first * columnBytes, top, (last - first + 1) * columnBytes, plan.height(window));
            addressing.select(first, last, top, top + plan.height(window) - 1);
            link.data(planner.ram(), rowBytes, aligned, window);
        }
    }

    private void store(Pixels picture) {
        planner.begin();
        for (int y = 0; y < picture.height(); y++) {
            if (held == null || held.white() != picture.white() || !picture.sameRows(held, y, 1)) {
                picture.copyRows(y, 1, packer.levels());
                planner.put(y, viewport.columnOffset() / 2, packer.nibbles(picture.white()), picture.width() / 2);
            }
        }
        held = picture;
    }
}
