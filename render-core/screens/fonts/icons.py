"""The icons: small ones dot by dot from icons.txt, larger ones from outlines.

icons.txt has each icon 7 high, 9 high and for a character cell, in the order of Icons.java. In a gauge, a digit is a dot
that is lit from that level up.
"""

import math
from pathlib import Path

from PIL import Image, ImageDraw

from shapes import drawn, from_image, moved

FIRST = 0x10FF00
FIRST_GAUGE = 0x10FF40
GAUGES = ["battery", "signal", "wifi", "thermometer", "drop"]
LEVELS = 8
ZOOM = 8
DRAWINGS = {name: rows for name, *rows in
            (icon.splitlines() for icon in Path(__file__).with_name("icons.txt").read_text().split("\n\n"))}


def small(name, column, level):
    """A plain icon has the level None."""
    rows = [row.split() for row in DRAWINGS[name]]
    rows = [row[column] for row in rows[:7]] + [row[0] for row in rows[7:] if column == 1]
    level = {"thermometer": 4}.get(name, LEVELS) if level is None else level
    return drawn(0, *("".join("#" if dot.isdigit() and int(dot) <= level else dot for dot in row) for row in rows))


class Sketch:
    """Draws in hundredths of the icon's height, with straight edges on whole pixels."""

    def __init__(self, height):
        self.height = height
        self.image = Image.new("L", (2 * height * ZOOM, height * ZOOM))
        self.pen = ImageDraw.Draw(self.image)
        self.stroke = max(1, round(height / 8)) * 100 / height

    def at(self, *lengths):
        return [length * self.height * ZOOM / 100 for length in lengths]

    def box(self, left, top, right, bottom, ink=255):
        x, y, width, height = (round(length * self.height / 100) for length in (left, top, right - left, bottom - top))
        if width > 0 and height > 0:
            self.pen.rectangle([x * ZOOM, y * ZOOM, (x + width) * ZOOM - 1, (y + height) * ZOOM - 1], ink)

    def post(self, x, top, bottom, ink=255):
        self.box(x - self.stroke / 2, top, x + self.stroke / 2, bottom, ink)

    def disc(self, x, y, radius, ink=255):
        self.pen.ellipse(self.at(x - radius, y - radius, x + radius, y + radius), ink)

    def polygon(self, *corners, ink=255):
        self.pen.polygon(self.at(*corners), ink)

    def line(self, *corners):
        self.pen.line(self.at(*corners), 255, round(self.at(18)[0]), "curve")

    def arc(self, x, y, radius, start, end):
        self.pen.arc(self.at(x - radius, y - radius, x + radius, y + radius), start, end, 255,
                     round(self.at(max(13, self.stroke))[0]))


