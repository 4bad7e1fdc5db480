"""Prints luma.oled's version and the microseconds that its display() takes a frame, on a bus that does nothing.

The arguments are luma's name of the chip and a file of frames, a grey byte for each pixel.
"""

import statistics
import sys
import time
from pathlib import Path

import luma.oled
import luma.oled.device
from PIL import Image


class SilentBus:
    def command(self, *codes):
        pass

    def data(self, values):
        pass

    def cleanup(self):
        pass


def mean_micros(device, images):
    start = time.perf_counter()
    for image in images:
        device.display(image)
    return (time.perf_counter() - start) * 1e6 / len(images)


def main(chip, file):
    device = getattr(luma.oled.device, chip)(SilentBus())
    greys, size = Path(file).read_bytes(), device.width * device.height
    images = [
        Image.frombytes("L", device.size, greys[start : start + size]).convert(device.mode)
        for start in range(0, len(greys), size)
    ]
    mean_micros(device, images)
    print(luma.oled.__version__, statistics.median(mean_micros(device, images) for _ in range(7)))


main(*sys.argv[1:])
