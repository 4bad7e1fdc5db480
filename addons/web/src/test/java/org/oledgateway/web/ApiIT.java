package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.oledgateway.web.Gateway.until;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.display.Pixels;
import org.osgi.framework.FrameworkUtil;

class ApiIT extends WithGateway {
    @AfterEach
    void backToTheScreens() throws Exception {
        gateway.change("POST clear", "");
    }

    @Test
    void aValueReachesTheGlassAsText() throws Exception {
        gateway.change("PUT values/t", "{a}<b>\r\n");
        until("the value", () -> gateway.letters().equals("{a}<b>"));
        assertEquals("{a}<b>\n", gateway.ask("GET values/t", "").body());
        gateway.change("DELETE values/t", "");
        assertRefused(404, "no current value 't'", gateway.ask("GET values/t", ""));
    }

    @Test
    void aFormsContentTypeAndSlashesInKeysChangeNothing() throws Exception {
        gateway.ask(
                "PUT values/hall%2Fw%C3%A4rme?lifetime=1h",
                "a=1+2&°", "Content-Type", "application/x-www-form-urlencoded");
        assertEquals("a=1+2&°\n", gateway.ask("GET values/hall/w%C3%A4rme", "").body());
    }

    @Test
    void jsonGivesFieldsAndTheKeyKeepsItsText() throws Exception {
        gateway.change("PUT values/plc", "{\"list\": [\"Overheat\"], \"t\": 21}");
        assertEquals("Overheat\n", gateway.ask("GET values/plc.list.0", "").body());
        gateway.change("PUT values/plc", "{\"list\": []}");
        assertEquals(
                Map.of("plc", "{\"list\": []}", "plc.t", "21"),
                gateway.json("GET values?prefix=plc", "").getObject("values"));
        gateway.change("PUT values/plc", "[" + "1, ".repeat(500) + "2]");
        assertEquals("2\n", gateway.ask("GET values/plc.500", "").body());
        gateway.change("DELETE values/plc", "");
        assertEquals(Map.of(), gateway.json("GET values?prefix=plc", "").getObject("values"));
    }

    @Test
    void aRefusedValueLeavesNoOldReading() throws Exception {
        for (String rest : List.of(
                " HTTP/1.0\r\nContent-Length: 1\r\n\r\n°",
                " HTTP/1.0\r\nContent-Length: 1025\r\n\r\n" + "x".repeat(1025),
                " HTTP/1.0\r\nContent-Length: 70000\r\n\r\n")) {
            gateway.change("PUT values/pv", "{\"value\": 936}");
            assertTrue(gateway.raw("PUT /oled/api/values/pv" + rest).startsWith("HTTP/1.1 4"), rest);
            assertEquals(404, gateway.status("GET values/pv.value"), rest);
        }
    }

    @Test
    void aWrongOptionChangesNothing() throws Exception {
        gateway.change("PUT values/pv", "936");
        assertRefused(400, "lifetime", gateway.ask("PUT values/pv?lifetime=soon", "1"));
        assertEquals("936\n", gateway.ask("GET values/pv", "").body());
        gateway.change("DELETE values/pv", "");
    }

    @Test
    void keysEditANumberAndTheEventsTellOfIt() throws Exception {
        gateway.change("PUT values/set", "20");
        gateway.change(
                "PUT screens/setup", "{\"menu\": true, \"display\": \"letters\", \"row.1\": \"{number set 5..30}\"}");
        gateway.change("POST alert?display=letters&duration=off", "Leak");
        for (String key : List.of("select", "select", "select", "next\n", "select", "back")) {
            gateway.change("POST displays/letters/key", key);
        }

        JsonArray events = gateway.json("GET events", "").getArray("events");
        assertEquals("Leak", events.getObject(0).getString("alert"));
        long first = events.getObject(0).getLong("id");
        JsonArray later = gateway.json("GET events?after=" + first, "").getArray("events");
        assertFalse(Instant.parse((String) later.getObject(0).remove("time")).isAfter(Instant.now()));
        assertEquals(
                List.of(Map.of("id", first + 1, "display", "letters", "type", "change", "key", "set", "value", "21")),
                later);
        assertRefused(400, "no such key", gateway.ask("POST displays/letters/key", "up"));
        assertRefused(400, "after = 'x'", gateway.ask("GET events?after=x", ""));
        gateway.change("DELETE screens/setup", "");
    }

