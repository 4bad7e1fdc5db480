package org.oledgateway.render.layout;

import java.util.List;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Widget;
import org.oledgateway.render.screen.Item.Words;

/** Measures in a panel's own unit, pixels or cells. */
interface Ruler {
    /** How far the text moves the pen. */
    int advance(String text, Kind kind);

    /** The blank that ends each advance. */
    int spacing(Kind kind);

    /** What a plan keeps free for a number to grow. */
    int slack();

    /** The least space between a label and its value, and around a widget. */
    int gap();

    int leastWidth(Widget widget);

    /** The width of words as they are now. */
    default int width(List<Item> words) {
        return measure(words, false);
    }

    /** The width of words as they typically are. */
    default int plannedWidth(List<Item> words) {
        return measure(words, true);
    }

    private int measure(List<Item> items, boolean planned) {
        int width = 0;
        int trailing = 0;
        for (Item item : items) {
            if (item instanceof Words words) {
                width += advance(planned ? words.typical() : words.text(), words.kind());
                width += planned && words.reading() ? slack() : 0;
                trailing = spacing(words.kind());
            }
        }
        return Math.max(0, width - trailing);
    }
}
