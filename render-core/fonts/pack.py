"""Turns the BDF files in the current folder into the fonts that GlyphTable reads, in the folder given.

A shape is a set of dots (x, y), where y = 0 is the row that stands on the baseline and y grows upwards.
"""

import re
import struct
import sys
from functools import cache
from pathlib import Path

RANGES = [(0x21, 0x7E), (0xA1, 0x17F), (0x218, 0x21B), (0x384, 0x3CE), (0x400, 0x45F), (0x490, 0x491),
          (0x2010, 0x2026), (0x2030, 0x2030), (0x2070, 0x2089), (0x20AC, 0x20AC), (0x2122, 0x2122), (0x2190, 0x2199),
          (0x2212, 0x2212), (0x221A, 0x221E), (0x2248, 0x2248), (0x2260, 0x2265), (0x2588, 0x2588), (0x25A0, 0x25A1),
          (0x25B2, 0x25B2), (0x25B6, 0x25B6), (0x25BC, 0x25BC), (0x25C0, 0x25C0), (0x25CB, 0x25CB), (0x25CF, 0x25CF),
          (0x2713, 0x2713), (0x3001, 0x3002), (0x300C, 0x300D), (0x30A1, 0x30FC), (0xFF61, 0xFF9F), (0xFFFD, 0xFFFD)]
WANTED = [chr(code) for first, last in RANGES for code in range(first, last + 1)]
GLYPH = re.compile(r"ENCODING (\d+)\n.*?BBX (\S+) (\S+) (\S+) (\S+)\s*BITMAP(.*?)ENDCHAR", re.S)


@cache
def read(name):
    shapes, wanted = {}, set(WANTED)
    for code, *box, bitmap in GLYPH.findall(Path(name + ".bdf").read_text("latin-1")):
        if chr(int(code)) in wanted:
            width, height, _, bottom = map(int, box)
            dots = {(x, bottom + height - 1 - y) for y, row in enumerate(bitmap.split())
                    for x in range(width) if int(row, 16) >> (4 * len(row) - 1 - x) & 1}
            if dots:
                shapes[chr(int(code))] = moved(dots, -min(x for x, _ in dots), 0)
    return shapes


def moved(dots, right, up):
    return {(x + right, y + up) for x, y in dots}


def extent(dots, axis):
    return min(dot[axis] for dot in dots), max(dot[axis] for dot in dots)


def size(dots, axis):
    low, high = extent(dots, axis)
    return high - low + 1


def squeezed(dots, axis, most):
    """Merges the two neighbouring rows or columns that are most alike until the shape is small enough."""
    while size(dots, axis) > most:
        def line(at):
            return {dot[1 - axis] for dot in dots if dot[axis] == at}
        cut = min(range(*extent(dots, axis)), key=lambda at: len(line(at) ^ line(at + 1)))
        dots = {(x - (axis == 0 and x > cut), y - (axis == 1 and y > cut)) for x, y in dots}
    return dots


def fitted(dots, ascent, descent):
    dots = squeezed(dots, 1, ascent + descent)
    low, high = extent(dots, 1)
    return moved(dots, 0, max(-descent - low, 0) + min(ascent - 1 - high, 0))


def doubled(dots):
    """Twice the size, with the steps of slopes and curves filled in."""
    large = {(2 * x + i, 2 * y + j) for x, y in dots for i in (0, 1) for j in (0, 1)}
    for x, y in dots:
        for i in (-1, 1):
            for j in (-1, 1):
                if (x + i, y + j) in dots and (x + i, y) not in dots and (x + 2 * i, y) not in dots \
                        and (x + i, y - j) not in dots:
                    large.add((2 * (x + i) + (i < 0), 2 * y + (j > 0)))
    return large


def only(shapes, keep):
    return {char: dots for char, dots in shapes.items() if keep(char, dots)}


def punctuation(colon, thick=1):
    """Plain square stops: those of the fixed fonts are crosses that fill a cell."""
    dot = {(x, y) for x in range(thick) for y in range(thick)}
    comma = moved(dot, 1, 0) | {(0, -1)} | moved(dot, 1, 1)
    return {".": dot, ",": comma, ":": moved(dot, 0, 1) | moved(dot, 0, colon), ";": comma | moved(dot, 1, colon)}


def drawn(bottom, *rows):
    return {(x, bottom + y) for y, row in enumerate(reversed(rows)) for x, dot in enumerate(row) if dot == "#"}


def write(name, ascent, descent, spacing, space, sources, cell=False):
    """The first source that has a character gives it. Digits share one width, so that numbers stand still."""
    shapes = {char: dots for source in reversed(sources) for char, dots in source.items()}
    digit = max(size(shapes[char], 0) for char in "0123456789")
    packed = struct.pack(">4B", ascent, descent, extent(shapes["0"], 1)[1] + 1, spacing)
    packed += struct.pack(">iBbbBB", ord(" "), space, 0, 0, 0, 0)
    for char, dots in sorted(shapes.items()):
        dots = fitted(squeezed(dots, 0, 5) if cell else dots, ascent, descent)
        width, (low, high) = size(dots, 0), extent(dots, 1)
        room = max(width, digit) if cell or char in "0123456789" else width
        packed += struct.pack(">iBbbBB", ord(char), room + spacing, (room - width) // 2, high + 1, width, high - low + 1)
        length = (width + 7) // 8
        for y in range(high, low - 1, -1):
            packed += sum(1 << (8 * length - 1 - x) for x in range(width) if (x, y) in dots).to_bytes(length, "big")
    Path(sys.argv[1], name + ".font").write_bytes(packed)


wide_letters = only(read("6x9"), lambda char, _: char in "MWmwTVYv%ЖМФШЩЮжмфшщюΜΤΦΨω")
open_g = {"g": drawn(-1, ".###", "#..#", ".###", "...#", ".##.")}  # that of 5x7 reads as a z
seven = [punctuation(4), open_g, wide_letters, read("5x7"), read("Galmuri7")]
like_a_rom = only(read("6x10"), lambda _, dots: size(dots, 0) <= 5 and size(dots, 1) <= 8 and extent(dots, 1)[1] < 7)

write("cell", 7, 1, 0, 5, [punctuation(4, 2), like_a_rom, read("5x8"), read("Galmuri7")], cell=True)
write("glass", 7, 1, 0, 5, [{char: moved(fitted(dots, 6, 1), 0, 1) for char, dots in source.items()}
                            for source in seven], cell=True)
write("6", 5, 1, 1, 2, [punctuation(3), read("4x6"), read("5x7"), read("Galmuri7")])
write("7", 6, 1, 1, 3, seven)
write("9", 8, 1, 1, 3, [only(read("Galmuri7"), lambda _, dots: size(dots, 1) <= 9), read("6x10")])
write("10", 8, 2, 1, 3, [punctuation(4), read("6x10"), read("Galmuri7")])
write("12", 10, 2, 1, 4, [only(read("6x13"), lambda char, _: char in "14"), read("Galmuri9"), read("6x10")])
write("14", 12, 2, 1, 5, [read("ter-u14b"), read("Galmuri11")])
write("20", 16, 4, 1, 6, [read("ter-u20b")])
write("24", 19, 5, 2, 7, [read("ter-u24b")])
write("32", 25, 7, 2, 9, [read("ter-u32b")])
write("48", 38, 10, 3, 12, [{char: doubled(dots) for char, dots in read("ter-u24b").items() if char <= "°"}])
