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
            String text = "AgjÄÉßñŁőșΩλάЖЯйёカガーｶﾞ°µ€←↑→↓…ệộẩưđשלום" + (font.height() >= 7 ? icons : "");
            text.codePoints().forEach(letter -> {
                Glyph glyph = font.glyph(letter);
                String which = Character.toString(letter) + " in " + font.height();
                assertEquals(glyph.advance(), font.advance(letter), which);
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
    void strokesGrowWithTheSizeAndSoDoIcons() {
        int stroke = Integer.MAX_VALUE;
        for (int size : Fonts.SIZES) {
            Font font = Fonts.upTo(size);
            Glyph letter = font.glyph('L');
            assertTrue(Long.bitCount(letter.row(1)) <= stroke, "in " + size);
            stroke = Long.bitCount(letter.row(1));
            int icon = font.glyph(Icons.text("bell").codePointAt(0)).height();
            assertTrue(icon >= font.digitHeight() - 1 && icon <= size, icon + " in " + size);
        }
    }

    @Test
    void aGaugeFillsAsItsValueRisesAndKeepsItsWidth() {
        all().forEach(font -> Icons.gaugeNames().forEach(name -> {
            List<Glyph> levels = Stream.of(0.0, 0.5, 1.0)
                    .map(share -> font.glyph(Icons.gauge(name, share).codePointAt(0)))
                    .toList();
            List<Integer> lit = levels.stream()
                    .map(glyph -> dots(glyph).stream().mapToInt(Long::bitCount).sum())
                    .toList();
            assertTrue(lit.get(0) < lit.get(1) && lit.get(1) < lit.get(2), name + " in " + font.height() + lit);
            assertEquals(1, levels.stream().map(Glyph::advance).distinct().count());
        }));
    }

    @Test
    void compatibilitySignsAreSpelledOut() {
        assertEquals("21°C 70°F (A1%) 5m² km III No", Printable.of("21℃ 70℉ （Ａ１％） 5㎡ ㎞ Ⅲ №"));
        assertEquals("1⅓", Printable.of("1⅓"));
    }

    @Test
    void tellsWhichCharactersHaveNoGlyph() {
        assertEquals("ไฟ", Fonts.lacking("Größe ℃ ệ ไฟฟ", null));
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
        assertEquals("ｶﾞｽ ｶﾞ", Printable.halfWidth(Printable.of("ガす ｶﾞ")));
    }
}
