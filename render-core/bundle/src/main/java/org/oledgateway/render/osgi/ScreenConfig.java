package org.oledgateway.render.osgi;

import org.oledgateway.content.Screen;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the keys that {@link ScreenParser} reads, for forms such as Kura's. */
@ObjectClassDefinition(
        id = Screen.FACTORY_PID,
        name = "OLED screen",
        description = "A title and rows with live values, laid out for whichever panel shows them.")
public @interface ScreenConfig {
    String FIRST_ROW =
            "Text with {KEY} for a live value, such as {boiler.flow 0.0} °C. A vertical bar parts a label from its value."
                    + " Widgets: {bar KEY}, {trend KEY}, {big KEY}, {clock}, {icon NAME}, {image FILE}, {qr TEXT}, {button NAME}, {switch KEY}, {number KEY 5..30}."
                    + " Sums and formats: {t / 1000 0.0}, {power si W}, {rx bytes}, {left duration}, {door as Open/Closed}."
                    + " A row that begins with {if CONDITION} comes and goes, and one with {each KEY} is a list.";
    String ROW = "Written like row 1. An empty row takes no room.";

    @AttributeDefinition(
            name = "Name",
            description =
                    "Names the screen in commands and the status. Screens take turns in the order of their names.",
            required = false)
    String name();

    @AttributeDefinition(name = "Title", description = "The heading. It is written like a row.", required = false)
    String title();

    @AttributeDefinition(name = "Row 1", description = FIRST_ROW, required = false)
    String row_1();

    @AttributeDefinition(name = "Row 2", description = ROW, required = false)
    String row_2();

    @AttributeDefinition(name = "Row 3", description = ROW, required = false)
    String row_3();

    @AttributeDefinition(name = "Row 4", description = ROW, required = false)
    String row_4();

    @AttributeDefinition(name = "Row 5", description = ROW, required = false)
    String row_5();

    @AttributeDefinition(name = "Row 6", description = ROW, required = false)
    String row_6();

    @AttributeDefinition(name = "Row 7", description = ROW, required = false)
    String row_7();

    @AttributeDefinition(name = "Row 8", description = ROW, required = false)
    String row_8();

    @AttributeDefinition(name = "Row 9", description = ROW, required = false)
    String row_9();

    @AttributeDefinition(name = "Row 10", description = ROW, required = false)
    String row_10();

    @AttributeDefinition(name = "Row 11", description = ROW, required = false)
    String row_11();

    @AttributeDefinition(name = "Row 12", description = ROW, required = false)
    String row_12();

    @AttributeDefinition(
            name = "Display",
            description = "A display's name, or * for all. Empty means the active display.",
            required = false)
    String display();

    @AttributeDefinition(
            name = "Priority",
            description = "Only the screens with the highest priority are shown. Empty means 0.",
            required = false,
            min = "-1000000",
            max = "1000000")
    int priority();

    @AttributeDefinition(
            name = "Duration",
            description = "How long a turn lasts, such as 5s or 1m. Empty means 10s.",
            required = false)
    String duration();

    @AttributeDefinition(
            name = "Condition",
            description =
                    "Shows the screen only while this holds, such as boiler.flow > 80 and not service. Empty means always.",
            required = false)
    String when();

    @AttributeDefinition(
            name = "Lifetime of values",
            description = "A value older than this, such as 5m, shows as a dash. Empty means no limit.",
            required = false)
    String lifetime();

    @AttributeDefinition(
            name = "Status strip",
            description = "Makes this a line at the foot of the other screens, on panels that have room.",
            required = false)
    boolean strip();

    @AttributeDefinition(
            name = "Menu",
            description = "Makes this a menu, which takes no turn and is opened by a key or a finger.",
            required = false)
    boolean menu();

    @AttributeDefinition(
            name = "Keep awake",
            description = "The panel does not sleep while this screen is up.",
            required = false)
    boolean awake();

    @AttributeDefinition(
            name = "Language",
            description =
                    "A language tag such as de or ja, for dates, the panel's own words and decimal commas. Empty means the gateway's.",
            required = false)
    String language();

    @AttributeDefinition(
            name = "Font",
            description = "A height in pixels, or the name of a BDF file. Empty lets the layout choose.",
            required = false)
    String font();

    @AttributeDefinition(
            name = "PIN",
            description = "3 to 8 digits, asked for whenever the screen is opened. Empty or off means none.",
            type = AttributeType.PASSWORD,
            required = false)
    String pin();
}