def outline(s, name, share):
    t = s.stroke
    match name:
        case "ok":
            s.line(6, 52, 36, 82, 96, 16)
        case "error":
            s.line(10, 10, 90, 90)
            s.line(90, 10, 10, 90)
        case "warning":
            s.polygon(50, 0, 104, 100, -4, 100)
            s.post(50, 36, 68, 0)
            s.post(50, 90 - t, 90, 0)
        case "up":
            s.polygon(50, 0, 100, 55, 0, 55)
            s.box(33, 50, 67, 100)
        case "down":
            s.polygon(50, 100, 100, 45, 0, 45)
            s.box(33, 0, 67, 50)
        case "clock":
            s.arc(50, 50, 50, 0, 360)
            s.post(50, 24, 50 + t / 2)
            s.box(50, 50 - t / 2, 74, 50 + t / 2)
        case "network":
            for x, y in (33, 0), (0, 68), (66, 68):
                s.box(x, y, x + 34, y + 32)
            s.post(50, 30, 50)
            s.box(17 - t / 2, 50 - t / 2, 83 + t / 2, 50 + t / 2)
            s.post(17, 50, 70)
            s.post(83, 50, 70)
        case "signal":
            bar = round(s.height / 5.5) * 100 / s.height
            for i in range(4):
                s.box(i * (bar + t), 75 - 25 * i if share * LEVELS > 2 * i else 100 - t, i * (bar + t) + bar, 100)
        case "cloud":
            for x, y, radius in (26, 70, 26), (62, 46, 36), (102, 72, 24):
                s.disc(x, y, radius)
            s.box(26, 60, 102, 96)
        case "chip":
            for at in 31, 69:
                s.post(at, 0, 100)
                s.box(0, at - t / 2, 100, at + t / 2)
            s.box(12, 12, 88, 88)
            s.box(12 + t, 12 + t, 88 - t, 88 - t, 0)
            s.box(37, 37, 63, 63)
        case "thermometer":
            s.disc(30, 14, 1.5 * t)
            s.box(30 - 1.5 * t, 14, 30 + 1.5 * t, 70)
            s.disc(30, 73, 27)
            s.post(30, 10, 62 - 52 * share, 0)
        case "flame":
            s.disc(38, 63, 37)
            s.polygon(36, 0, 60, 36, 68, 22, 75, 60, 2, 56, 26, 22)
            s.disc(38, 84, 15, 0)
            s.polygon(40, 52, 53, 82, 23, 82, ink=0)
        case "drop":
            s.disc(36, 64, 36)
            s.polygon(36, 0, 66, 44, 6, 44)
            full = s.image.copy()
            s.disc(36, 64, 36 - t, 0)
            s.polygon(36, 1.8 * t, 66 - t, 44 + t / 2, 6 + t, 44 + t / 2, ink=0)
            water = (0, round(s.at(100 - t - (100 - 2.8 * t) * share)[0]), *full.size)
            s.image.paste(full.crop(water), water)
        case "bolt":
            s.polygon(50, 0, 0, 58, 28, 58, 18, 100, 68, 40, 40, 40)
        case "battery":
            gap = max(1, s.height // 12) * 100 / s.height
            top, wide = gap, round(1.4 * s.height) * 100 / s.height
            s.box(0, top, wide, 100 - top)
            s.box(t, top + t, wide - t, 100 - top - t, 0)
            s.box(wide, 35, wide + t, 65)
            s.box(t + gap, top + t + gap, t + gap + share * (wide - 2 * (t + gap)), 100 - top - t - gap)
        case "lock":
            s.arc(41, 30, 30, 180, 360)
            s.box(11, 28, 11 + max(13, t), 46)
            s.box(71 - max(13, t), 28, 71, 46)
            s.box(0, 44, 82, 100)
            s.post(41, 62, 82, 0)
        case "wifi":
            s.disc(68, 89, 11)
            for i in range(3):
                if share * LEVELS >= 2 * i + 2:
                    s.arc(68, 96, 42 + 27 * i, 225, 315)
                elif i == 2:  # dotted, so that a weak signal still has the sign's shape
                    for start in range(225, 315, 20):
                        s.arc(68, 96, 96, start, start + 10)
        case "ethernet":
            s.box(0, 0, 100, 74)
            s.box(22, 70, 78, 100)
            s.box(t, t, 100 - t, 74 - t, 0)
            s.box(22 + t, 60, 78 - t, 100 - t, 0)
            for x in 50 - 2 * t, 50, 50 + 2 * t:
                s.post(x, t, 40)
        case "sun":
            s.disc(50, 50, 25)
            for turn in range(8):
                x, y = math.cos(turn * math.pi / 4), math.sin(turn * math.pi / 4)
                s.pen.line(s.at(50 + 35 * x, 50 + 35 * y, 50 + 51 * x, 50 + 51 * y), 255, round(s.at(max(11, t))[0]))
        case "plug":
            s.post(23, 0, 30)
            s.post(59, 0, 30)
            s.box(0, 26, 82, 26 + t)
            s.polygon(9, 30, 73, 30, 73, 60, 53, 80, 29, 80, 9, 60)
            s.post(41, 76, 100)
        case "fan":
            for turn in range(4):
                x, y = math.cos(turn * math.pi / 2), math.sin(turn * math.pi / 2)
                s.disc(50 + 32 * x + 11 * y, 50 + 32 * y - 11 * x, 18)
                s.polygon(50 - 5 * y, 50 + 5 * x, 50 + 32 * x - 6 * y, 50 + 32 * y + 6 * x,
                          50 + 20 * x + 22 * y, 50 + 20 * y - 22 * x)
            s.disc(50, 50, 10)
        case "bell":
            s.disc(50, 8, 8)
            s.disc(50, 40, 31)
            s.polygon(19, 40, 81, 40, 83, 62, 98, 80, 2, 80, 17, 62)
            s.box(37, 89, 63, 100)
        case "power":
            s.arc(50, 54, 46, 305, 235)
            s.post(50, 0, 54)


def large(name, height, level):
    sketch = Sketch(height)
    outline(sketch, name, {"thermometer": 0.5}.get(name, 1) if level is None else level / LEVELS)
    return from_image(sketch.image.reduce(ZOOM), height, smooth=height > 12)


def icons(draw, bottom=0):
    """All icons and the levels of all gauges, by character; `draw` takes a name and a level."""
    shapes = {FIRST + i: draw(name, None) for i, name in enumerate(DRAWINGS)}
    shapes |= {FIRST_GAUGE + 16 * i + level: draw(name, level)
               for i, name in enumerate(GAUGES) for level in range(LEVELS + 1)}
    return {chr(code): moved(shape, 0, bottom) for code, shape in shapes.items()}
