# SPDX-License-Identifier: GPL-2.0
"""The class that new scripts use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ._device import Device, Name, OfflineError, UnsupportedError, read, write
from ._keys import Keys
from ._light import Light
from ._text import GLYPH_ROWS, GLYPHS, cells_of, define_glyph, fit, move_to

MAX_MESSAGE_BYTES = 4094
# The block element that the driver draws with each number of dots
BLOCKS = ["", "▏", "▍", "▌", "▊", "█"]


class Display:
    """A display, by its number, path or label. The default is the first one.

    Rows and columns count from 0. Text that is too long is cut, and control
    characters show as spaces.
    """

    __slots__ = ("_device", "_light", "_keys")

    def __init__(self, name: Name = None) -> None:
        self._device = Device(name)
        self._light = Light(self._device)
        self._keys = Keys(self._device)

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Wait until the panel shows what was written. The text stays."""
        self._keys.close()
        self._device.close()

    def flush(self) -> None:
        """Wait until the panel shows what was written."""
        self._device.flush()

    @property
    def columns(self) -> int:
        return self._device.columns

    @property
    def rows(self) -> int:
        return self._device.rows

    @property
    def text(self) -> list[str]:
        """The rows of the screen, with their trailing spaces."""
        return self._device.screen()

    def clear(self) -> None:
        self._device.send(b"\f")

    def show(self, *rows: object, align: str = "left") -> None:
        """Replace the whole screen. Give each row, or one string with newlines."""
        if len(rows) == 1:
            rows = tuple(rows[0] if isinstance(rows[0], (list, tuple)) else
                         str(rows[0]).splitlines())
        self._device.send(b"\f" + b"".join(
            move_to(row, 0) + self._device.encode(fit(str(text), self.columns, align))
            for row, text in enumerate(rows[:self.rows])))

    def write(self, text: object, row: int = 0, column: int = 0, *, width: int | None = None,
              align: str | None = None) -> None:
        """Put text at a place. With a width or an alignment, the spare cells are erased."""
        room = self._room(row, column, width)
        if width is None and align is None:
            room = min(room, len(cells_of(str(text))))
        cells = fit(str(text), room, align or "left")
        self._device.send(move_to(row, column) + self._device.encode(cells))

    def bar(self, fraction: float, row: int = 0, column: int = 0, *,
            width: int | None = None) -> None:
        """Draw a bar that is empty at 0 and full at 1."""
        if self._device.encoding != "utf-8":
            raise UnsupportedError(f"a bar needs utf-8 in {self._device.sysfs}/encoding")
        room = self._room(row, column, width)
        dots_per_cell = len(BLOCKS) - 1
        whole, part = divmod(round(min(max(fraction, 0), 1) * room * dots_per_cell), dots_per_cell)
        self.write(BLOCKS[-1] * whole + BLOCKS[part], row, column, width=room)

    def message(self, text: str, row: int = 0, column: int = 0, *, width: int | None = None,
                gap: int = 4, pause: float = 1.5, step: float = 0.5) -> None:
        """Show text that the driver scrolls if it is too long. The times are in seconds.

        It runs until other text is written over it. The same call again leaves it running.
        """
        last = column + self._room(row, column, width) - 1
        if not (0 <= gap <= MAX_MESSAGE_BYTES and 0 <= pause <= 86400 and 0 <= step <= 86400):
            raise ValueError("gap is from 0 to 4094 cells, and pause and step from 0 to 86400 s")
        encoded = "".join(cells_of(text)).encode(errors="replace")
        text = encoded[:MAX_MESSAGE_BYTES].decode(errors="ignore")
        line = self._device.sysfs / f"linedisp.{row}"

        if (read(line / "first_column"), read(line / "last_column")) != (str(column), str(last)):
            # A message would follow each change of its window, and draw over other text.
            with suppress(OfflineError):
                update(line / "message", "")
            write(line / "first_column", 0)
            write(line / "last_column", last)
            write(line / "first_column", column)
        with suppress(OfflineError):
            update(line / "scroll_gap", gap)
        update(line / "scroll_pause_ms", round(pause * 1000))
        update(line / "scroll_step_ms", round(step * 1000))
        # A row without a message reads as an empty one, though it may hold other text.
        (update if text else write)(line / "message", text)

    def glyph(self, slot: int, rows: Sequence[int]) -> str:
        """Define a character from up to eight rows of five bits, and return it for use in text."""
        if slot not in range(GLYPHS) or len(rows) > GLYPH_ROWS:
            raise ValueError("a glyph has a slot from 0 to 7, and at most eight rows")
        self._device.send(define_glyph(slot, [*rows] + [0] * (GLYPH_ROWS - len(rows))))
        return chr(slot)

    @property
    def backlight(self) -> bool:
        return self._light.on

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self._light.switch(on)

    @property
    def brightness(self) -> float:
        """The backlight's level, from 0 to 1. Setting it also switches the light."""
        return self._light.level

    @brightness.setter
    def brightness(self, level: float) -> None:
        self._light.dim(level)

    @property
    def colour(self) -> tuple[int, int, int]:
        """Red, green and blue, each from 0 to 255. Setting it also switches the light."""
        return self._light.colour

    @colour.setter
    def colour(self, colour: tuple[int, int, int]) -> None:
        self._light.paint(colour)

    color = colour

    @property
    def max_contrast(self) -> int:
        return self._device.max_contrast()

    @property
    def contrast(self) -> int:
        return self._device.contrast()

    @contrast.setter
    def contrast(self, value: int) -> None:
        if value not in range(self.max_contrast + 1):
            raise ValueError(f"the contrast is a whole number from 0 to {self.max_contrast}")
        write(self._device.sysfs / "contrast", int(value))

    def keys(self, timeout: float | None = None) -> Iterator[str]:
        """Yield the name of each key that is pressed, until none comes for timeout seconds."""
        return self._keys.presses(timeout)

    @property
    def held_keys(self) -> set[str]:
        return self._keys.held()

    def _room(self, row: int, column: int, width: int | None) -> int:
        if row not in range(self.rows) or column not in range(self.columns):
            raise ValueError(f"row {row}, column {column} is not on a display of "
                             f"{self.rows} rows and {self.columns} columns")
        if width is not None and width < 1:
            raise ValueError(f"a width is at least 1, not {width}")
        return min(width or self.columns, self.columns - column)


def update(path: Path, value: object) -> None:
    """Write only a new value, since a write restarts the marquee or its timer."""
    if read(path) != str(value):
        write(path, value)
