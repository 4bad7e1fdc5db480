package org.oledgateway.render.screen.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.support.settings.Texts;

/** Reads icons, and the words and labels that may hold them. */
public final class IconText {
    private IconText() {}

    /** Takes the name of an icon. */
    static String name(Cursor in) {
        Cursor.Mark start = in.mark();
        String name = in.word().toLowerCase(Locale.ROOT);
        if (!Icons.names().contains(name)) {
            String hint = Texts.nearest(name, Icons.names()).isPresent()
                    ? Texts.hint(name, Icons.names())
                    : "; the icons are " + String.join(", ", Icons.names());
            throw in.mistake(start, "unknown icon " + Texts.quote(name) + hint);
        }
        return name;
    }

    /** Takes all that is left, as printable text with no blanks around it. */
    public static String label(Cursor in) {
        String label = upToValue(in.skipBlanks());
        if (in.hasNext()) {
            Cursor.Mark start = in.mark();
            in.braces();
            throw in.mistake(start, "only {icon NAME} may stand in a word");
        }
        return label;
    }

    /** Takes labels that commas part. One that holds a comma is in double quotes. */
    static List<String> forms(Cursor in, int most) {
        List<String> forms = new ArrayList<>();
        do {
            boolean quoted = in.skipBlanks().take("\"");
            String form = label(in.part(quoted ? "\"" : ","));
            if (form.isEmpty() || forms.size() == most || (quoted && !in.take("\""))) {
                throw in.mistake("fit takes up to " + most + " texts with commas, as in {fit Cold room north, Cold N}");
            }
            forms.add(form);
        } while (in.skipBlanks().take(","));
        if (!in.isDone()) {
            throw in.mistake("expected a comma before " + Texts.quote(in.peekRest()));
        }
        return forms;
    }

    /** Takes the text and the icons before the next placeholder that is no icon, as printable text. */
    public static String upToValue(Cursor in) {
        var label = new StringBuilder(text(in));
        while (in.hasNext()) {
            Cursor.Mark start = in.mark();
            Cursor inside = in.braces();
            String icon = inside.takeToken("icon") ? name(inside) : null;
            if (icon == null || !inside.isDone()) {
                in.reset(start);
                break;
            }
            label.append(Icons.text(icon)).append(text(in));
        }
        return label.toString();
    }

    private static String text(Cursor in) {
        String text = in.upTo("{");
        return Printable.of(in.hasNext() ? text : text.stripTrailing());
    }
}
