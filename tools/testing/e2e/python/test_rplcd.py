# SPDX-License-Identifier: GPL-2.0
"""Scripts in the style of RPLCD's documentation. Each glass is the one that RPLCD gives."""

from rig import Panel, raises
from textlcd import UnsupportedError
from textlcd.rplcd import CharLCD

pack = Panel("pack")


def small(**options):
    return CharLCD("PCF8574", 0x27, cols=16, rows=2, **options)


def test_script_greets_on_two_rows():
    lcd = CharLCD(i2c_expander="PCF8574", address=0x27, port=1, cols=16, rows=2, dotsize=8)
    lcd.write_string("Hello")
    lcd.crlf()
    lcd.write_string("world!")
    lcd.close()
    pack.shows("Hello", "world!")
    small().close(clear=True)
    pack.shows()


def test_script_moves_down_and_back_separately():
    lcd = small()
    lcd.write_string("one\ntwo")
    pack.shows("one", "   two")
    lcd.write_string("\rX\nY")
    pack.shows("oYe", "X  two")


def test_script_wraps_and_starts_again_at_the_top():
    lcd = small()
    lcd.write_string("0123456789abcdef\r\nghijklmnopqrstuvWX")
    pack.shows("WX23456789abcdef", "ghijklmnopqrstuv")
    assert lcd.cursor_pos == (0, 2)


def test_script_places_text_on_four_rows():
    lcd = CharLCD(numbering_mode=10, pin_rs=15, pin_rw=18, pin_e=16, pins_data=[21, 22, 23, 24],
                  cols=20, rows=4, device="large")
    lcd.write_string("The quick brown fox jumps")
    lcd.cursor_pos = (3, 15)
    lcd.write_string("last")
    lcd.cursor_pos = (2, 2)
    lcd.write_string("third")
    Panel("large").shows("The quick brown fox", "jumps", "  third", " " * 15 + "last")
    with raises(ValueError, "(4, 0)"):
        lcd.cursor_pos = (4, 0)


def test_script_shifts_to_the_end_of_a_long_row():
    lcd = small(auto_linebreaks=False)
    lcd.write_string("Outside it is now 21.5" + chr(223) + "C :")
    pack.shows("Outside it is no")
    lcd.shift_display(-10)
    pack.shows(" is now 21.5<DF>C :")
    lcd.shift_display(13)
    pack.shows("   Outside it is")
    lcd.home()
    pack.shows("Outside it is no")


def test_script_writes_from_right_to_left():
    lcd = small()
    lcd.text_align_mode = "right"
    lcd.cursor_pos = (0, 2)
    lcd.write_string("abcde")
    pack.shows("cba", " " * 14 + "ed")
    lcd.write_string("\rZ")
    pack.shows("cba", " " * 14 + "eZ")


def test_script_pushes_the_display_as_it_writes():
    lcd = small()
    lcd.cursor_pos = (0, 8)
    lcd.write_string("12")
    lcd.write_shift_mode = "display"
    lcd.write_string("3 45")
    pack.shows("     123 45")


def test_script_draws_its_own_characters():
    lcd = small()
    lcd.write_string("a")
    lcd.create_char(0, (0b00000, 0b01010, 0b01010, 0, 0b10001, 0b01110, 0, 0))
    lcd.create_char(7, [0xFF] * 4 + [1] * 4)
    lcd.write_string("\x00b\x07")
    lcd.write(8)
    pack.shows("a{000A0A00110E0000}b{1F1F1F1F01010101}{000A0A00110E0000}", file="shapes")


def test_script_sends_the_codes_of_a_japanese_rom():
    lcd = small()
    lcd.write_string("\xe1\xc3\xa4~\x1b")
    lcd.write(0x7F)
    lcd.write(0xFF)
    pack.shows("<E1><C3><A4><7E> <7F><FF>")
    small(charmap="A00").write_string("äöü 21°C Ω")
    pack.shows("<E1><EF><F5> 21<DF>C <F4>")


def test_script_switches_cursor_display_and_light():
    lcd = small(backlight_enabled=False)
    pack.has("backlight", "0")
    lcd.backlight_enabled = True
    pack.has("backlight", "1")
    lcd.write_string("Name: ")
    lcd.cursor_mode = "line"
    pack.has("cursor", "0 6 underline")
    lcd.cursor_mode = "blink"
    lcd.command(0xC0 + 3)
    pack.has("cursor", "1 3 blink")
    lcd.display_enabled = False
    pack.shows()
    lcd.display_enabled = True
    pack.shows("Name:")


def test_the_size_defaults_to_the_displays():
    CharLCD(device="wide").write_string("".join(letter * 40 for letter in "abcd"))
    Panel("wide").shows(*(letter * 40 for letter in "abcd"))


def test_a_level_dims_and_a_contrast_is_scaled():
    CharLCD(device="dimmed", backlight_pwm=True).backlight_enabled = 0.2
    Panel("dimmed").has("backlight", "51")
    CharLCD(device="small").contrast = 0.5
    Panel("small").has("contrast", "32")


def test_what_cannot_be_matched_is_named():
    with raises(UnsupportedError, "0x39"):
        small().command(0x39)
    with raises(UnsupportedError, "0x1b"):
        small().write(0x1B)
    with raises(UnsupportedError, "dotsize"):
        CharLCD(rows=1, dotsize=10)
    with raises(TypeError, "colums"):
        CharLCD(colums=16)
    (pack.sysfs / "encoding").write_text("cp1252")
    with raises(UnsupportedError, "ROM code 0xdf needs utf-8 or raw"):
        small().write_string(chr(223))
