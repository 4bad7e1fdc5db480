package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Keeps the manual true to the metatype, the console and the example. */
class ManualTest extends FrameworkTest {
    private Path page(String name) {
        return Path.of(context.getProperty("org.oledgateway.docs"), name);
    }

    @Test
    void theCommandReferenceHasEachCommandsUsageAndNoOther() throws Exception {
        Set<String> usages = new TreeSet<>();
        for (ServiceReference<?> reference : context.getAllServiceReferences(null, "(osgi.command.scope=oled)")) {
            Object named = reference.getProperty("osgi.command.function");
            List<String> functions = named instanceof String only ? List.of(only) : List.of((String[]) named);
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
    void theConfigurationReferenceHasTheKeysOfTheMetatypeAndNoOther() throws IOException {
        List<String> rows = Files.readAllLines(page("configuration.md"));
        List<String> checked = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            MetaTypeInformation forms = service(MetaTypeService.class).getMetaTypeInformation(bundle);
            if (forms == null || !bundle.getSymbolicName().startsWith("org.oledgateway.")) {
                continue;
            }
            for (String pid : Stream.concat(Stream.of(forms.getPids()), Stream.of(forms.getFactoryPids()))
                    .toList()) {
                Set<String> keys = Stream.of(forms.getObjectClassDefinition(pid, null)
                                .getAttributeDefinitions(ObjectClassDefinition.ALL))
                        .map(attribute -> attribute.getID().replaceFirst("^(row|command|ask)\\.\\d+", "$1.N"))
                        .collect(Collectors.toCollection(TreeSet::new));
                String row = rows.stream()
                        .filter(line -> line.startsWith("| `" + pid + "`"))
                        .findFirst()
                        .orElseThrow();
                assertEquals(
                        keys,
                        new TreeSet<>(List.of(
                                row.split("\\|", -1)[3].replace("`", "").strip().split(" "))),
                        pid);
                checked.add(pid);
            }
        }
        Set<String> unchecked = rows.stream()
                .filter(line -> line.startsWith("| `oled."))
                .map(line -> line.split("`", -1)[1])
                .filter(pid -> !checked.contains(pid))
                .collect(Collectors.toSet());
        // Only Felix runs with the add-ons.
        boolean felix = context.getBundle(0).getSymbolicName().contains("felix");
        assertEquals(felix ? Set.of() : Set.of("oled.web", "oled.mqtt"), unchecked);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> pages = Files.walk(page(""))) {
            for (Path page : Stream.concat(pages, Stream.of(page("../README.md")))
                    .filter(path -> path.toString().endsWith(".md"))
                    .toList()) {
                Matcher link =
                        Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                while (link.find()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertTrue(
                            Files.exists(target)
                                    && (link.group(2).isEmpty()
                                            || anchors(target).contains(link.group(2))),
                            page + link.group());
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theExampleIsPrintedAsItIsCompiled() throws IOException {
        String manual = Files.readString(page("extending.md"));
        for (String name : List.of("Tank", "Limit", "Heartbeat")) {
            String source =
                    Files.readString(page("../examples/tank/src/main/java/org/oledgateway/example/" + name + ".java"));
            assertTrue(manual.contains(source.substring(source.indexOf("/**"))), name);
        }
    }
}
