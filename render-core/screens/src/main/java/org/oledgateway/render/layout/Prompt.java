package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.rows.SheetWidgets;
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
 * @param value the edit's present value with its unit; null for a question
 */
public record Prompt(
        PlacedControl control, Text heading, @Nullable Text value) {
    /** Takes the label and the unit from the control's row. Null if the screen no longer has the control. */
    static @Nullable Prompt of(Dialog dialog, SheetWidgets content) {
        Prompt prompt = of(dialog, content.title().widgets());
        for (int i = 0; prompt == null && i < content.rows().size(); i++) {
            prompt = of(dialog, content.rows().get(i).widgets());
        }
        return prompt;
    }

    public DialogKey key(String label) {
        return new DialogKey(control, label);
    }

    public DialogKey iconKey(String icon) {
        return key(Icons.text(icon));
    }

    private static @Nullable Prompt of(Dialog dialog, List<Widget> row) {
        Text label = null;
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof Text text) {
                label = text.bright().small();
            } else if (row.get(i) instanceof Pressable found && found.control().equals(dialog.control())) {
                Text unit = i + 2 == row.size() && row.get(i + 1) instanceof Text last ? last.small() : null;
                if (found instanceof SettingValue setting && dialog instanceof Dialog.Edit edit) {
                    return edit(setting, edit.text(), label, unit);
                }
                return found instanceof Button button ? question(button, label) : null;
            }
        }
        return null;
    }

    private static Prompt edit(SettingValue setting, String text, @Nullable Text label, @Nullable Text unit) {
        Text value = setting.showing(text);
        return new Prompt(
                setting.control(),
                label == null ? Text.of(Printable.of(setting.key())) : label,
                unit == null ? value : value.then(unit));
    }

    private static Prompt question(Button button, @Nullable Text label) {
        Text question = button.label().outline().endsWith("?")
                ? button.label()
                : button.label().then(Text.of("?"));
        return new Prompt(button.control(), label == null ? question : label.then(": ", question), null);
    }
}
