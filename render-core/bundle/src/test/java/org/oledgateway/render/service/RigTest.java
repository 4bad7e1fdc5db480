package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a rig, and checks that closing it leaves nothing lit, claimed or running. */
abstract class RigTest {
    @TempDir
    Path folder;

    Rig rig;

    @BeforeEach
    void open() {
        rig = new Rig(folder);
    }

    @AfterEach
    void close() {
        rig.gateway.close();
        rig.clock.advance(1_000);
        assertEquals(Set.of(), rig.sockets);
        assertTrue(rig.panels.stream().noneMatch(panel -> panel.look.on()));
        assertEquals(0, rig.clock.jobs());
    }

    static void assertHas(String part, String text) {
        assertTrue(text != null && text.contains(part), () -> "no '" + part + "' in: " + text);
    }
}
