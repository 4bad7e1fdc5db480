package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class PartNumberTest {
    private static String meaning(String part) {
        return PartNumber.parse(part).orElseThrow().meaning().replaceAll(" {2,}", ": ");
    }

    @Test
    void decodesAWinstarNumber() {
        assertEquals("""
                Part: WEP012864QWPP3D00000
                Maker: Winstar
                Size: 128x64 pixels
                Build: chip on glass, with frame and board
                Colour: white
                Polariser: with
                Matrix: passive
                Supply: 3.0 to 3.3 V
                Touch: capacitive
                Type: standard
                Grade: standard
                Option, serial: 000""", meaning("wep012864qwpp3d00000"));
    }

    @Test
    void aLetterMeansWhatItsMakerSays() {
        assertTrue(
                meaning("WEH001602AL").contains("16x2 characters\nBuild: characters, chip on board\nColour: yellow"));
        assertTrue(
                meaning("REH128128AY").contains("128x128 pixels\nBuild: chip on glass, with a frame\nColour: yellow"));
        assertTrue(meaning("REA009616BL").endsWith("L (unknown)"));
    }

    @Test
    void otherTextIsNoPartNumber() {
        assertEquals(Optional.empty(), PartNumber.parse("SSD1306"));
    }
}
