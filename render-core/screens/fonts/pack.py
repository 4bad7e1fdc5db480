"""Turns the fonts in the current folder into the files that GlyphTable reads.

Usage: pack.py FOLDER_OF_RENDER_CORE_FONTS FOLDER_OF_CJK_FONTS
"""

import struct
import sys
import unicodedata
import zlib
from functools import cache
from pathlib import Path

from icons import FIRST_GAUGE, LEVELS, icons, large, small
from shapes import FULL, drawn, extent, fitted, flush, from_bdf, from_outlines, moved, size, solid, squeezed


def characters(*ranges):
    return [chr(code) for first, last in ranges for code in range(first, last + 1)]


DIGITS = "0123456789"
VIETNAMESE = characters((0x1A0, 0x1A1), (0x1AF, 0x1B0), (0x1EA0, 0x1EF9))
KATAKANA = characters((0x3001, 0x3002), (0x300C, 0x300D), (0x30A1, 0x30FC), (0xFF61, 0xFF9F))
WANTED = VIETNAMESE + KATAKANA + characters(
    (0x21, 0x7E), (0xA1, 0x17F), (0x218, 0x21B), (0x384, 0x3CE), (0x400, 0x45F), (0x490, 0x491), (0x5BE, 0x5BE),
    (0x5D0, 0x5F4), (0x2010, 0x2026), (0x2030, 0x2033), (0x2039, 0x203A), (0x2070, 0x2089), (0x20A9, 0x20AC),
    (0x2122, 0x2122), (0x2190, 0x2199), (0x2212, 0x2212), (0x221A, 0x221E), (0x2248, 0x2248), (0x2260, 0x2265),
    (0x2588, 0x2588), (0x25A0, 0x25A1), (0x25B2, 0x25B2), (0x25B6, 0x25B6), (0x25BC, 0x25BC), (0x25C0, 0x25C0),
    (0x25CB, 0x25CB), (0x25CF, 0x25CF), (0x2713, 0x2713), (0xFFFD, 0xFFFD))
CJK = characters((0x2460, 0x2473), (0x3001, 0x30FF), (0x3105, 0x318E), (0x4E00, 0x9FFF), (0xAC00, 0xD7A3))


@cache
def read(name):
    return {char: flush(shape) for char, shape in from_bdf(name, WANTED).items()}


def only(shapes, keep):
    return {char: shape for char, shape in shapes.items() if keep(char, shape)}


def punctuation(colon, thick=1):
    """Plain square stops: those of the fixed fonts are crosses that fill a cell."""
    dot = solid((x, y) for x in range(thick) for y in range(thick))
    comma = moved(dot, 1, 0) | solid([(0, -1)]) | moved(dot, 1, 1)
    return {".": dot, ",": comma, ":": moved(dot, 0, 1) | moved(dot, 0, colon), ";": comma | moved(dot, 1, colon),
            "…": drawn(0, "#.#.#")}


def zero(width, height):
    """The plain oval that the large sizes have."""
    end = "." + "#" * (width - 2)
    return {"0": drawn(0, end, *["#" + "." * (width - 2) + "#"] * (height - 2), end)}


def pointers(half, bottom):
    right = solid((x, bottom + half + y) for x in range(half + 1) for y in range(x - half, half - x + 1))
    return {"▶": right, "◀": solid((half - x, y) for x, y in right)}


def with_wider_o(shapes):
    """Tells the letter O from a zero of the same shape."""
    if shapes["O"] != shapes["0"]:
        return shapes
    wider = {char: solid((x + step, y) for x, y in shape for step in (0, 1) if x == 2 or step == (x > 2))
             for char, shape in shapes.items() if unicodedata.normalize("NFD", char)[0] == "O"}
    return shapes | wider


def packed_glyph(shape, advance, left):
    width, (low, high), first = size(shape, 0), extent(shape, 1), extent(shape, 0)[0]
    depth = 1 if set(shape.values()) == {FULL} else 4
    packed = struct.pack(">BbbBBB", advance, left, high + 1, width, high - low + 1, depth)
    length = (width * depth + 7) // 8
    for y in range(high, low - 1, -1):
        row = sum(shape.get((first + x, y), 0) >> (4 - depth) << (8 * length - depth * (x + 1)) for x in range(width))
        packed += row.to_bytes(length, "big")
    return packed


def save(file, metrics, glyphs):
    pages = {}
    for char, packed in sorted(glyphs.items()):
        offsets, data = pages.setdefault(ord(char) >> 8, ([0] * 256, bytearray()))
        offsets[ord(char) & 0xFF] = 1024 + len(data)
        data += packed
    deflated = {number: zlib.compress(struct.pack(">256I", *offsets) + data, 9)
                for number, (offsets, data) in pages.items()}
    directory = b"".join(struct.pack(">HI", number, len(page)) for number, page in deflated.items())
    file.write_bytes(struct.pack(">4BH", *metrics, len(pages)) + directory + b"".join(deflated.values()))


