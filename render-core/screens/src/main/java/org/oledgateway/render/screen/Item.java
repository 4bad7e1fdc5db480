package org.oledgateway.render.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.screen.control.Look;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.values.Setting;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.Span;

/** A piece of a line, with its value filled in. */
public sealed interface Item {
    /** Has a method for each kind of item, so that a forgotten kind does not compile. */
    interface Visitor<T> {
        T words(Words words);

        T bar(Bar bar);

        T trend(Trend trend);

        T interactive(Interactive control);

        T code(Code code);

        T image(Image image);
    }

    <T> T accept(Visitor<T> visitor);

    /** How words came to be, which decides how they are set. */
    enum Kind {
        FIXED,
        VALUE,

        BIG
    }

    /**
     * Printable text, in which icons may stand.
     *
     * @param samples other texts that may take its place. Room is kept for the widest, so that the layout holds still
     *     while the value changes
     * @param isNumber whether it is a reading, which may outgrow its samples by a digit or two
     * @param shorter the forms to try in turn where this one does not fit
     */
    record Words(String text, Kind kind, List<String> samples, boolean isNumber, List<String> shorter) implements Item {
        /** The text of a missing value. */
        public static final String DASH = "-";

        public Words(String text, Kind kind) {
            this(text, kind, List.of(), false, List.of());
        }

        /** A reading if there is a {@code sample}, which is a number as wide as most, such as {@code 00.0 kW}. */
        public Words(String text, @Nullable String sample, Kind kind) {
            this(text, kind, sample == null ? List.of() : List.of(sample), sample != null, List.of());
        }

        /** Fixed words in several forms, the preferred one first. */
        public static Words inForms(List<String> forms) {
            return new Words(forms.get(0), Kind.FIXED, List.of(), false, List.copyOf(forms.subList(1, forms.size())));
        }

        /** The word for a state, among {@code all} the words that its placeholder can show. */
        public static Words oneOf(String text, List<String> all, Kind kind) {
            return new Words(text, kind, all, false, List.of());
        }

        /** The words among these items, as one text. */
        public static String join(List<Item> items) {
            var text = new StringBuilder();
            items.forEach(item -> text.append(item instanceof Words words ? words.text() : ""));
            return text.toString();
        }

        /** One of {@link Icons#gaugeNames}, filled to {@code share}, from 0 to 1; a dash for NaN. */
        public static Words gauge(String icon, double share) {
            String text = Double.isNaN(share) ? DASH : Icons.gauge(icon, share);
            return oneOf(text, List.of(Icons.gauge(icon, 1)), Kind.VALUE);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.words(this);
        }
    }

    /** A bar that is filled to {@code share}, from 0 to 1; NaN if the value is missing. */
    record Bar(double share) implements Item {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.bar(this);
        }
    }

    /** A curve that ends now. With no {@code span}, its steps are samples and say nothing of time. */
    record Trend(Curve curve, Range range, @Nullable Span span) implements Item {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.trend(this);
        }
    }

    /**
     * A control that a person can work.
     *
     * @param control that of its place, with the present values filled in
     * @param target the control's, with a list item's key in place of a leading dot
     * @param item the text by which its row names a list's item; null outside a list
     */
    record Interactive(
            PlacedControl place,
            Control control,
            String target,
            @Nullable String item,
            Setting setting,
            Look look) implements Item {
        /** The way out of a menu, for an input that has no other. */
        public static Interactive back(PanelWords words) {
            var look = new Look(Look.Shape.BACK, words.get(PanelWords.Word.BACK), List.of());
            return new Interactive(PlacedControl.BACK, PlacedControl.BACK.control(), "", null, Setting.NONE, look);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.interactive(this);
        }
    }

    /** An item that has a line to itself. */
    sealed interface Figure extends Item {}

    /** A QR code. */
    record Code(String text) implements Figure {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.code(this);
        }
    }

    /** A picture from a file. */
    record Image(Picture picture) implements Figure {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.image(this);
        }
    }
}
