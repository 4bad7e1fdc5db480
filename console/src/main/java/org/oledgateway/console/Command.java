package org.oledgateway.console;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Texts;

/** What all commands share: reading the words, {@code --help}, and how a mistake is told. */
final class Command {
    interface Query {
        @Nullable
        String answer(Arguments arguments) throws IOException;
    }

    interface Action {
        void perform(Arguments arguments) throws IOException;
    }

    /** The terminal's shell prints {@code toString}, where a class name would mean nothing to the user. */
    private static final class Mistake extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Mistake(Exception cause) {
            super(Texts.reason(cause), cause);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString")
        public String toString() {
            return "error: " + getMessage();
        }
    }

    private Command() {}

    /** {@code help} is the usage line, a colon and a blank, and the description. */
    static @Nullable String answer(String help, String @Nullable [] words, Query query) {
        if (words != null && words.length == 1 && "--help".equals(words[0])) {
            if (System.getProperty("karaf.home") == null) {
                return help;
            }
            // Karaf's own help command runs this, and shows only what is printed.
            System.out.println(help);
            return null;
        }
        try {
            return query.answer(new Arguments(help.substring(0, help.indexOf(": ")), words));
        } catch (IOException | IllegalArgumentException e) {
            throw new Mistake(e);
        }
    }

    /** For a command that answers nothing but its help. */
    static @Nullable String perform(String help, String @Nullable [] words, Action action) {
        return answer(help, words, arguments -> {
            action.perform(arguments);
            return null;
        });
    }
}