    @Test
    void aLikelySlipIsSavedWithANote() throws Exception {
        gateway.change("PUT screens/slip", "{\"row.1\": \"{clock HH:MM}\", \"priority\": -1}");
        assertTrue(gateway.json("GET screens", "").getArray("screens").stream()
                .map(JsonObject.class::cast)
                .anyMatch(screen -> screen.getArray("notes").toString().contains("HH:mm")));
        gateway.change("DELETE screens/slip", "");
    }

    @Test
    void aScreenBeyondTheBudgetIsNotSaved() throws Exception {
        int saved = 0;
        HttpResponse<String> answer = gateway.ask("PUT screens/big0", manyTrends(0));
        while (answer.statusCode() == 204) {
            saved++;
            answer = gateway.ask("PUT screens/big" + saved, manyTrends(saved));
        }
        assertRefused(400, "no room", answer);
        assertFalse(Files.exists(gateway.file("oled.screen-big" + saved)));
        gateway.change("PUT screens/big0", manyTrends(saved));
        for (int i = 0; i < saved; i++) {
            gateway.change("DELETE screens/big" + i, "");
        }
    }

    @Test
    void aFileIsAValueUntilItOrItsConfigurationGoes(@TempDir Path sysfs) throws Exception {
        gateway.change("DELETE values/t", "");
        Path sensor = Files.writeString(sysfs.resolve("temp1_input"), "21500\n");
        gateway.write("oled.value-t", "file = " + sensor, "period = 50ms");
        until("the reading", () -> gateway.letters().equals("21500"));
        gateway.write("oled.value-t", "file = " + sensor, "period = often");
        until("the mistake", () -> gateway.ask("GET status", "").body().contains("period = 'often'"));
        Files.delete(sensor);
        until("a dash", () -> gateway.letters().equals("-"));
        assertTrue(gateway.ask("GET status", "").body().contains("no such file"));
        Files.writeString(sensor, "7");
        until("the next reading", () -> gateway.letters().equals("7"));
        Files.delete(gateway.file("oled.value-t"));
        until("a dash", () -> gateway.letters().equals("-"));
    }

    @Test
    void aValueExpires() throws Exception {
        gateway.change("PUT values/brief?lifetime=50ms", "1");
        until("its end", () -> gateway.status("GET values/brief") == 404);
    }

    @Test
    void manyValuesComeAPartAtATime() throws Exception {
        Values values = gateway.service(Values.class);
        IntStream.range(1000, 1250).forEach(number -> values.set("many." + number, "x", null));
        JsonObject first = gateway.json("GET values?prefix=many.", "");
        JsonObject rest = gateway.json("GET values?prefix=many.&after=many.1199", "");
        assertEquals(List.of(200, true), List.of(first.getObject("values").size(), first.getBoolean("more")));
        assertEquals(List.of(50, false), List.of(rest.getObject("values").size(), rest.getBoolean("more")));
    }

    @Test
    void anAlertGoesToItsDisplayAndEnds() throws Exception {
        gateway.change("PUT values/t", "calm");
        gateway.change("POST alert?display=letters&duration=off", "Fire");
        assertTrue(String.join("", gateway.module("letters").text()).contains("Fire"));
        gateway.change("POST clear?display=letters", "");
        assertEquals("calm", gateway.letters());
        gateway.change("POST alert?display=*&duration=100ms", "Smoke");
        until("its end", () -> gateway.letters().equals("calm"));
    }

