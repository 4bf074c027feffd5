# SPDX-License-Identifier: GPL-2.0
"""RPLCD's interface, on a textlcd display.

    from textlcd.rplcd import CharLCD
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ._device import Device, Name, UnsupportedError, write
from ._hd44780 import BLANK, HD44780, Cell
from ._light import Light
from ._text import GLYPH_ROWS, GLYPHS, cells_of

WIRING = ("pi", "numbering_mode", "backlight_mode", "backlight_pwm", "contrast_mode",
          "contrast_pwm", "compat_mode")
# ROM A02 has the rest of Latin-1 at its own codes.
NOT_IN_A02 = "¨¬¯°´µ¸Ø"


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def one_of(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {value!r}")


class CharLCD:
    """The arguments that describe wiring are ignored, and device names the display.

    Without cols and rows, the size is the display's own.
    """

    def __init__(self, i2c_expander: object = None, address: object = None,
                 expander_params: object = None, port: object = None, cols: int | None = None,
                 rows: int | None = None, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True, backlight_enabled: float = True, *,
                 contrast: float | None = None, device: Name = None, **wiring: object) -> None:
        for name in wiring:
            if name not in WIRING and not name.startswith(("pin_", "pins_")):
                raise TypeError(f"CharLCD() has no argument '{name}'")
        one_of("charmap", charmap, "A00", "A02", "ST0B")
        one_of("dotsize", dotsize, 8, 10)

        self._device = Device(device)
        self.lcd = LCDConfig(rows or self._device.rows, cols or self._device.columns, dotsize)
        if dotsize == 10 and self.lcd.rows == 1:
            raise UnsupportedError("dotsize=10, the tall font, is not supported")
        self.auto_linebreaks = auto_linebreaks
        self._charmap = charmap
        self._chip = HD44780(self._device, self.lcd.cols, self.lcd.rows, self.lcd.rows == 1)
        self._light = Light(self._device)
        self._align = "left"
        self._just_wrapped = False

        self.clear()
        self.backlight_enabled = backlight_enabled
        if contrast is not None:
            self.contrast = contrast

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._device.close()

    def clear(self) -> None:
        self._chip.clear()
        self.home()

    def home(self) -> None:
        self._chip.home()
        self.cursor_pos = (0, 0)

    def write_string(self, value: str) -> None:
        """A line feed moves down and keeps the column. A carriage return goes to the start."""
        while value:
            row, column = self._cursor
            if self._just_wrapped and value.startswith(("\r\n", "\n\r")):
                value = value[2:]
                continue
            text = value.split("\n")[0].split("\r")[0]
            if value[0] == "\n":
                self._move(self._row_below(row), column)
            elif value[0] == "\r":
                self._move(row, self._first_column())
            for cell in cells_of(text):
                self._put(self._encode(cell))
            value = value[len(text) or 1:]
        self._chip.draw()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def write(self, value: int) -> None:
        """Show one code of the panel's ROM."""
        self._put(value & 0xFF)
        self._chip.draw()

    def command(self, value: int) -> None:
        self._chip.execute(value)
        self._chip.draw()

    def shift_display(self, amount: int) -> None:
        self._chip.shift -= amount
        self._chip.draw()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(GLYPHS) or len(bitmap) != GLYPH_ROWS:
            raise ValueError("a character has a location from 0 to 7, and eight rows")
        self._chip.select_glyph(location)
        for dots in bitmap:
            self._chip.put(dots)
        self.cursor_pos = self._cursor

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._cursor

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        row, column = value
        if self.auto_linebreaks and not self._on_screen(row, column):
            raise ValueError(f"{value} is not on {self.lcd.rows} rows of {self.lcd.cols} columns")
        self._move(row, column)
        self._chip.draw()

    @property
    def cursor_mode(self) -> str:
        return "line" if self._chip.underline else "blink" if self._chip.blink else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        one_of("cursor_mode", value, "hide", "line", "blink")
        self._chip.underline, self._chip.blink = value == "line", value == "blink"
        self._chip.draw()

    @property
    def text_align_mode(self) -> str:
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        one_of("text_align_mode", value, "left", "right")
        self._align = value
        self._chip.step = self._step()

    @property
    def write_shift_mode(self) -> str:
        return "display" if self._chip.shift_on_write else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        one_of("write_shift_mode", value, "cursor", "display")
        self._chip.shift_on_write = value == "display"
        self._chip.step = self._step()

    @property
    def display_enabled(self) -> bool:
        return self._chip.on

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._chip.on = bool(value)
        self._chip.draw()

    @property
    def backlight_enabled(self) -> float:
        """True, False, or a level from 0 to 1."""
        return self._backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        if isinstance(value, float):
            self._light.dim(value)
        else:
            self._light.switch(bool(value))
        self._backlight = value

    @property
    def contrast(self) -> float:
        """From 0 to 1."""
        return self._device.contrast() / self._device.max_contrast()

    @contrast.setter
    def contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f"the contrast is from 0 to 1, not {value}")
        write(self._device.sysfs / "contrast", round(value * self._device.max_contrast()))

    def _step(self) -> int:
        return 1 if self._align == "left" else -1

    def _first_column(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _row_below(self, row: int) -> int:
        return row + 1 if row + 1 < self.lcd.rows else 0

    def _on_screen(self, row: int, column: int) -> bool:
        return row in range(self.lcd.rows) and column in range(self.lcd.cols)

    def _move(self, row: int, column: int) -> None:
        self._cursor = (row, column)
        self._chip.move(self._chip.row_start(row, self.lcd.cols) + column)

    def _encode(self, cell: str) -> Cell:
        """Under the default map, scripts reach any ROM through Latin-1, as with chr(223)."""
        if cell == "\xa0":
            return BLANK
        if len(cell) > 1 or ord(cell) > 0xFF or cell in NOT_IN_A02:
            return cell
        if self._charmap == "A02" or (cell.isascii() and cell not in "\\~"):
            return ord(cell)
        return cell

    def _put(self, cell: Cell) -> None:
        row, column = self._cursor
        position = self._chip.row_start(row, self.lcd.cols) + column
        # RPLCD skips a cell that is right already, so the display does not shift for it.
        if self._on_screen(row, column) and self._chip.holds(position, cell):
            self._chip.move(position + self._step())
        else:
            self._chip.put(cell)

        self._cursor = (row, column + self._step())
        self._just_wrapped = self.auto_linebreaks and not self._on_screen(*self._cursor)
        if self._just_wrapped:
            self._move(self._row_below(row), self._first_column())
