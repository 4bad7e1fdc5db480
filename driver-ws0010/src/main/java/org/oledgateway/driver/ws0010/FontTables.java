package org.oledgateway.driver.ws0010;

import org.oledgateway.kit.characters.Rom;

/** The chip's four font tables. Codes whose glyph is uncertain, or too tall for the cell, are left out. */
final class FontTables {
    private FontTables() {}

    static Rom rom(int table) {
        var rom = new Rom();
        switch (table) {
            case 0 -> japanese(rom);
            case 1 -> firstEuropean(rom);
            case 2 -> russian(rom);
            default -> secondEuropean(rom);
        }
        return rom;
    }

    private static void japanese(Rom rom) {
        yenAndArrows(rom);
        rom.putRange(0x10, 0x05D0, 0x05DF);
        rom.putRange(0x80, 0x05E0, 0x05EA);
        rom.putRange(0xA1, 0xFF61, 0xFF9F);
        rom.put(0xA5, "·");
        rom.put(0xDF, "°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █");
    }

    private static void firstEuropean(Rom rom) {
        yenAndArrows(rom);
        rom.put(0x80, "ÛÙÚÜûùúÔÒÓºôòóö¿ÊÈÉËêèéë Ä âàáä ªîìíï¡Ññ       Æ");
        rom.put(0xB0, "§±ĳ↑↓↵ƒ£    ¶½⅓¼øĿÐßç ¤ µØÿÃ¢ãÕõ˙¨° ´~÷«»ŀ\\×®© ≡α");
        rom.put(0xF2, "θ∞Ω");
        rom.put(0xFF, "█");
    }

    private static void russian(Rom rom) {
        rom.lack("\\{|}~");
        rom.put(0x7E, "↵");
        rom.putRange(0x10, 0xC0, 0xCF);
        rom.putRange(0x80, 0xD0, 0xEF);
        rom.put(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£");
        rom.put(0xD9, "↑↓    ·ДЦЩдфцщ´¨˜éçĳ   ¼⅓½¾");
        rom.put(0xFD, "§¶█");
    }

    private static void secondEuropean(Rom rom) {
        rom.put(0x10, "±≡        ≈   ²³");
        rom.put(0x7F, "ΔÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø");
        rom.put(0xB0, "˙¨° ´½¼×÷≤≥«»≠√‾⌠⌡∞ ↵↑↓→←┌┐└┘·®©");
        rom.put(0xD0, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀");
    }

    private static void yenAndArrows(Rom rom) {
        rom.lack("\\~");
        rom.put(0x5C, "¥");
        rom.put(0x7E, "→←");
    }
}
