package org.oledgateway.render.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Body;

/** What commands have put on the displays. Of those meant for a display, the latest counts. */
public final class Commands {
    /**
     * A command's effect.
     *
     * @param giver whose command it is
     * @param body null for the screens
     * @param screen the screen to go to for one turn
     * @param repeats whether the command before it asked for the same screen
     * @param number counts up from one command to the next
     */
    public record Command(
            Object giver,
            DisplaySelector selector,
            @Nullable Body body,
            @Nullable String screen,
            boolean repeats,
            long number) {}

    /** The commands that still count, newest first. */
    public record History(List<Command> commands) {
        private static final Command NONE = new Command("", DisplaySelector.ALL, null, null, false, 0);

        public long latestNumber() {
            return commands.isEmpty() ? 0 : commands.get(0).number();
        }

        public Command latestFor(Destination destination) {
            for (Command command : commands) {
                if (command.selector().selects(destination)) {
                    return command;
                }
            }
            return NONE;
        }
    }

    private volatile History history = new History(List.of());

    public History history() {
        return history;
    }

    /** Shows a body, or the screens if it is null, starting with {@code screen} if one is named. */
    public synchronized void put(Object giver, DisplaySelector selector, @Nullable Body body, @Nullable String screen) {
        List<Command> commands = new ArrayList<>(history.commands());
        boolean repeats = screen != null
                && commands.stream()
                        .anyMatch(older -> older.selector().equals(selector) && screen.equals(older.screen()));
        commands.removeIf(older -> selector.isAll() || older.selector().equals(selector));
        commands.add(0, new Command(giver, selector, body, screen, repeats, history.latestNumber() + 1));
        history = new History(List.copyOf(commands));
    }

    /** The displays that show this giver's text or picture go back to the screens. */
    public synchronized void withdraw(Object giver) {
        List<Command> commands = new ArrayList<>(history.commands());
        commands.replaceAll(command -> command.giver().equals(giver)
                ? new Command("", command.selector(), null, null, false, command.number())
                : command);
        history = new History(List.copyOf(commands));
    }
}
