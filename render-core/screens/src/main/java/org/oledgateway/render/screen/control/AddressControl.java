package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;

/** {@code {ip KEY}} edits an IPv4 address, a number at a time, and asks for one change after the last. */
record AddressControl(String target) implements Control {
    private static final int NUMBERS = 4;
    private static final Pattern ADDRESS =
            Pattern.compile("\\s*(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})(/\\d{1,2})?\\s*");

    /** {@code prefix} is what follows the address, such as {@code /24}, and stays as it is. */
    private record Entry(List<Integer> numbers, String prefix, int place, boolean stepped) implements Editor {
        /** It goes round, since 254 is as common as 1. */
        @Override
        public Editor after(Step step) {
            List<Integer> next = new ArrayList<>(numbers);
            next.set(place, Math.floorMod(numbers.get(place) + step.direction() * (step.stride() > 1 ? 5 : 1), 256));
            return new Entry(next, prefix, place, true);
        }

        @Override
        public void confirm(Actions actions) {
            if (place < NUMBERS - 1) {
                actions.edit(new Entry(numbers, prefix, place + 1, stepped));
            } else if (stepped) {
                actions.change(text(-1) + prefix);
            } else {
                actions.discard();
            }
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            return new Dialog.Edit(
                    control, numbers.get(place).toString(), List.of(text(place), (place + 1) + "/" + NUMBERS), false);
        }

        /** With brackets around the number at {@code marked}. */
        private String text(int marked) {
            return IntStream.range(0, NUMBERS)
                    .mapToObj(at -> at == marked
                            ? "[" + numbers.get(at) + "]"
                            : numbers.get(at).toString())
                    .collect(Collectors.joining("."));
        }
    }

    static Control parse(Cursor in) {
        return new AddressControl(ExpressionParser.key(in));
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.ofValue(Look.Shape.VALUE, value, List.of());
    }

    /** What is no address starts from 0.0.0.0. */
    @Override
    public void press(@Nullable String value, Actions actions) {
        Matcher address = ADDRESS.matcher(value == null ? "" : value);
        boolean valid = address.matches();
        List<Integer> numbers = IntStream.rangeClosed(1, NUMBERS)
                .mapToObj(group -> valid ? Math.min(255, Integer.parseInt(address.group(group))) : 0)
                .toList();
        actions.edit(
                new Entry(numbers, valid ? Objects.requireNonNullElse(address.group(NUMBERS + 1), "") : "", 0, false));
    }
}
