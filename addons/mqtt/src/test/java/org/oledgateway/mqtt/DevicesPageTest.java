package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DevicesPageTest {
    @Test
    void thePagePrintsEachFileAsItIs() throws IOException {
        String page = Files.readString(Path.of("../../docs/devices.md"));
        try (Stream<Path> listed = Files.list(RecipesIT.RECIPES)) {
            List<Path> files = listed.toList();
            assertEquals(page.split("```properties", -1).length - 1, files.size());
            for (Path file : files) {
                String printed = file.getFileName() + ")\n\n```properties\n" + Files.readString(file) + "```";
                assertTrue(page.contains(printed), file::toString);
            }
        }
    }
}