    @Test
    void thePngIsTheGlass() throws Exception {
        gateway.service(Content.class).pattern("front", "orientation");
        BufferedImage png = ImageIO.read(
                URI.create(gateway.url("/oled/api/displays/front.png")).toURL());
        assertEquals(
                Pixels.of(128, 64, 1, gateway.module("front").glass()::level),
                Pixels.of(
                        png.getWidth(),
                        png.getHeight(),
                        1,
                        (x, y) -> png.getRaster().getSample(x, y, 0) / 255));
    }

    @Test
    void aDisplayIsSwappedAndChosen() throws Exception {
        gateway.write("oled.ssd130x-spare", "module = REA009616B", "bus = sim");
        until("the spare", () -> gateway.status("GET displays/spare.png") == 200);
        gateway.change("POST displays/spare/swap", "{\"module\": \"WEA025664A\", \"rotation\": 180}");
        assertEquals("WEA025664A", gateway.module("spare").part());
        assertTrue(Files.readString(gateway.file("oled.ssd1362-spare")).contains("180"));
        gateway.change("POST displays/spare/use", "");
        assertTrue(gateway.json("GET status", "").getArray("devices").stream()
                .map(JsonObject.class::cast)
                .anyMatch(device -> device.getString("name").equals("spare") && device.getBoolean("active")));
        gateway.change("POST displays/front/use", "");
    }

    @Test
    void aScreenIsSavedChangedAndDeletedInTheFolder() throws Exception {
        gateway.change(
                "PUT screens/own",
                "{\"row.1\": \"One\", \"display\": \"letters\", \"priority\": 5, \"felix.fileinstall.filename\": \"x\"}");
        assertEquals("One", gateway.letters());
        assertFalse(Files.readString(gateway.file("oled.screen-own")).contains("felix"));
        assertRefused(
                400, "row.1: unknown widget 'trnd'", gateway.ask("PUT screens/own", "{\"row.1\": \"{trnd cpu}\"}"));
        assertRefused(400, "the nearest is title", gateway.ask("PUT screens/own", "{\"titel\": \"x\"}"));
        assertRefused(400, "given twice", gateway.ask("PUT screens/own", "{\"title\": 1, \"TITLE\": 2}"));
        assertRefused(400, "name = 'other'", gateway.ask("PUT screens/own", "{\"title\": 1, \"name\": \"other\"}"));
        assertRefused(400, "broken at line 1", gateway.ask("PUT screens/own", "{"));
        assertEquals("One", gateway.json("GET screens/own", "").getString("row.1"));
        gateway.change("PUT screens/OWN", "{\"row.1\": \"Two\", \"display\": \"letters\", \"priority\": -1}");
        gateway.change("POST screens/own/show", "");
        assertEquals("Two", gateway.letters());
        gateway.change("DELETE screens/own", "");
        assertFalse(Files.exists(gateway.file("oled.screen-own")));
        assertEquals(404, gateway.status("GET screens/own"));
    }

    @Test
    void aPinIsNeverServedAndOutlastsASaveWithoutIt() throws Exception {
        gateway.change("PUT screens/own", "{\"row.1\": \"One\", \"menu\": true, \"pin\": \"0738291\"}");
        for (String route : List.of("screens", "screens/own", "status")) {
            assertFalse(gateway.ask("GET " + route, "").body().contains("738291"), route);
        }
        assertTrue(gateway.ask("GET screens", "").body().contains("\"locked\":true"));

        for (String body : List.of(gateway.ask("GET screens/own", "").body(), "{\"row.1\": \"Two\", \"pin\": \"\"}")) {
            gateway.change("PUT screens/own", body);
            assertTrue(Files.readString(gateway.file("oled.screen-own")).contains("0738291"), body);
        }
        assertRefused(
                400,
                "pin: expected 3 to 8 digits",
                gateway.ask("PUT screens/own", "{\"row.1\": \"Two\", \"pin\": \"12\"}"));
        gateway.change("PUT screens/own", "{\"row.1\": \"Two\", \"pin\": \"off\"}");
        assertFalse(Files.readString(gateway.file("oled.screen-own")).contains("pin"));
        gateway.change("DELETE screens/own", "");
    }

