package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceReference;

/** Keeps the manual true to the console and the example. */
class ManualTest extends FrameworkTest {
    private Path page(String name) {
        return Path.of(context.getProperty("org.oledgateway.docs"), name);
    }

    @Test
    void theCommandReferenceHasEachCommandsUsageAndNoOther() throws Exception {
        Set<String> usages = new TreeSet<>();
        for (ServiceReference<?> reference : context.getAllServiceReferences(null, "(osgi.command.scope=oled)")) {
            List<String> functions = List.of((String[]) reference.getProperty("osgi.command.function"));
            List<String> helps = Stream.of(
                            context.getService(reference).getClass().getMethods())
                    .filter(method -> functions.contains(method.getName()))
                    .map(method -> method.getAnnotation(Descriptor.class).value())
                    .toList();
            assertEquals(functions.size(), helps.size());
            helps.forEach(help -> usages.add(help.substring(0, help.indexOf(": "))));
        }

        assertEquals(
                usages,
                Files.readAllLines(page("commands.md")).stream()
                        .filter(line -> line.startsWith("| `oled:"))
                        .map(line -> line.split("`", -1)[1])
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void theExampleIsPrintedAsItIsCompiled() throws IOException {
        String manual = Files.readString(page("extending.md"));
        for (String name : List.of("Tank", "Heartbeat")) {
            String source =
                    Files.readString(page("../bndrun/example/src/main/java/org/oledgateway/example/" + name + ".java"));
            assertTrue(manual.contains(source.substring(source.indexOf("/**"))), name);
        }
    }
}
