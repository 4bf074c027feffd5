# SPDX-License-Identifier: GPL-2.0
"""A display's backlight, whichever of the kernel's classes holds it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ._device import Device, UnsupportedError, read, write

BACKLIGHTS = Path("/sys/class/backlight")


def most(lamp: Path) -> int:
    return int(read(lamp / "max_brightness"))


def find_external(sysfs: Path) -> list[Path]:
    """Find the other driver's backlight that the display's node points to."""
    wanted = sysfs / "device/of_node/backlight"
    if not wanted.exists():
        return []
    return [phandle.parents[2] for phandle in BACKLIGHTS.glob("*/device/of_node/phandle")
            if phandle.read_bytes() == wanted.read_bytes()]


class Light:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._name = device.sysfs.name
        self._led = Path(f"/sys/class/leds/{self._name}:rgb:backlight")
        lamps = [self._led, *find_external(device.sysfs), BACKLIGHTS / self._name]
        self._lamps = [lamp for lamp in lamps if lamp.exists()]
        self._dimmer = next((lamp for lamp in self._lamps if most(lamp) > 1), None)
        self._has_colour = self._led in self._lamps
        self.dims_colours = self._dimmer == self._led

    @property
    def on(self) -> bool:
        switches = [lamp for lamp in self._lamps if lamp != self._led]
        return bool(switches) and all(
            read(lamp / "bl_power") == "0" and read(lamp / "actual_brightness") != "0"
            for lamp in switches)

    def switch(self, on: bool) -> None:
        if on and self._dimmer and not self.level:
            write(self._dimmer / "brightness", most(self._dimmer))
        self._device.send(b"\x1b[L+" if on else b"\x1b[L-")

    @property
    def level(self) -> float:
        if not self._dimmer:
            return 1.0
        return int(read(self._dimmer / "brightness")) / most(self._dimmer)

    def dim(self, level: float) -> None:
        if not 0 <= level <= 1:
            raise ValueError(f"a brightness is from 0 to 1, not {level}")
        if level and self._dimmer:
            write(self._dimmer / "brightness", max(1, round(level * most(self._dimmer))))
        elif 0 < level < 1:
            raise UnsupportedError(f"{self._name} has no backlight that can be dimmed")
        self.switch(level > 0)

    def _intensities(self) -> Path:
        if not self._has_colour:
            raise UnsupportedError(f"{self._name} has no colour backlight")
        return self._led / "multi_intensity"

    @property
    def colour(self) -> tuple[int, int, int]:
        red, green, blue = (min(255, int(word) * 255 // most(self._led))
                            for word in read(self._intensities()).split())
        return red, green, blue

    def paint(self, colour: Sequence[int]) -> None:
        if len(colour) != 3 or not all(0 <= part <= 255 for part in colour):
            raise ValueError(f"a colour is red, green and blue from 0 to 255, not {colour!r}")
        path = self._intensities()
        # Black is off, so that switching on brings the last colour back.
        if any(colour):
            # LEDs that cannot be dimmed show the hue of a dark colour.
            scale = most(self._led) / 255 if self.dims_colours else 1 / max(colour)
            write(path, " ".join(str(int(part * scale + 0.5)) for part in colour))
        # A light that is on already is left alone, since switching restarts its timeout.
        if not any(colour) or not self._switched_on():
            self.switch(any(colour))

    def _switched_on(self) -> bool:
        own = BACKLIGHTS / self._name
        return own.exists() and read(own / "bl_power") == "0" and all(
            read(lamp / "brightness") != "0" for lamp in self._lamps)
