package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.widget.Button;
import org.oledgateway.render.widget.DialogKey;
import org.oledgateway.render.widget.Pressable;
import org.oledgateway.render.widget.SettingValue;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/**
 * What an open edit or question says.
 *
 * @param headings of these the first is shown that fits, or else the last
 * @param value the edit's present value with its unit; null for a question
 * @param isCode whether touch gets a keypad
 */
public record Prompt(
        PlacedControl control,
        List<Text> headings,
        @Nullable Text value,
        boolean isCode) {
    /** Takes the label and the unit from the control's row. Null if the screen no longer has the control. */
    static @Nullable Prompt of(Dialog dialog, SheetWidgets content) {
        Prompt prompt = of(dialog, content.title());
        for (int i = 0; prompt == null && i < content.rows().size(); i++) {
            prompt = of(dialog, content.rows().get(i));
        }
        return prompt;
    }

    /** The first heading that {@code fits}, or else the last. */
    public Text heading(Predicate<Text> fits) {
        return headings.stream().filter(fits).findFirst().orElse(headings.get(headings.size() - 1));
    }

    /** All the text that it shows besides its keys, for the choice of fonts. */
    public String letters() {
        return headings.get(0).outline() + (value == null ? "" : value.text());
    }

    /** With a tick before the value, while a held button is about to confirm it. */
    Prompt ticked() {
        return value == null
                ? this
                : new Prompt(control, headings, Text.of(Icons.text("ok")).then(value), isCode);
    }

    public DialogKey key(String label) {
        return new DialogKey(control, label);
    }

    public DialogKey iconKey(String icon) {
        return key(Icons.text(icon));
    }

    private static @Nullable Prompt of(Dialog dialog, WidgetRow line) {
        List<Widget> row = line.widgets();
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof Pressable found && found.control().equals(dialog.control())) {
                Text label = label(line, i);
                boolean inLastColumn = !line.isTabular()
                        || line.columns().get(line.columns().size() - 1).contains(found);
                Text unit = inLastColumn && i + 2 == row.size() && row.get(i + 1) instanceof Text last
                        ? last.small()
                        : null;
                if (found instanceof SettingValue setting && dialog instanceof Dialog.Edit edit) {
                    return edit(setting, edit, label, unit);
                }
                return found instanceof Button button ? question(button, label) : null;
            }
        }
        return null;
    }

    /**
     * The row's label, and never a reading that stands nearer. Where a row has several controls with a word before each,
     * that word follows.
     */
    private static @Nullable Text label(WidgetRow line, int control) {
        List<Widget> row = line.widgets();
        int side = control < line.left().size() ? 0 : line.left().size();
        int start = control;
        while (start > side && !(row.get(start - 1) instanceof Pressable)) {
            start--;
        }
        Text own = firstText(row.subList(start, control));
        Text shared = firstText(row.subList(0, side));
        boolean captioned = own != null && own.isFixed() && row.get(side) instanceof Text first && first.isFixed();
        Text label = shared == null ? own : captioned ? shared.then(" ", Objects.requireNonNull(own)) : shared;
        return label == null ? null : label.bright().small();
    }

    private static @Nullable Text firstText(List<Widget> widgets) {
        for (Widget widget : widgets) {
            if (widget instanceof Text text) {
                return text;
            }
        }
        return null;
    }

    private static Prompt edit(SettingValue setting, Dialog.Edit edit, @Nullable Text label, @Nullable Text unit) {
        Text name = label == null ? Text.of(Printable.of(setting.key())) : label;
        if (edit.whole().isEmpty()) {
            Text value = setting.showing(edit.text());
            return new Prompt(setting.control(), forms(name), unit == null ? value : value.then(unit), false);
        }
        List<Text> headings = new ArrayList<>();
        for (String whole : edit.whole()) {
            headings.add(name.then(" ", Text.of(whole)));
            headings.add(Text.of(whole));
        }
        return new Prompt(setting.control(), headings, Text.of(edit.text()), edit.isCode());
    }

    private static Prompt question(Button button, @Nullable Text label) {
        Text question = button.label().outline().endsWith("?")
                ? button.label()
                : button.label().then(Text.of("?"));
        return new Prompt(
                button.control(),
                label == null ? List.of(question, button.label()) : forms(label.asTitleOf(question)),
                null,
                false);
    }

    private static List<Text> forms(Text longest) {
        return Stream.iterate(longest, Objects::nonNull, Text::shortened).toList();
    }
}
