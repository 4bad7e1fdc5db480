package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.osgi.framework.Bundle;
import org.osgi.service.cm.Configuration;

class SwapTest extends FrameworkTest {
    private static final List<String> MODULES =
            FACTORIES.keySet().stream().sorted().toList();

    @BeforeEach
    void greet() {
        assertEquals("", shell("oled:text 'Hello' 'gateway'"));
    }

    @Test
    void theTextFollowsConfigurationsThroughAllFiveModules() throws Exception {
        Configuration old = null;
        for (String module : MODULES) {
            if (old != null && !old.getFactoryPid().equals(FACTORIES.get(module))) {
                old.delete();
            }
            old = display(module);
            until("the text is on " + module, this::greets);
            assertEquals(module, front().part());
            assertEquals(List.of(), front().violations());
        }
    }

    @Test
    void theCommandSwapsFromAnyModuleToAnyOther() throws Exception {
        display(MODULES.get(0));
        // Five is prime, so the four step sizes walk each of the twenty pairs once.
        for (int step = 1; step < 5; step++) {
            for (int count = 1; count <= 5; count++) {
                String module = MODULES.get(step * count % 5);
                String said = shell("oled:swap front " + module);

                assertTrue(said.startsWith("front is now a " + module), said);
                assertTrue(greets(), module);
                assertEquals(
                        List.of(FACTORIES.get(module)),
                        configurations().stream()
                                .map(Configuration::getFactoryPid)
                                .toList());
            }
        }
    }

    @Test
    void aSwapToAnAbsentPanelIsUndone() throws Exception {
        display("WEH000802A");
        String said = shell("oled:swap front REA009616B bus=linux i2c=999");

        assertTrue(said.contains("/dev/i2c-999"), said);
        assertTrue(greets());
        assertEquals("WEH000802A", configurations().get(0).getProperties().get("module"));
    }

    @Test
    void aStoppedDriverOrBusLeavesThePanelDark() throws Exception {
        display("WEA025664A");
        for (String name : List.of("driver.ssd1362", "bus.sim")) {
            until("the text is up", this::greets);
            SimulatedModule module = front();
            bundle(name).stop();
            assertFalse(module.glass().on(), name);
            bundle(name).start();
        }
        until("the text is back", this::greets);
    }

    @Test
    void bundlesStopUpdateAndStartInAnyOrder() throws Exception {
        display("WEP012864Q");
        var random = new Random(20261220);
        List<Bundle> bundles = Stream.of(
                        "driver.ssd130x", "driver.ws0010", "bus.sim", "bus.linux", "render.core", "console")
                .map(this::bundle)
                .collect(Collectors.toList());
        for (int round = 0; round < 12; round++) {
            Collections.shuffle(bundles, random);
            List<Bundle> stopped = new ArrayList<>(bundles.subList(0, 1 + random.nextInt(bundles.size())));
            boolean textIsLost = stopped.contains(bundle("render.core"));
            for (Bundle bundle : stopped) {
                bundle.stop();
                if (random.nextBoolean()) {
                    bundle.update();
                }
            }
            Collections.shuffle(stopped, random);
            for (Bundle bundle : stopped) {
                bundle.start();
            }
            if (textIsLost) {
                assertEquals("", shell("oled:text 'Hello' 'gateway'"));
            }
            until("the text is back after " + stopped, this::greets);
        }
    }

    @Test
    void typedValuesMeanTheSameAsText() throws Exception {
        for (Object contrast : List.of("0x80", 129, 130L)) {
            configure(
                    "oled.ssd130x",
                    "front",
                    Map.of("module", "WEO012864G", "bus", "sim", "contrast", contrast, "reset", ""));
            int wanted = Integer.decode(contrast.toString());
            until("contrast " + contrast, () -> greets() && front().glass().contrast() == wanted);
        }
    }
}
