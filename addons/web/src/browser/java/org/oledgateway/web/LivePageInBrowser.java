package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.web.Gateway.until;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.input.Key;
import org.oledgateway.touch.TouchEvent;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.osgi.framework.Bundle;
import org.osgi.service.cm.Configuration;

class LivePageInBrowser extends WithBrowser {
    @Test
    void theGlassIsDrawnDotForDotAtAnyWidthAndPixelRatio() throws Exception {
        gateway.service(Content.class).pattern("front", "orientation");
        for (Map.Entry<Integer, Double> screen :
                Map.of(1440, 1.0, 1000, 1.25, 360, 3.0).entrySet()) {
            browser.emulate(screen.getKey(), screen.getValue());
            until("whole device pixels", () -> (Boolean) browser.executeScript(
                    "return Math.abs(arguments[0].getBoundingClientRect().width * devicePixelRatio - arguments[0].width) < 0.1",
                    browser.find(FRONT + ".sharp")));
            untilFrontIsRight();
            assertEquals(true, browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
        }
    }

    @Test
    void aValueReachesTheCharactersAndStaysText() throws Exception {
        browser.type("#value-form [name=key]", "t");
        browser.type("#value-form [name=text]", "H<img>", Keys.ENTER);
        browser.untilText("#values", "H<img>");
        until("the glass", () -> gateway.letters().equals("H<img>"));
        until(
                "the bar of an H and the gap after it",
                () -> browser.picture(LETTERS).contains("##### "));
    }

    @Test
    void anAlertIsSentAndTappedAway() throws Exception {
        Devices devices = gateway.service(Devices.class);
        Frame before = devices.picture("front");
        browser.type("#alert-form [name=duration]", "off");
        browser.type("#alert-form [name=text]", "Door open", Keys.ENTER);
        until("the alert", () -> !devices.picture("front").equals(before));
        until("a tap that ends it", () -> {
            browser.find(FRONT + ".dots").click(); // again, if a busy machine stretched it into a hold
            Thread.sleep(300);
            return devices.picture("front").equals(before);
        });
    }

    @Test
    void thePointerAndTheKeysTouch() throws Exception {
        Devices devices = gateway.service(Devices.class);
        new Actions(browser)
                .moveToElement(browser.find(FRONT + ".dots"), -126, 66)
                .clickAndHold()
                .perform();
        until("the press", () -> devices.touches().stream().anyMatch(touch -> touch.x() == 32 && touch.y() == 48));
        new Actions(browser).release().perform();
        until("a swipe", () -> {
            browser.find(FRONT + ".dots").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_LEFT));
            Thread.sleep(500);
            return devices.touches().stream().anyMatch(touch -> touch.type() == TouchEvent.Type.SWIPE_LEFT);
        });
    }

    @Test
    void noiseAndUnpluggingShowAndHeal() throws Exception {
        gateway.service(Content.class).pattern("front", "border");
        String right = untilFrontIsRight();
        browser.find(FRONT + "[name=noise]").click();
        until("the noise", () -> !browser.picture(FRONT).equals(right));
        browser.untilText(FRONT + "output", "heals");
        browser.find(FRONT + "[name=plug]").click();
        browser.untilText(FRONT + ".lamp", "Offline");
        browser.untilText(FRONT + "[name=plug]", "Plug in");
        browser.find(FRONT + "[name=plug]").click();
        untilFrontIsRight();
    }

    @Test
    void aDisplayIsSwappedChosenAndShowsItsWear() throws Exception {
        browser.find(LETTERS + "[name=swap]").click();
        browser.untilText("#swap h2", "letters");
        browser.find("#swap option[value=WEA025664A]").click();
        browser.type("#swap textarea", "rotation = 45");
        browser.find("#swap .primary").click();
        browser.untilText("#swap output", "rotation = '45'");
        browser.type("#swap textarea", "rotation = 90");
        browser.find("#swap .primary").click();
        browser.untilText(LETTERS + ".size", "64×256");
        until("the dialog's end", () -> !browser.find("#swap").isDisplayed());
        browser.find(LETTERS + "[name=use]").click();
        browser.untilText(LETTERS + "header", "Active");
        browser.find(LETTERS + "[name=wear]").click();
        browser.untilText(LETTERS + ".caption", "of its rated life");
        gateway.change("POST displays/letters/swap", "{\"module\": \"WEH000802A\"}");
        gateway.change("POST displays/front/use", "");
    }

    @Test
    void aScreenIsWrittenSavedLoadedAndDeleted() throws Exception {
        browser.find("#new-screen").click();
        browser.type("#field-name", "tank");
        browser.type("[id='field-row.1']", "{trnd level}", Keys.ENTER);
        browser.untilText("[id='problem-row.1']", "the nearest is trend");
        browser.untilText("#screen-said", "Not saved");
        assertFalse(Files.exists(gateway.file("oled.screen-tank")));

        browser.type("[id='field-row.1']", "Level");
        for (int module = 1; module <= 5; module++) {
            String preview = "#previews figure:nth-child(" + module + ")";
            until(preview, () -> browser.picture(preview).contains("#"));
        }
        browser.find("#screen-form .primary").click();
        browser.untilText("#screen-said", "Saved as tank");
        assertTrue(Files.readString(gateway.file("oled.screen-tank")).contains("Level"));

        browser.navigate().refresh();
        browser.find("nav [href='#controls']").click();
        browser.find("[aria-label='Edit tank']").click();
        browser.untilText("#editing", "Editing tank");
        assertEquals("Level", browser.find("[id='field-row.1']").getDomProperty("value"));
        browser.find("#delete-screen").click();
        browser.switchTo().alert().accept();
        browser.untilText("#screen-said", "Deleted");
        assertFalse(Files.exists(gateway.file("oled.screen-tank")));
    }

    @Test
    void theEditorGivesNotesTakesSamplesAndStepsThroughPages() throws Exception {
        String first = "#previews figure:first-child";
        browser.find("#new-screen").click();
        browser.type("[id='field-row.1']", "{clock HH:MM}");
        browser.untilText("[id='note-row.1']", "HH:mm");

        browser.type("[id='field-row.1']", "{if level > 5} Full");
        until("an empty screen", () -> !browser.picture(first).contains("#"));
        browser.type("[data-key=level]", "7");
        until("the row", () -> browser.picture(first).contains("#"));
        assertEquals(404, gateway.status("GET values/level"));

        browser.type("[id='field-row.2']", "Two");
        browser.type("[id='field-row.3']", "Three");
        browser.untilText("#previews", "characters · 2 pages");
        browser.find("#page-before").click();
        browser.untilText("#previews", "of 2");
        assertEquals("false", browser.find("#pages-turn").getDomAttribute("aria-pressed"));
    }

    @Test
    void aMenuIsTriedInTheEditorOnAPhoneAndChangesNothing() throws Exception {
        browser.emulate(360, 2);
        browser.find("nav [href='#editor']").click();
        assertTrue(browser.find("#previews").getLocation().getY() < 200);
        String[] menu = {"Tank", "Level | {number level 1..9}", "{confirm drain Drain}"};
        browser.type("#field-title", menu[0]);
        browser.type("[id='field-row.1']", menu[1]);
        browser.type("[id='field-row.2']", menu[2]);
        browser.type("[id='field-row.3']", " ");
        browser.type("[data-key=level]", "4");
        Map<String, String> settings = Map.of("title", menu[0], "row.1", menu[1], "row.2", menu[2]);
        int events = gateway.service(Devices.class).events().size();

        List<Key> keys = new ArrayList<>();
        Set<String> pictures = new HashSet<>();
        for (String key : "select select next select next select next select".split(" ", -1)) {
            browser.find("#preview-keys [name=" + key + "]").click();
            keys.add(Key.of(key));
            String meant =
                    firstPreviewOf(new Content.Draft(settings, Map.of("level", "4"), 0, null, List.copyOf(keys)));
            until(
                    keys + "\n" + meant,
                    () -> browser.picture("#previews figure:first-child").equals(meant));
            pictures.add(meant);
        }
        assertEquals(7, pictures.size(), "only the last key leads back to an earlier picture");
        assertEquals(404, gateway.status("GET values/level"));
        assertEquals(events, gateway.service(Devices.class).events().size());
        assertEquals(true, browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"));

        browser.find("#start-again").click();
        String untouched = firstPreviewOf(new Content.Draft(settings, Map.of("level", "4"), 0, 0));
        until("the start", () -> browser.picture("#previews figure:first-child").equals(untouched));
        assertEquals(
                "title = Tank\nrow.1 = " + menu[1] + "\nrow.2 = " + menu[2] + "\n",
                browser.find("#screen-file").getDomProperty("value"));
    }

    private static String firstPreviewOf(Content.Draft draft) throws InterruptedException {
        return gateway.service(Content.class)
                .preview(draft, List.of(new Format.Matrix(128, 64, 1)))
                .frames()
                .get(0)
                .pixels()
                .toString();
    }

    @Test
    void itAsksForTheTokenUntilItIsRight() throws Exception {
        Configuration web = gateway.configure("oled.web", Map.of("token", "open-sesame"));
        try {
            browser.untilText("#token h2", "needs its token");
            browser.type("#token input", "wrong", Keys.ENTER);
            browser.untilText("#token output", "refused");
            browser.type("#token input", "open-sesame", Keys.ENTER);
            gateway.service(Values.class).set("after", "the token", null);
            browser.untilText("#values", "the token");
            browser.navigate().refresh();
            browser.untilText("#link", "2 of 2 online");
        } finally {
            web.delete();
        }
    }

    @Test
    void itReconnectsByItself() throws Exception {
        Bundle jetty = gateway.bundle("org.apache.felix.http.jetty12");
        jetty.stop();
        browser.untilText("#link", "Reconnecting");
        gateway.service(Content.class).pattern("front", "lines");
        jetty.start();
        browser.untilText("#link", "2 of 2 online");
        untilFrontIsRight();
    }

    private static String untilFrontIsRight() throws Exception {
        String meant = gateway.service(Devices.class).picture("front").toString();
        until("the picture\n" + meant, () -> browser.picture(FRONT).equals(meant));
        return meant;
    }
}