    @Test
    void aSettingComesBackAndKeepsItsLastGoodConfiguration() throws Exception {
        gateway.write("oled.value-limit", "default = 80", "keep = true");
        until("its default", () -> gateway.ask("GET values/limit", "").body().equals("80\n"));
        gateway.change("PUT values/limit", "85");
        gateway.write("oled.value-limit", "default = 80", "keep = perhaps");
        until("the mistake", () -> gateway.ask("GET status", "").body().contains("keep = 'perhaps'"));
        assertEquals("85\n", gateway.ask("GET values/limit", "").body());

        Files.delete(gateway.file("oled.value-limit"));
        until("its end", () -> gateway.status("GET values/limit") == 404);
        gateway.write("oled.value-limit", "default = 80", "keep = true");
        until("what was kept", () -> gateway.ask("GET values/limit", "").body().equals("85\n"));
        gateway.change("DELETE values/limit", "");
        assertEquals("80\n", gateway.ask("GET values/limit", "").body());
        Files.delete(gateway.file("oled.value-limit"));
        until("its end", () -> gateway.status("GET values/limit") == 404);
    }

    @Test
    void aStoreThatArrivesLaterAndRanksHigherIsUsed() throws Exception {
        ConfigurationStore full = new ConfigurationStore() {
            @Override
            public void save(String factoryPid, String name, Map<String, String> settings, String replaced)
                    throws IOException {
                throw new IOException("the disk\nis full");
            }

            @Override
            public void delete(String pid) {}
        };
        var registration = gateway.context()
                .registerService(
                        ConfigurationStore.class, full, FrameworkUtil.asDictionary(Map.of("service.ranking", 1000)));
        try {
            assertRefused(409, "the disk is full", gateway.ask("PUT screens/lost", "{\"title\": \"x\"}"));
        } finally {
            registration.unregister();
        }
    }

    @Test
    void mistakesGetOneLineWithTheCause() throws Exception {
        assertRefused(404, "no display 'none'", gateway.ask("GET displays/none.png", ""));
        assertRefused(404, "no display 'none'", gateway.ask("POST alert?display=none", "x"));
        assertRefused(404, "no route", gateway.ask("GET nothing", ""));
        assertRefused(405, "takes POST", gateway.ask("GET alert", ""));
        assertRefused(400, "needs some text", gateway.ask("POST alert", ""));
        assertRefused(400, "duration = 'soon'", gateway.ask("POST alert?duration=soon", "x"));
        assertRefused(400, "unknown option 'ttl'", gateway.ask("PUT values/t?ttl=5s", "x"));
        assertRefused(400, "a b", gateway.ask("PUT values/a%20b", "x"));
        assertRefused(400, "module is missing", gateway.ask("POST displays/front/swap", "{}"));
        assertRefused(400, "name = 'a/b'", gateway.ask("PUT screens/a/b", "{\"title\": \"x\"}"));
        for (String body : List.of(
                "",
                "[]",
                "{",
                "title=x",
                "{\"a\":" + "[".repeat(30_000),
                "{\"a\": 1e}",
                "{\"a\" \"b\"}",
                "{\"title\": \"x\"} {}")) {
            assertRefused(400, "expected a JSON object", gateway.ask("PUT screens/x", body));
        }
        assertAnswer(400, "not UTF-8", gateway.raw("PUT /oled/api/values/t HTTP/1.0\r\nContent-Length: 1\r\n\r\n°"));
        assertAnswer(400, "Bad Request", gateway.raw("GET /oled/api/values/%zz HTTP/1.0\r\n\r\n"));
    }

