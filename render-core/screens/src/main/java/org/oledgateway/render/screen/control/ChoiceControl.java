package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Truth;

/**
 * {@code {choice KEY auto, manual}} sets a value to one of its words, and {@code {choice KEY 0=Off, 1=Eco}} to the code
 * of one.
 *
 * @param samples the words for which room is kept
 */
record ChoiceControl(String target, List<Option> options, List<String> samples) implements Control {
    /** What is sent, and the printable word that is shown for it. */
    record Option(String code, String word) {
        static Option plain(String code) {
            return new Option(code, Printable.of(code));
        }
    }

    private record Chosen(List<Option> options, int index) implements Editor {
        @Override
        public Editor after(Step step) {
            return new Chosen(options, step.from(index, options.size()));
        }

        @Override
        public void confirm(Actions actions) {
            actions.change(options.get(index).code());
        }

        @Override
        public @Nullable Editor refreshed(Control control) {
            List<Option> now = control instanceof ChoiceControl choice ? choice.options() : options;
            int place = now.indexOf(options.get(index));
            return place < 0 ? null : new Chosen(now, place);
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            return new Dialog.Edit(control, options.get(index).word());
        }
    }

    static Control parse(Cursor in) {
        String key = ExpressionParser.key(in);
        String usage =
                "a choice needs two or more different words, as in {choice mode auto, manual} or {choice mode 0=Off, 1=Eco}";
        List<Option> options = new ArrayList<>();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        do {
            Cursor.Mark start = in.mark();
            Option option = option(in);
            if (option.code().isEmpty() || option.word().isEmpty() || !seen.add(option.code())) {
                throw in.mistake(start, usage);
            }
            in.countOperand();
            options.add(option);
        } while (in.skipBlanks().take(","));
        if (options.size() < 2) {
            throw in.mistake(usage);
        }
        return new ChoiceControl(
                key, List.copyOf(options), options.stream().map(Option::word).toList());
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        int index = indexOf(value);
        boolean coded = index >= 0
                && !options.get(index).equals(Option.plain(options.get(index).code()));
        return Look.ofValue(Look.Shape.VALUE, coded ? options.get(index).word() : value, samples);
    }

    /** The steps start from the present value, or from the first word if it is none of them. */
    @Override
    public void press(@Nullable String value, Actions actions) {
        if (!options.isEmpty()) {
            actions.edit(new Untouched(look(Truth.known(value)), new Chosen(options, Math.max(0, indexOf(value)))));
        }
    }

    /** A word that begins or ends with = is a word, as in {@code <=}. */
    private static Option option(Cursor in) {
        Cursor.Mark start = in.mark();
        String quoted = in.quoted();
        String code = (quoted == null ? in.upTo(",{=") : quoted).strip();
        if (!code.isEmpty() && in.skipBlanks().take("=") && !in.isDone() && !in.sees(",") && !in.sees("=")) {
            String word = in.quoted();
            return new Option(code, word == null ? IconText.label(in.part(",")) : Printable.of(word.strip()));
        }
        in.reset(start);
        return Option.plain((quoted == null ? in.upTo(",{") : Objects.requireNonNull(in.quoted())).strip());
    }

    /** The option that is exactly this value, or else the first that is it in another spelling; -1 for none. */
    private int indexOf(@Nullable String value) {
        int alike = -1;
        for (int i = 0; value != null && i < options.size(); i++) {
            if (options.get(i).code().equals(value)) {
                return i;
            }
            alike = alike < 0 && Truth.same(value, options.get(i).code()) ? i : alike;
        }
        return alike;
    }
}
