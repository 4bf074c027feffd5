# SPDX-License-Identifier: GPL-2.0
"""The interface of Adafruit's CircuitPython CharLCD library, on a textlcd display.

    import textlcd.adafruit as character_lcd
"""

from __future__ import annotations

from collections.abc import Sequence

from ._device import Device, Name
from ._hd44780 import HD44780, Cell
from ._keys import Keys
from ._light import Light
from ._text import GLYPH_ROWS, GLYPHS, cells_of

WIRING = ("i2c", "spi", "latch", "address", "backlight_pin", "backlight_inverted",
          "red", "green", "blue", "read_write")
# Adafruit's library places rows 2 and 3 as on a 20x4, whatever the width.
LAYOUT_COLUMNS = 20


def button(name: str) -> property:
    return property(lambda lcd: name in lcd._keys.held())


class Character_LCD:
    """The arguments that describe wiring are ignored, and device names the display.

    Without columns and lines, the size is the display's own.
    """

    LEFT_TO_RIGHT = 0
    RIGHT_TO_LEFT = 1

    def __init__(self, *arguments: object, columns: int | None = None, lines: int | None = None,
                 device: Name = None, **wiring: object) -> None:
        for name in wiring:
            if name not in WIRING and not name.endswith("_dio"):
                raise TypeError(f"Character_LCD() has no argument '{name}'")
        # Pins and buses are objects, so the first two numbers are the size.
        numbers = (argument for argument in arguments
                   if isinstance(argument, int) and not isinstance(argument, bool))

        self._device = Device(device)
        self.columns = next(numbers, self._device.columns) if columns is None else columns
        self.lines = next(numbers, self._device.rows) if lines is None else lines
        self.row = self.column = 0
        self.column_align = False
        self._chip = HD44780(self._device, self.columns, self.lines)
        self._light = Light(self._device)
        self._keys = Keys(self._device)
        self._direction = self.LEFT_TO_RIGHT
        self._message = ""
        self._color: Sequence[float] = [0, 0, 0]

        self.clear()
        self.backlight = True

    def clear(self) -> None:
        self._chip.clear()
        self._chip.draw()

    def home(self) -> None:
        self._chip.home()
        self._chip.draw()

    def cursor_position(self, column: int, row: int) -> None:
        """Choose where the next message starts."""
        self._move(column, row)
        self._chip.draw()

    def move_left(self) -> None:
        self._chip.shift += 1
        self._chip.draw()

    def move_right(self) -> None:
        self._chip.shift -= 1
        self._chip.draw()

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._chip.select_glyph(location % GLYPHS)
        for row in range(GLYPH_ROWS):
            self._chip.put(pattern[row])
        self._chip.draw()

    @property
    def message(self) -> str:
        """Setting it writes the text. The message after that starts at the top again."""
        return self._message

    @message.setter
    def message(self, message: str) -> None:
        self._message = message
        mirrored = self._direction == self.RIGHT_TO_LEFT
        first_row = self.row
        for index, text in enumerate(message.split("\n") if message else []):
            if index == 0:
                column = self.columns - 1 - self.column if mirrored else self.column
            elif self.column_align:
                column = self.column
            else:
                column = self.columns - 1 if mirrored else 0
            self._move(column, first_row + index)
            for character in text:
                for cell in encode(character):
                    self._chip.put(cell)
        self.row = self.column = 0
        self._chip.draw()

    @property
    def text_direction(self) -> int:
        return self._direction

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        if direction not in (self.LEFT_TO_RIGHT, self.RIGHT_TO_LEFT):
            raise ValueError("text_direction must be LEFT_TO_RIGHT or RIGHT_TO_LEFT")
        self._direction = direction
        self._chip.step = -1 if direction == self.RIGHT_TO_LEFT else 1

    @property
    def cursor(self) -> bool:
        return self._chip.underline

    @cursor.setter
    def cursor(self, show: bool) -> None:
        self._chip.underline = bool(show)
        self._chip.draw()

    @property
    def blink(self) -> bool:
        return self._chip.blink

    @blink.setter
    def blink(self, blink: bool) -> None:
        self._chip.blink = bool(blink)
        self._chip.draw()

    @property
    def display(self) -> bool:
        return self._chip.on

    @display.setter
    def display(self, enable: bool) -> None:
        self._chip.on = bool(enable)
        self._chip.draw()

    @property
    def backlight(self) -> bool:
        return self._backlight

    @backlight.setter
    def backlight(self, enable: bool) -> None:
        self._light.switch(bool(enable))
        self._backlight = enable

    @property
    def color(self) -> Sequence[float]:
        """Red, green and blue, each from 0 to 100. It can also be set as 0xRRGGBB."""
        return self._color

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            if color not in range(1 << 24):
                raise ValueError(f"a color is from 0 to 0xffffff, not {color:#x}")
            color = [part * 100 / 255 for part in color.to_bytes(3, "big")]
        if self._light.dims_colours:
            self._light.paint([round(min(max(part, 0), 100) * 255 / 100) for part in color])
        else:
            self._light.paint([255 if part > 1 else 0 for part in color])
        self._color = color

    up_button = button("up")
    down_button = button("down")
    left_button = button("left")
    right_button = button("right")
    select_button = button("select")

    def _move(self, column: int, row: int) -> None:
        self.column, self.row = min(column, self.columns - 1), min(row, self.lines - 1)
        self._chip.move(self._chip.row_start(self.row, LAYOUT_COLUMNS) + self.column)


def encode(character: str) -> Sequence[Cell]:
    """Up to U+00FF, a character's number is its code in the panel's ROM."""
    if ord(character) <= 0xFF:
        return [ord(character)]
    return cells_of(character)


Character_LCD_Mono = Character_LCD_RGB = Character_LCD
Character_LCD_I2C = Character_LCD_SPI = Character_LCD_RGB_I2C = Character_LCD
