# SPDX-License-Identifier: GPL-2.0
"""The HD44780 that a script for another library believes it is driving.

Such scripts rely on memory beyond the edge of the glass and on right-to-left entry,
which the driver does not offer. This keeps that state, and sends what would be visible.
"""

from __future__ import annotations

from typing import Union

from ._device import Device, UnsupportedError, read
from ._text import GLYPH_ROWS, GLYPHS, define_glyph, move_to

# A code in the panel's ROM, or a character for the driver to find
Cell = Union[int, str]

BLANK = 0x20
ESCAPE = 0x1B
LINE = 40
# The driver reads these two codes as ASCII, but the Japanese ROMs have other shapes there.
JAPANESE_ROMS = ("a00", "st7032", "st7036", "us2066-c", "ws0010-japanese")
JAPANESE_SHAPES = {0x5C: "¥", 0x7E: "→"}


class HD44780:
    """A position is an index into the memory, whose lines lie end to end."""

    def __init__(self, device: Device, columns: int, rows: int, one_line: bool = False) -> None:
        self._device = device
        japanese = device.encoding == "utf-8" and read(device.sysfs / "rom") in JAPANESE_ROMS
        self._shapes = JAPANESE_SHAPES if japanese else {}
        # The lower rows of a 40x4 do not fit behind the upper ones.
        self._lines = device.rows if device.rows > 2 and 2 * device.columns > LINE else 2
        self._line = 2 * LINE if one_line else max(LINE, device.columns)
        self._size = self._line if one_line else self._line * self._lines
        # Scripts drive a 16x1 that is split in two as an 8x2.
        self._halves = (device.columns, device.rows, rows) == (2 * columns, 1, 2)

        self.on, self.underline, self.blink = True, False, False
        self.shift_on_write = False
        self._glyphs = [0] * (GLYPHS * GLYPH_ROWS)
        self._changed_glyphs: set[int] = set()
        self.clear()

    def row_start(self, row: int, columns: int) -> int:
        return row % self._lines * self._line + row // self._lines * columns

    def clear(self) -> None:
        self._memory: list[Cell] = [BLANK] * self._size
        self.step = 1
        self.home()

    def home(self) -> None:
        self.shift = 0
        self.move(0)

    def move(self, position: int) -> None:
        self._position = position % self._size
        self._glyph_row: int | None = None

    def holds(self, position: int, cell: Cell) -> bool:
        return self._memory[position % self._size] == cell

    def select_glyph(self, slot: int, row: int = 0) -> None:
        self._glyph_row = slot * GLYPH_ROWS + row

    def put(self, cell: Cell) -> None:
        if self._glyph_row is not None:
            self._glyphs[self._glyph_row] = cell if isinstance(cell, int) else 0
            self._changed_glyphs.add(self._glyph_row // GLYPH_ROWS)
            self._glyph_row = (self._glyph_row + self.step) % len(self._glyphs)
            return

        if cell == ESCAPE:
            raise UnsupportedError("ROM code 0x1b cannot be shown, because it starts an escape")
        if isinstance(cell, int) and cell > 0x7F and self._device.encoding not in ("utf-8", "raw"):
            raise UnsupportedError(f"ROM code {cell:#x} needs utf-8 or raw in "
                                   f"{self._device.sysfs}/encoding")
        self._memory[self._position] = cell
        self.move(self._position + self.step)
        self.shift += self.step * self.shift_on_write

    def execute(self, instruction: int) -> None:
        """The highest bit that is set tells the instruction, and the rest are its arguments."""
        kind = instruction.bit_length()
        if kind == 8:
            address, one_line = instruction & 0x7F, self._size == self._line
            self.move(address if one_line else address // 0x40 * self._line + address % 0x40)
        elif kind == 7:
            self.select_glyph(*divmod(instruction & 0x3F, GLYPH_ROWS))
        elif kind == 5 and instruction & 8:
            self.shift += -1 if instruction & 4 else 1
        elif kind == 5:
            self.move(self._position + (1 if instruction & 4 else -1))
        elif kind == 4:
            self.on, self.underline, self.blink = (bool(instruction & bit) for bit in (4, 2, 1))
        elif kind == 3:
            self.step, self.shift_on_write = 1 if instruction & 2 else -1, bool(instruction & 1)
        elif kind == 2:
            self.home()
        elif kind == 1:
            self.clear()
        elif instruction not in (0x00, 0x28, 0x38):
            raise UnsupportedError(f"instruction {instruction:#04x} would change the panel's "
                                   "mode, which its device-tree node sets")

    def _position_shown_at(self, row: int, column: int) -> int:
        if self._halves:
            row, column = divmod(column, self._device.columns // 2)
        line, start = divmod(self.row_start(row, self._device.columns), self._line)
        return line * self._line + (start + column + self.shift) % self._line

    def _encode(self, position: int) -> bytes:
        cell = self._memory[position] if position < self._size else BLANK
        if isinstance(cell, int) and cell not in self._shapes:
            code = cell % GLYPHS if cell < 2 * GLYPHS else cell
            # The empty escape keeps two codes from being read as one UTF-8 character.
            return bytes([code]) + b"\x1b[m" * (code > 0x7F)
        return self._device.encode(self._shapes[cell] if isinstance(cell, int) else cell)

    def draw(self) -> None:
        """Send the whole picture in one write. The driver passes on only what has changed."""
        frame = [define_glyph(slot, self._glyphs[slot * GLYPH_ROWS:][:GLYPH_ROWS])
                 for slot in self._changed_glyphs]
        self._changed_glyphs.clear()

        frame.append(b"\f")
        cursor = b""
        for row in range(self._device.rows):
            frame.append(move_to(row, 0))
            for column in range(self._device.columns):
                position = self._position_shown_at(row, column)
                frame.append(self._encode(position))
                if position == self._position:
                    cursor = move_to(row, column)

        frame += [cursor, b"\x1b[LD" if self.on else b"\x1b[Ld",
                  b"\x1b[LC" if cursor and self.underline else b"\x1b[Lc",
                  b"\x1b[LB" if cursor and self.blink else b"\x1b[Lb"]
        self._device.send(b"".join(frame))