    @Test
    void nothingOutsideTheGatewaysOwnFilesIsRead() throws Exception {
        Path outside = Files.writeString(gateway.file("x").getParent().resolveSibling("outside.png"), "x");
        assertRefused(
                400,
                "no such file",
                gateway.ask("PUT screens/x", JsonWriter.string(Map.of("row.1", "{image " + outside + "}"))));
        assertRefused(
                400,
                "i2c = ",
                gateway.ask(
                        "POST displays/front/swap",
                        JsonWriter.string(Map.of("module", "SSD1306", "i2c", outside.toString()))));
        assertRefused(404, "no file", gateway.ask("GET /oled/..%2FOSGI-INF%2Foled.web.xml", ""));
    }

    @Test
    void theManualsCurlLinesWork(@TempDir Path home) throws Exception {
        assumeTrue(Gateway.onPath("curl").isPresent());
        List<String> lines = Files.readAllLines(Path.of("../../docs/http.md")).stream()
                .filter(line -> line.startsWith("curl "))
                .toList();
        assertFalse(lines.isEmpty());
        gateway.write("oled.ssd1362-wide", "module = WEA025664A", "bus = sim");
        gateway.write("oled.ssd130x-mini", "module = REA009616B", "bus = sim");
        until(
                "the demo's displays",
                () -> gateway.status("GET displays/wide.png") == 200 && gateway.status("GET displays/mini.png") == 200);
        for (String line : lines) {
            var shell = new ProcessBuilder("sh", "-c", line.replace("http://127.0.0.1:8080", gateway.url("")));
            shell.environment().put("no_proxy", "*");
            Process curl =
                    shell.directory(home.toFile()).redirectErrorStream(true).start();
            String said = new String(curl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, curl.waitFor(), line + "\n" + said);
        }
        gateway.change("DELETE screens/tank", "");
    }

    private static String manyTrends(int screen) {
        Map<String, String> settings = new HashMap<>(Map.of("priority", "-1"));
        for (int row = 1; row <= 12; row++) {
            String key = "k" + screen + "." + row + ".";
            settings.put(
                    "row." + row,
                    IntStream.range(0, 20)
                            .mapToObj(i -> "{trend " + key + i + "}")
                            .collect(Collectors.joining()));
        }
        return JsonWriter.string(settings);
    }

    @Test
    void takesThePayloadsThatMqttTakes() throws Exception {
        gateway.change("POST values/kept?lifetime=600", "1\0");
        gateway.change("PUT values", "{\"t\": 21, \"pump\": {\"on\": true}}");
        assertEquals("true\n", gateway.ask("GET values/pump.on", "").body());
        assertEquals(400, gateway.ask("POST values", "21").statusCode());
        assertEquals(List.of(404, 200), List.of(gateway.status("GET values/t"), gateway.status("GET values/kept")));

        assertRefused(400, "Sparkplug B", gateway.ask("POST values/kept", "\022\004\n\002ab\030\001"));
        assertEquals(404, gateway.status("GET values/kept"));

        gateway.change("POST alert", "{\"text\": \"Leak\", \"display\": \"letters\", \"duration\": 600}");
        assertTrue(gateway.letters().endsWith("Leak"), gateway.letters());
        assertRefused(400, "duration", gateway.ask("POST alert", "{\"text\": \"x\", \"duration\": \"soon\"}"));
        gateway.change("PUT screens/brief", "{\"row.1\": \"x\", \"duration\": 30}");
        assertEquals("30s", gateway.json("GET screens/brief", "").getString("duration"));
        gateway.change("DELETE screens/brief", "");
    }

    @Test
    void theMetricsFollowTheStatus() throws Exception {
        String up = "\noled_device_up{name=\"front\",kind=\"display\"} ";
        String page = gateway.ask("GET /oled/metrics", "").body();
        assertTrue(page.contains(up + "1\n") && page.contains("\n# TYPE oled_device_errors_total counter\n"), page);
        gateway.module("front").plug(false);
        until("the outage", () -> gateway.ask("GET /oled/metrics", "").body().contains(up + "0\n"));
        gateway.module("front").plug(true);
        until("its return", () -> gateway.ask("GET /oled/metrics", "").body().contains(up + "1\n"));
    }
}
