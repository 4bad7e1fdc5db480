package org.oledgateway.render.screen.control;

import java.util.List;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** The words with which a control's placeholder begins, and the class that reads the rest of each. */
public final class Controls {
    public static final List<String> WORDS = List.of("button", "confirm", "menu", "switch", "choice", "number");

    private Controls() {}

    /** Reads all that follows {@code word}, which is one of {@link #WORDS}. */
    public static Control parse(String word, Cursor in) {
        Control control =
                switch (word) {
                    case "button" -> ButtonControl.parse(in);
                    case "confirm" -> ConfirmControl.parse(in);
                    case "menu" -> MenuControl.parse(in);
                    case "switch" -> SwitchControl.parse(in);
                    case "choice" -> ChoiceControl.parse(in);
                    case "number" -> NumberControl.parse(in);
                    default -> throw new IllegalStateException("no control is called " + word);
                };
        if (!in.isDone()) {
            throw in.mistake(Texts.quote(in.peekRest()) + " does not belong to the " + word
                    + "; write a label or a unit outside the braces");
        }
        return control;
    }

    static String buttonName(Cursor in, String usage) {
        Cursor.Mark start = in.mark();
        String name = in.word();
        if (!ValueKeys.KEY.matcher(name).matches()) {
            throw in.mistake(start, usage);
        }
        return name;
    }

    static String label(Cursor in, String usage) {
        if (in.isDone()) {
            throw in.mistake(usage);
        }
        return IconText.label(in);
    }
}
