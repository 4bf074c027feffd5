# SPDX-License-Identifier: GPL-2.0
"""A board's keys, from its input device."""

from __future__ import annotations

import fcntl
import select
import struct
import time
from collections.abc import Iterator
from io import FileIO
from pathlib import Path

from ._device import Device, UnsupportedError, explained

# struct input_event: the time, the type, the code and the value
EVENT = struct.Struct("llHHi")
EV_KEY = 1
KEY_BYTES = 96
EVIOCGKEY = 0x80004518 | KEY_BYTES << 16

# These are the names that lcdctl prints.
NAMES = {
    544: "up", 545: "down", 546: "left", 547: "right", 314: "select",
    103: "up", 108: "down", 105: "left", 106: "right", 353: "select",
    28: "enter", 1: "esc", 352: "ok", 158: "back", 139: "menu", 116: "power",
    **{256 + number: f"button{number}" for number in range(10)},
}


def name_of(code: int) -> str:
    return NAMES.get(code, f"code{code}")


class Keys:
    """The input device is opened at its first use, because the driver polls while it is open."""

    def __init__(self, device: Device) -> None:
        self._sysfs = device.sysfs
        self._files: dict[str, FileIO] = {}

    def _open(self, purpose: str) -> FileIO:
        """Each purpose has its own file, since asking for the state drops queued presses."""
        if purpose not in self._files:
            inputs = self._sysfs / "device/input"
            if not inputs.exists():
                raise UnsupportedError(f"{self._sysfs.name} has no keys")
            event = next(inputs.glob("input*/event*"), None)
            if not event:
                raise UnsupportedError("the keys need evdev; run 'sudo modprobe evdev'")
            path = Path("/dev/input", event.name)
            with explained(path):
                self._files[purpose] = FileIO(path)
        return self._files[purpose]

    def presses(self, timeout: float | None) -> Iterator[str]:
        file = self._open("presses")
        return iter(lambda: self._next_press(file, timeout), "")

    def _next_press(self, file: FileIO, timeout: float | None) -> str:
        began = time.monotonic()
        while True:
            left = None if timeout is None else max(0, began + timeout - time.monotonic())
            with explained(Path(str(file.name))):
                if not select.select([file], [], [], left)[0]:
                    return ""
                *_, kind, code, value = EVENT.unpack(file.read(EVENT.size))
            if kind == EV_KEY and value == 1:
                return name_of(code)

    def held(self) -> set[str]:
        file = self._open("state")
        with explained(Path(str(file.name))):
            bits = int.from_bytes(fcntl.ioctl(file, EVIOCGKEY, bytes(KEY_BYTES)), "little")
        return {name_of(code) for code in range(bits.bit_length()) if bits >> code & 1}

    def close(self) -> None:
        for file in self._files.values():
            file.close()
