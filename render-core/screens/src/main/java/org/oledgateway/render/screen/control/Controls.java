package org.oledgateway.render.screen.control;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** The words with which a control's placeholder begins, and the class that reads the rest of each. */
public final class Controls {
    public static final List<String> WORDS =
            List.of("button", "confirm", "menu", "switch", "choice", "number", "pick", "ip", "text");

    /** These were keys first, and stay keys wherever they can be read so, as in {@code {text ago}}. */
    public static final List<String> KEYS_FIRST = List.of("pick", "ip", "text");

    private Controls() {}

    /** Reads all that follows {@code word}, which is one of {@link #WORDS}. A null {@code language} is the gateway's. */
    public static Control parse(String word, Cursor in, @Nullable Locale language) {
        Control control =
                switch (word) {
                    case "button" -> ButtonControl.parse(in, language);
                    case "confirm" -> ConfirmControl.parse(in, language);
                    case "menu" -> MenuControl.parse(in, language);
                    case "switch" -> SwitchControl.parse(in);
                    case "choice" -> ChoiceControl.parse(in);
                    case "number" -> NumberControl.parse(in, language);
                    case "pick" -> PickControl.parse(in);
                    case "ip" -> AddressControl.parse(in);
                    case "text" -> TextControl.parse(in);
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
}
