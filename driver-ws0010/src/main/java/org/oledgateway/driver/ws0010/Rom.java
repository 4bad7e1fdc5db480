package org.oledgateway.driver.ws0010;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oledgateway.display.Cell;

/** One of the chip's four font tables. Codes whose glyph is uncertain, or too tall for the cell, are left out. */
final class Rom {
    static final int ABSENT = -1;

    /** Pairs of a character and another that looks the same. */
    private static final String TWINS = "АA ВB ЕE КK МM НH ОO РP СC ТT ХX Ьb аa еe оo рp сc уy хx ІI іi ЈJ јj ЅS ѕs"
            + " ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo µμ μµ \u2126Ω −- ‐- ‑- ’'";

    /** Pairs of a character and the letter that best stands in for it, where dropping an accent is not enough. */
    private static final String NEAREST =
            "ßs ÆA æa ŒO œo ØO øo ÐD ðd ĐD đd ÞP þp ŁL łl ıi €E £L ¥Y ¢c °o ·. ×x ÷/ ±+ µu"
                    + " –- —- ‘' “\" ”\" „\" «< »> ←< →> ↑^ ↓v ≤< ≥> \\/ ~- {( }) |!"
                    + " БB ГG ДD ЖJ ЗZ ИI ЛL ПP УY ФF ЦC ЧC ШW ЩW Ъb ЫY ЭE ЮU ЯR"
                    + " бb вv гg дd жj зz иi кk лl мm нn пp тt фf цc чc шw щw ъb ыy ьb эe юu яr"
                    + " ΓG ΔD ΘO ΛL ΞX ΠP ΣS ΥY ΦF ΨY ΩO αa βb γy δd εe ζz ηn θo ιi κk λl μu νv ξx πp ρp σs ςs τt υu φf χx ψy ωw";

    private final int[] ascii = new int[0x80];

    /** Pairs of a character beyond ASCII and its code. Looking one up in a map would allocate. */
    private final StringBuilder others = new StringBuilder();

    Rom(int table) {
        Arrays.setAll(ascii, code -> code >= ' ' && code <= '~' ? code : ABSENT);
        switch (table) {
            case 0 -> japanese();
            case 1 -> firstEuropean();
            case 2 -> russian();
            default -> secondEuropean();
        }
        for (int at = 0; at < TWINS.length(); at += 3) {
            int twin = code(TWINS.charAt(at + 1));
            if (twin != ABSENT) {
                others.append(TWINS.charAt(at)).append((char) twin);
            }
        }
    }

    int code(int codePoint) {
        if (codePoint >= 0 && codePoint < ascii.length) {
            return ascii[codePoint];
        }
        for (int at = 0; at < others.length(); at += 2) {
            if (others.charAt(at) == codePoint) {
                return others.charAt(at + 1);
            }
        }
        return ABSENT;
    }

    /** The code of a similar letter, for a character that is not in the table. */
    int nearest(int codePoint) {
        if (codePoint == Cell.DRAWING || !Character.isValidCodePoint(codePoint)) {
            return ABSENT;
        }
        int base = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
                .codePointAt(0);
        if (base != ' ' && code(base) != ABSENT) {
            return code(base);
        }
        for (int at = 0; at < NEAREST.length(); at += 3) {
            if (NEAREST.charAt(at) == base) {
                return code(NEAREST.charAt(at + 1));
            }
        }
        return ABSENT;
    }

    private void japanese() {
        yenAndArrows();
        putRange(0x10, 0x05D0, 0x05DF);
        putRange(0x80, 0x05E0, 0x05EA);
        putRange(0xA1, 0xFF61, 0xFF9F);
        put(0xA5, "·");
        put(0xDF, "°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █");
    }

    private void firstEuropean() {
        yenAndArrows();
        put(0x80, "ÛÙÚÜûùúÔÒÓºôòóö¿ÊÈÉËêèéë Ä âàáä ªîìíï¡Ññ       Æ");
        put(0xB0, "§±ĳ↑↓↵ƒ£    ¶½⅓¼øĿÐßç ¤ µØÿÃ¢ãÕõ˙¨° ´~÷«»ŀ\\×®© ≡α");
        put(0xF2, "θ∞Ω");
        put(0xFF, "█");
    }

    private void russian() {
        "\\{|}~".chars().forEach(lacking -> ascii[lacking] = ABSENT);
        put(0x7E, "↵");
        putRange(0x10, 0xC0, 0xCF);
        putRange(0x80, 0xD0, 0xEF);
        put(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£");
        put(0xD9, "↑↓    ·ДЦЩдфцщ´¨˜éçĳ   ¼⅓½¾");
        put(0xFD, "§¶█");
    }

    private void secondEuropean() {
        put(0x10, "±≡        ≈   ²³");
        put(0x7F, "ΔÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø");
        put(0xB0, "˙¨° ´½¼×÷≤≥«»≠√‾⌠⌡∞ ↵↑↓→←┌┐└┘·®©");
        put(0xD0, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀");
    }

    private void yenAndArrows() {
        ascii['\\'] = ABSENT;
        ascii['~'] = ABSENT;
        put(0x5C, "¥");
        put(0x7E, "→←");
    }

    /** Characters at consecutive codes; a blank skips one. */
    private void put(int firstCode, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            char character = characters.charAt(i);
            if (character >= ascii.length) {
                others.append(character).append((char) (firstCode + i));
            } else if (character != ' ') {
                ascii[character] = firstCode + i;
            }
        }
    }

    private void putRange(int firstCode, int first, int last) {
        put(
                firstCode,
                IntStream.rangeClosed(first, last).mapToObj(Character::toString).collect(Collectors.joining()));
    }
}
