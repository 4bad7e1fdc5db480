package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Truth;

/** {@code {text KEY [MOST]}} edits a short text, a letter at a time. */
record TextControl(String target, int most) implements Control {
    private static final int USUAL_MOST = 32;
    private static final int LONGEST = 64;
    /** Stands in a letter's place, and ends the text there. */
    private static final String END = Icons.text("ok");
    /** Stands in a letter's place, and rubs out the letter before. */
    private static final String RUB_OUT = "←";

    /** What the steps go round. Both ways out are next to each other, and the digits a few steps back from them. */
    private static final List<String> WHEEL = Stream.concat(
                    Stream.of(RUB_OUT, END),
                    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~_-. 0123456789"
                            .chars()
                            .mapToObj(Character::toString))
            .toList();

    /** A letter's place may hold {@link #END} or {@link #RUB_OUT} while it is being stepped. */
    private record Entry(List<String> letters, int most, int place, boolean stepped) implements Editor {
        @Override
        public Editor after(Step step) {
            int at = WHEEL.contains(letters.get(place)) ? WHEEL.indexOf(letters.get(place)) : WHEEL.indexOf(END);
            List<String> next = new ArrayList<>(letters);
            next.set(place, WHEEL.get(Math.floorMod(at + step.direction(), WHEEL.size())));
            return new Entry(next, most, place, true);
        }

        @Override
        public void confirm(Actions actions) {
            String letter = letters.get(place);
            List<String> next = new ArrayList<>(letters);
            if (letter.equals(RUB_OUT)) {
                next.subList(Math.max(0, place - 1), place + 1).clear();
                actions.edit(at(next, most, Math.max(0, place - 1), true));
            } else if (!letter.equals(END) && place + 1 < most) {
                actions.edit(at(next, most, place + 1, stepped));
            } else if (stepped) {
                actions.change(String.join("", letters.subList(0, letter.equals(END) ? place : place + 1)));
            } else {
                actions.discard();
            }
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            String letter = letters.get(place);
            String marked = "[" + letter + "]";
            List<String> whole = new ArrayList<>();
            whole.add(join(0, place) + marked + (letter.equals(END) ? "" : join(place + 1, letters.size())));
            for (int before : List.of(16, 10, 4)) {
                whole.add((place > before + 1 ? "…" + join(place - before, place) : join(0, place)) + marked);
            }
            whole.replaceAll(Printable::of);
            return new Dialog.Edit(control, letter.equals(" ") ? "' '" : Printable.of(letter), whole, false);
        }

        private String join(int from, int to) {
            return String.join("", letters.subList(from, to));
        }

        /** With the end's mark in a place that has no letter yet. */
        static Entry at(List<String> letters, int most, int place, boolean stepped) {
            return new Entry(
                    place < letters.size()
                            ? letters
                            : Stream.concat(letters.stream(), Stream.of(END)).toList(),
                    most,
                    place,
                    stepped);
        }
    }

    static Control parse(Cursor in) {
        String key = ExpressionParser.key(in);
        Cursor.Mark start = in.mark();
        String most = in.isDone() ? Integer.toString(USUAL_MOST) : in.word();
        if (!most.matches("[1-9]\\d?") || Integer.parseInt(most) > LONGEST) {
            throw in.mistake(start, "a text may have from 1 to " + LONGEST + " letters, as in {text name 12}");
        }
        return new TextControl(key, Integer.parseInt(most));
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.ofValue(Look.Shape.VALUE, value, List.of());
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        String text = Objects.requireNonNullElse(Truth.known(value), "");
        actions.edit(Entry.at(
                text.codePoints().limit(most).mapToObj(Character::toString).toList(), most, 0, false));
    }
}
