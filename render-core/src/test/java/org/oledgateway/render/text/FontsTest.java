package org.oledgateway.render.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FontsTest {
    static List<Long> dots(Glyph glyph) {
        return LongStream.range(0, glyph.height())
                .map(y -> glyph.row((int) y))
                .boxed()
                .toList();
    }

    private static Stream<Font> all() {
        return Stream.concat(Fonts.SIZES.stream().map(Fonts::upTo), Stream.of(Fonts.cell(), Fonts.glass()));
    }

    @Test
    void everyFontHasThePromisedScriptsAndIconsWithinItsHeight() {
        String icons = Icons.names().stream().map(Icons::text).collect(Collectors.joining());
        all().forEach(font -> {
            String text = "AgjÄÉßñŁőșΩλάЖЯйёカガーｶﾞ°µ€←↑→↓" + (font.height() >= 7 ? icons : "");
            text.codePoints().forEach(letter -> {
                Glyph glyph = font.glyph(letter);
                String which = Character.toString(letter) + " in " + font.height();
                assertNotEquals(dots(font.glyph(0x1F600)), dots(glyph), which);
                assertTrue(
                        glyph.top() <= font.ascent() && glyph.height() - glyph.top() <= font.height() - font.ascent(),
                        which);
            });
        });
    }

    @Test
    void eachSizeIsItsHeightAndItsDigitsShareAWidth() {
        for (int size : Fonts.SIZES) {
            Font font = Fonts.upTo(size);
            assertEquals(size, font.height());
            assertEquals(10 * font.advance("1"), font.advance("0123456789"));
        }
        assertEquals(
                List.of(6, 14, 48),
                Stream.of(-1, 19, 500).map(size -> Fonts.upTo(size).height()).toList());
    }

    @Test
    void aDegreeSignIsOneGlyph() {
        assertEquals(6 * 5, Fonts.cell().advance(Printable.of("21.5°C")));
    }

    @Test
    void whatAReaderSeesAsOneCharacterIsOne() {
        assertEquals("Größe é ガ", Printable.of("Gro\u0308ße e\u0301 カ\u3099"));
        assertEquals("a👩b🇩c", Printable.of("a👩🏽\u200D🚒b🇩🇪c"));
        assertEquals("a b c d", Printable.of("\uFEFFa\tb\r\nc\u00A0d"));
        assertEquals("\uFFFD\uFFFD", Printable.of("\uD800" + Icons.text("ok")));
        assertEquals("ｶﾞｽ ｶﾞ", Printable.halfWidth(Printable.of("ガス ｶﾞ")));
    }
}
