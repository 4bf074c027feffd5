# SPDX-License-Identifier: GPL-2.0
"""Scripts in the style of Adafruit's documentation. Each glass is the one that library gives."""

import textlcd.adafruit as character_lcd
from rig import Panel, raises
from textlcd import UnsupportedError

pack = Panel("pack")
plate = Panel("plate")
PIN = I2C = object()


def small():
    return character_lcd.Character_LCD_Mono(PIN, PIN, PIN, PIN, PIN, PIN, 16, 2, PIN)


def test_script_greets_on_two_rows():
    lcd = small()
    lcd.message = "Hello\nCircuitPython"
    pack.shows("Hello", "CircuitPython")
    lcd.clear()
    pack.shows()


def test_script_starts_each_message_at_the_top():
    lcd = small()
    lcd.cursor_position(4, 1)
    lcd.message = "below"
    lcd.message = "first"
    lcd.message = "ab\nc\nd"
    pack.shows("abrst", "d   below")


def test_script_aligns_its_rows_in_a_column():
    lcd = small()
    lcd.column_align = True
    lcd.cursor_position(5, 0)
    lcd.message = "one\ntwo"
    pack.shows("     one", "     two")


def test_script_scrolls_to_text_beyond_the_edge():
    lcd = small()
    lcd.message = "abcdefghijklmnopqrstuvwxyz\nfixed? no"
    for _ in range(7):
        lcd.move_left()
    pack.shows("hijklmnopqrstuvw", "no")
    for _ in range(9):
        lcd.move_right()
    pack.shows("  abcdefghijklmn", "  fixed? no")
    lcd.home()
    pack.shows("abcdefghijklmnop", "fixed? no")


def test_script_writes_from_right_to_left():
    lcd = small()
    lcd.text_direction = lcd.RIGHT_TO_LEFT
    lcd.message = "Hello\nyou"
    pack.shows(" " * 11 + "olleH", " " * 13 + "uoy")
    lcd.text_direction = lcd.LEFT_TO_RIGHT
    lcd.message = "Hi"
    pack.shows("Hi" + " " * 9 + "olleH", " " * 13 + "uoy")


def test_script_overflows_into_the_third_row():
    lcd = character_lcd.Character_LCD_I2C(I2C, 20, 4, address=0x20, device="large")
    lcd.message = "01234567890123456789over\nsecond"
    lcd.cursor_position(99, 99)
    lcd.message = "z"
    Panel("large").shows("01234567890123456789", "second", "over", " " * 19 + "z")


def test_script_draws_its_own_characters():
    lcd = small()
    lcd.create_char(9, bytes([0, 1, 3, 22, 28, 8, 0, 0]))
    lcd.message = "\x01 done"
    pack.shows("{000103161C080000} done", file="shapes")


def test_script_sends_rom_codes():
    lcd = small()
    lcd.message = "21\xdfC \x7e\x7f \xc3\xa9\\"
    pack.shows("21<DF>C <7E><7F> <C3><A9><5C>")


def test_script_switches_cursor_display_and_light():
    lcd = small()
    lcd.cursor = True
    lcd.message = "Name:"
    pack.has("cursor", "0 5 underline")
    lcd.blink = True
    pack.has("cursor", "0 5 both")
    lcd.display = False
    pack.shows()
    lcd.display = True
    pack.shows("Name:")
    lcd.backlight = False
    pack.has("backlight", "0")


def test_script_colours_the_plate_by_its_buttons():
    lcd = character_lcd.Character_LCD_RGB_I2C(I2C, 16, 2, device="plate")
    lcd.color = [100, 0, 50]
    plate.has("colour", "255 0 255")
    assert not lcd.left_button
    plate["keys"] = "press left 500"
    lcd.color = 0x00FF00
    plate.has("colour", "0 255 0")
    assert (lcd.left_button, lcd.right_button, lcd.select_button) == (True, False, False)
    lcd.color = [0, 0, 0]
    plate.has("colour", "0 0 0")


def test_a_colour_is_dimmed_where_the_board_can():
    character_lcd.Character_LCD(device="grove").color = [100, 20, 0]
    Panel("grove").has("colour", "255 51 0")


def test_what_cannot_be_matched_is_named():
    with raises(UnsupportedError, "no colour backlight"):
        small().color = [100, 0, 0]
    with raises(UnsupportedError, "no keys"):
        assert small().up_button
    with raises(UnsupportedError, "0x1b"):
        small().message = "\x1b[2J"
