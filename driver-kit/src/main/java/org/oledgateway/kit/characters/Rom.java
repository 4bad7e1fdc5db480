package org.oledgateway.kit.characters;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oledgateway.display.Cell;

/** A chip's table of characters. It starts as printable ASCII, and a driver adds and removes what differs. */
public final class Rom {
    /** In place of a code, for a character that the table lacks. */
    public static final int ABSENT = -1;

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

    public Rom() {
        Arrays.setAll(ascii, code -> code >= ' ' && code <= '~' ? code : ABSENT);
    }

    /** Removes these characters of ASCII. */
    public void lack(String characters) {
        characters.chars().forEach(lacking -> ascii[lacking] = ABSENT);
    }

    /** Characters at consecutive codes; a blank skips one. */
    public void put(int firstCode, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            char character = characters.charAt(i);
            if (character >= ascii.length) {
                others.append(character).append((char) (firstCode + i));
            } else if (character != ' ') {
                ascii[character] = firstCode + i;
            }
        }
    }

    /** The code points from {@code first} to {@code last}, at consecutive codes. */
    public void putRange(int firstCode, int first, int last) {
        put(
                firstCode,
                IntStream.rangeClosed(first, last).mapToObj(Character::toString).collect(Collectors.joining()));
    }

    /** The code of a character, or of one that looks the same. */
    public int code(int codePoint) {
        int code = ownCode(codePoint);
        for (int at = 0; code == ABSENT && at < TWINS.length(); at += 3) {
            code = TWINS.charAt(at) == codePoint ? ownCode(TWINS.charAt(at + 1)) : ABSENT;
        }
        return code;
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

    private int ownCode(int codePoint) {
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
}
