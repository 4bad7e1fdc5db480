package org.oledgateway.render.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.render.screen.syntax.ScreenParser;

class ScreenConfigTest {
    @Test
    void theFormOffersEveryKey() {
        Set<String> offered = Stream.of(ScreenConfig.class.getDeclaredMethods())
                .map(method -> method.getName().replace('_', '.'))
                .filter(key -> !key.equals("name"))
                .collect(Collectors.toSet());
        assertEquals(Set.copyOf(ScreenParser.KEYS), offered);
    }
}
