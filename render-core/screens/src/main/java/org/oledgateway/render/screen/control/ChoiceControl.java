package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Truth;

/** {@code {choice KEY auto, manual, off}} sets a value to one of its words. */
record ChoiceControl(String target, List<String> words) implements Control {
    private record Chosen(List<String> words, int index) implements Editor {
        @Override
        public Editor after(Step step) {
            return new Chosen(words, step.from(index, words.size()));
        }

        @Override
        public void confirm(Actions actions) {
            actions.change(words.get(index));
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            return new Dialog.Edit(control, Printable.of(words.get(index)));
        }
    }

    static Control parse(Cursor in) {
        String key = ExpressionParser.key(in);
        String usage = "a choice needs two or more different words, as in {choice mode auto, manual}";
        List<String> words = new ArrayList<>();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        do {
            Cursor.Mark start = in.mark();
            String quoted = in.quoted();
            String word = (quoted == null ? in.upTo(",{") : quoted).strip();
            if (word.isEmpty() || !seen.add(word)) {
                throw in.mistake(start, usage);
            }
            in.countOperand();
            words.add(word);
        } while (in.skipBlanks().take(","));
        if (words.size() < 2) {
            throw in.mistake(usage);
        }
        return new ChoiceControl(key, List.copyOf(words));
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.ofValue(
                Look.Shape.VALUE, value, words.stream().map(Printable::of).toList());
    }

    /** The steps start from the present value, or from the first word if it is none of them. */
    @Override
    public void press(@Nullable String value, Actions actions) {
        int index = words.size() - 1;
        while (index > 0 && !(value != null && words.get(index).equalsIgnoreCase(value.strip()))) {
            index--;
        }
        actions.edit(new Untouched(look(Truth.known(value)), new Chosen(words, index)));
    }
}
