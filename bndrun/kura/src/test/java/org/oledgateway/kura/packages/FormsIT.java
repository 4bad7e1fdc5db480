package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every shipped bundle's metatype against what Kura needs. Kura passes over a wrong one in silence. */
class FormsIT {
    private static final Map<String, Xml> FORMS = new TreeMap<>();
    private static final Map<String, Xml> COMPONENTS = new TreeMap<>();

    @BeforeAll
    static void read() throws IOException {
        for (byte[] jar : Packages.jars(Packages.deb())) {
            Packages.unzip(jar).forEach((entry, content) -> {
                if (entry.matches("OSGI-INF/metatype/.*\\.xml")) {
                    FORMS.put(entry.replaceAll(".*/|\\.xml", ""), Xml.parse(new ByteArrayInputStream(content)));
                } else if (entry.matches("OSGI-INF/[^/]*\\.xml")) {
                    Xml component = Xml.parse(new ByteArrayInputStream(content));
                    COMPONENTS.put(component.get("name"), component);
                }
            });
        }
    }

    @Test
    void theManualNamesEveryFormAndNoOther() {
        assertEquals(
                FORMS.keySet(),
                Manual.lines().stream()
                        .filter(line -> line.startsWith("| `oled."))
                        .map(line -> line.split("`", -1)[1])
                        .collect(Collectors.toSet()));
    }

    @Test
    void aFormsFileAndIdAreItsPid() {
        FORMS.forEach((pid, form) -> {
            Xml definition = form.all("OCD").get(0);
            Xml designate = form.all("Designate").get(0);
            assertEquals(pid, definition.get("id"));
            assertEquals(pid, designate.get("pid") + designate.get("factoryPid"));
            assertTrue(definition.get("name").startsWith("OLED "), pid);
            assertFalse(definition.get("description").isBlank(), pid);
        });
    }

    @Test
    void whatMustBeFilledInStandsAtTheTop() {
        Map.of(
                        "oled.ssd130x", List.of("module", "i2c"),
                        "oled.screen", List.of("title", "row.1"),
                        "oled.mqtt", List.of("broker", "username", "password"),
                        "oled.care", List.of("dim.after", "sleep.after"))
                .forEach((pid, common) -> {
                    List<String> top = FORMS.get(pid).all("AD").stream()
                            .limit(common.size() + 3)
                            .map(field -> field.get("id"))
                            .toList();
                    assertTrue(top.containsAll(common), pid + " starts with " + top);
                });
    }

    /** Kura seeds a singleton's defaults, which would start it unasked. */
    @Test
    void whateverWaitsForAConfigurationIsAFactoryWithAForm() {
        COMPONENTS.forEach((name, component) -> {
            if (component.get("configuration-policy").equals("require")) {
                String pid = component.get("configuration-pid").isEmpty() ? name : component.get("configuration-pid");
                assertTrue(FORMS.containsKey(pid), name);
                assertEquals(pid, FORMS.get(pid).all("Designate").get(0).get("factoryPid"));
            }
        });
    }

    @Test
    void everyFieldSuitsTheWebConsole() {
        FORMS.forEach((pid, form) -> form.all("AD").forEach(field -> {
            String id = field.get("id");
            String where = pid + " " + id;
            List<String> choices = field.all("Option").stream()
                    .map(option -> option.get("value"))
                    .toList();
            assertTrue(field.get("name").matches("[A-Z0-9].*"), where + " needs a label");
            assertTrue(
                    field.get("description").matches("[^|]+"), where + " needs a description, which Kura cuts at a |");
            assertEquals(
                    Set.of("module", "broker").contains(id) || where.equals("oled.asset asset"),
                    !field.get("required").equals("false"),
                    where + " required");
            assertTrue(Set.of("String", "Integer", "Boolean", "Password").contains(field.get("type")), where);
            assertEquals(id.matches(".*(password|token)|pin"), field.get("type").equals("Password"), where + " secret");
            assertEquals("", field.get("cardinality"), where);
            if (field.get("type").equals("Integer")) {
                assertTrue(
                        field.get("min").matches("-?\\d+") && field.get("max").matches("\\d+"),
                        where + " needs limits");
            }
            assertFalse(field.get("default").contains(","), where + " has a default that Kura cuts at the comma");
            assertFalse(choices.contains(""), where + " has an empty choice, which Kura drops");
            assertTrue(choices.isEmpty() || choices.contains(field.get("default")), where + " needs a default choice");
        }));
    }

    /** The graph's palette finds a node's form by the component's name, and its ports by these interfaces. */
    @Test
    void theGraphFindsEveryNode() {
        Map.of(
                        "oled.wire.OledValues",
                        List.of("WireReceiver", "Consumer"),
                        "oled.wire.OledAlerts",
                        List.of("WireReceiver", "Consumer"),
                        "oled.wire.OledControls",
                        List.of("WireEmitter", "Producer"),
                        "oled.wire.OledAlarms",
                        List.of("WireEmitter", "Producer"),
                        "oled.wire.OledStatus",
                        List.of("WireEmitter", "Producer"),
                        "oled.wire.OledTouches",
                        List.of("WireEmitter", "Producer"))
                .forEach((pid, ports) -> {
                    List<String> provided = COMPONENTS.get(pid).all("provide").stream()
                            .map(provide -> provide.get("interface").replaceAll(".*\\.", ""))
                            .toList();
                    assertTrue(provided.containsAll(ports), pid);
                    assertTrue(provided.containsAll(List.of("ConfigurableComponent", "WireComponent")), pid);
                });
    }
}