def write(name, ascent, descent, spacing, space, sources, cell=False):
    """The first source that has a character gives it. Digits share one width, so that numbers stand still."""
    shapes = {char: flush(shape) for source in reversed(sources) for char, shape in source.items()}
    shapes = shapes if cell else with_wider_o(shapes)
    digit_width, digit_height = max(size(shapes[char], 0) for char in DIGITS), extent(shapes["7"], 1)[1] + 1
    for char in DIGITS:
        shapes[char] = {(x, y): cover for (x, y), cover in shapes[char].items() if 0 <= y < digit_height}
    glyphs = {" ": struct.pack(">BbbBBB", space, 0, 0, 0, 0, 1)}
    for char, shape in shapes.items():
        shape = fitted(squeezed(shape, 0, 5) if cell else shape, ascent, descent)
        room = 5 if cell else digit_width if char in DIGITS else size(shape, 0)
        if ord(char) >= FIRST_GAUGE and not cell:
            room = size(shapes[chr(ord(char) & ~15 | LEVELS)], 0)
        left = (max(size(shape, 0), digit_width) - size(shape, 0)) // 2 if cell else (room - size(shape, 0)) // 2
        glyphs[char] = packed_glyph(shape, room + spacing, left)
    save(Path(sys.argv[1], name + ".font"), (ascent, descent, digit_height, spacing), glyphs)


def write_bold(height, ascent, spacing, icon_height):
    smooth = height > 14
    roboto = from_outlines("RobotoCondensed-Bold.ttf", height, WANTED, smooth)
    rest = from_outlines("DejaVuSansCondensed-Bold.ttf", height, [c for c in WANTED if c not in roboto], smooth)
    digit_height = extent(roboto["7"], 1)[1] + 1
    half = digit_height * 2 // 5
    write(str(height), ascent, height - ascent, spacing, height // 4 + 1, [
        only(punctuation(6, 2), lambda char, _: char in ".:" and not smooth),
        pointers(half, (digit_height - 2 * half) // 2), roboto, rest,
        icons(lambda name, level: large(name, icon_height, level), (digit_height - icon_height + 1) // 2)])


def write_cjk(name, ascent, descent, shapes, width):
    """Ideographs keep their place in a square, and all stand alike on the line."""
    rise = ascent - 1 - extent(shapes["国"], 1)[1]
    glyphs = {}
    for char, shape in shapes.items():
        shape = fitted(moved(shape, 0, rise), ascent, descent)
        left = max(0, extent(shape, 0)[0])
        glyphs[char] = packed_glyph(shape, max(width, left + size(shape, 0)) + 1, left)
    save(Path(sys.argv[2], name + ".font"), (ascent, descent, ascent, 1), glyphs)


def main():
    wide_letters = only(read("6x9"), lambda char, _: char in "MWmwTVYv%ЖМФШЩЮжмфшщюΜΤΦΨω")
    open_g = {"g": drawn(-1, ".###", "#..#", ".###", "...#", ".##.")}  # that of 5x7 reads as a z
    percent = {"%": drawn(0, "##..#", "##.#.", "..#..", "..#..", ".#.##", "#..##")}  # above the baseline
    seven = [punctuation(4), zero(4, 6), pointers(2, 0), open_g, percent, wide_letters, read("5x7"), read("Galmuri7")]
    like_a_rom = only(read("6x10"), lambda _, s: size(s, 0) <= 5 and size(s, 1) <= 8 and extent(s, 1)[1] < 7)
    cell_icons = icons(lambda name, level: small(name, 2, level))
    # Squeezing would treat a gauge's levels differently.
    icons6 = cell_icons | {char: {dot: FULL for dot in shape if dot[1] < 6}
                           for char, shape in cell_icons.items() if ord(char) >= FIRST_GAUGE}
    icons7 = icons(lambda name, level: small(name, 0, level))

    write("cell", 7, 1, 0, 5, [punctuation(4, 2), pointers(3, 0), like_a_rom, read("5x8"), read("Galmuri7"), cell_icons], cell=True)
    write("glass", 7, 1, 0, 5, [{char: moved(fitted(shape, 6, 1), 0, 1) for char, shape in source.items()}
                                for source in seven] + [cell_icons], cell=True)
    write("6", 5, 1, 1, 2, [punctuation(3), pointers(2, 0), read("4x6"), read("5x7"), read("Galmuri7"), icons6])
    write("7", 6, 1, 1, 3, [*seven, icons7])
    write("9", 8, 1, 1, 3, [punctuation(4), pointers(2, 1), only(read("Galmuri7"), lambda _, s: size(s, 1) <= 9),
                            read("6x10"), read("Galmuri7"), icons7])
    write("10", 8, 2, 1, 3, [punctuation(4), zero(5, 7), pointers(2, 1), read("6x10"), read("Galmuri7"), icons7])
    write("12", 10, 2, 1, 4, [
        only(read("6x13"), lambda char, _: char in "14"), {"…": drawn(0, "#.#.#")}, pointers(3, 1),
        only(read("Galmuri11"), lambda char, _: char in KATAKANA), read("Galmuri9"), read("6x13"),
        icons(lambda name, level: small(name, 1, level))])
    write_bold(14, 12, 1, 11)
    write_bold(20, 17, 1, 15)
    write_bold(24, 20, 2, 19)
    write_bold(32, 27, 2, 25)
    write_bold(48, 40, 3, 37)

    write_cjk("cjk-8", 7, 0, from_bdf("Galmuri7", CJK), 7)
    write_cjk("cjk-12", 10, 1, from_outlines("fusion-pixel.woff", 12, CJK, smooth=False), 11)


main()
