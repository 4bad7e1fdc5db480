"""Reads, draws and changes shapes.

A shape maps each dot (x, y) to its coverage, from 1 to FULL. A panel without greys lights the dots from HALF up. The row
y = 0 stands on the baseline, and y grows upwards.
"""

import re
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

FULL = 15
HALF = 8
GLYPH = re.compile(r"ENCODING (\d+)\n.*?BBX (\S+) (\S+) (\S+) (\S+)\s*BITMAP(.*?)ENDCHAR", re.S)


def solid(dots):
    return dict.fromkeys(dots, FULL)


def drawn(bottom, *rows):
    return solid((x, bottom + y) for y, row in enumerate(reversed(rows)) for x, dot in enumerate(row) if dot == "#")


def moved(shape, right, up):
    return {(x + right, y + up): cover for (x, y), cover in shape.items()}


def extent(shape, axis):
    return min(dot[axis] for dot in shape), max(dot[axis] for dot in shape)


def size(shape, axis):
    low, high = extent(shape, axis)
    return high - low + 1


def flush(shape):
    return moved(shape, -extent(shape, 0)[0], 0)


def squeezed(shape, axis, most):
    """Merges the two neighbouring rows or columns that are most alike until the shape is small enough."""
    while size(shape, axis) > most:
        lines = {at: set() for at in range(extent(shape, axis)[0], extent(shape, axis)[1] + 1)}
        for dot, cover in shape.items():
            if cover >= HALF:
                lines[dot[axis]].add(dot[1 - axis])
        cut = min(range(*extent(shape, axis)), key=lambda at: len(lines[at] ^ lines[at + 1]))
        merged = {}
        for (x, y), cover in shape.items():
            dot = x - (axis == 0 and x > cut), y - (axis == 1 and y > cut)
            merged[dot] = max(cover, merged.get(dot, 0))
        shape = merged
    return shape


def fitted(shape, ascent, descent):
    """Within the line. In a small font a letter rather leaves the baseline than loses a row."""
    low, high = extent(shape, 1)
    if ascent >= 10 and low <= 0 <= high:
        above = squeezed({dot: cover for dot, cover in shape.items() if dot[1] >= 0}, 1, ascent)
        below = {dot: cover for dot, cover in shape.items() if dot[1] < 0}
        below = below and squeezed(below, 1, descent)
        shape = above | (below and moved(below, 0, max(0, -descent - extent(below, 1)[0])))
    shape = squeezed(shape, 1, ascent + descent)
    low, high = extent(shape, 1)
    return moved(shape, 0, max(-descent - low, 0) + min(ascent - 1 - high, 0))


def from_image(image, baseline, smooth):
    """Faint dots are left out, so that they do not widen the shape."""
    box = image.getbbox()
    if not box:
        return {}
    width = box[2] - box[0]
    covers = {(box[0] + i % width, baseline - 1 - box[1] - i // width): round(grey / 17)
              for i, grey in enumerate(image.crop(box).tobytes())}
    if smooth:
        return {dot: cover for dot, cover in covers.items() if cover > 1}
    return solid(dot for dot, cover in covers.items() if cover >= HALF)


def from_bdf(name, wanted):
    shapes, wanted = {}, set(wanted)
    for code, *box, bitmap in GLYPH.findall(Path(name + ".bdf").read_text("latin-1")):
        if chr(int(code)) in wanted:
            width, height, _, bottom = map(int, box)
            shape = solid((x, bottom + height - 1 - y) for y, row in enumerate(bitmap.split())
                          for x in range(width) if int(row, 16) >> (4 * len(row) - 1 - x) & 1)
            if shape:
                shapes[chr(int(code))] = shape
    return shapes


def from_outlines(file, em, wanted, smooth):
    font = ImageFont.truetype(file, em, layout_engine=ImageFont.Layout.BASIC)

    def rendered(char, mode):
        image = Image.new("L", (3 * em, 2 * em))
        pen = ImageDraw.Draw(image)
        pen.fontmode = mode
        pen.text((em, em * 3 // 2), char, 255, font, anchor="ls")
        return moved(from_image(image, em * 3 // 2, smooth), -em, 0)

    def shape(char):
        # Rendering without greys decides better which dots are lit, but puts some letters a row too high.
        grey, crisp = rendered(char, "L"), rendered(char, "1")
        lit = [dot for dot, cover in grey.items() if cover >= HALF]
        if not lit or not crisp:
            return grey
        crisp = moved(crisp, extent(lit, 0)[0] - extent(crisp, 0)[0], extent(lit, 1)[0] - extent(crisp, 1)[0])
        if not smooth:
            return crisp
        if len(crisp.keys() ^ set(lit)) > len(lit) // 8 + 1:
            return grey  # hinted so differently that the two would not match
        return ({dot: min(cover, HALF - 1) for dot, cover in grey.items()}
                | {dot: max(grey.get(dot, 0), HALF) for dot in crisp})

    missing = shape("\U0010FFF0")
    return {char: dots for char in wanted if (dots := shape(char)) and dots != missing}
