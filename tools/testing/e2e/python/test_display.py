# SPDX-License-Identifier: GPL-2.0
"""textlcd.Display"""

import os
import time
from pathlib import Path

from rig import Panel, as_root, raises
from textlcd import Display, DisplayError, OfflineError, UnsupportedError

pack = Panel("pack")
TITLE = "Blue Monday by New Order"


def writes():
    with as_root():
        return int(Path("/proc/self/io").read_text().split("syscw: ")[1].split()[0])


def test_a_display_has_many_names():
    large = Panel("large")
    name = large.path.name
    for alias in int(name[3:]), name, large.path, "large", "/dev/textlcd/by-label/large":
        with Display(alias) as lcd:
            lcd.show(alias)
            assert (lcd.columns, lcd.rows) == (20, 4)
        large.shows(str(alias)[:20])


def test_a_frame_replaces_the_screen_in_one_write():
    with Display() as lcd:
        lcd.show("left over", "from before")
        before = writes()
        lcd.show("one", "a row that is far too long")
        assert writes() == before + 1
        pack.shows("one", "a row that is fa")
        lcd.show("Hello\nyou", align="centre")
        pack.shows("     Hello", "      you")
        lcd.show(["only"])
        pack.shows("only")
        assert lcd.text == ["only".ljust(16), " " * 16]


def test_position_and_text_travel_in_one_write():
    with Display() as clock, Display() as thermometer:
        before = writes()
        clock.write("clock")
        thermometer.write("temp", row=1, column=3)
        assert writes() == before + 2
        pack.shows("clock", "   temp")
        clock.write(9, 1, 2, width=4, align="right")
        clock.write("C", column=1)
        pack.shows("cCock", "     9p")


def test_text_never_acts_as_an_escape_and_never_wraps():
    (pack.sysfs / "mode").write_text("scroll")
    with Display() as lcd:
        lcd.write("kept")
        lcd.write("\x1b[L-\f\n\r\b\x9b2J\udcff0123456789", row=1)
        pack.shows("kept", " [L-     2J?0123")
        pack.has("backlight", "1")


def test_cells_are_counted_as_the_driver_counts_them():
    with Display() as lcd:
        lcd.show("u\u0308ガ\u200d\ufe0f|", "21°C", align="right")
        pack.shows(" " * 12 + "<F5><B6><DE>|", " " * 12 + "21<DF>C")


def test_another_encoding_is_followed():
    (pack.sysfs / "encoding").write_text("cp1252")
    with Display() as lcd:
        lcd.show("Köln →")
        pack.shows("K<EF>ln ?")
        with raises(UnsupportedError, "needs utf-8"):
            lcd.bar(1)


def test_a_title_that_is_set_again_scrolls_on_beside_the_time():
    with Display() as lcd:
        for second in range(4):
            lcd.write(f"03:1{second}")
            lcd.message(TITLE, column=6, pause=1, gap=2)
            time.sleep(0.9)
        pack.shows("03:13 Monday by")
        lcd.message("Hi", column=8, width=3)
        pack.shows("03:13   Hi")
        lcd.write("text", row=1)
        lcd.message("", row=1)
        pack.shows("03:13   Hi")


def test_a_bar_is_right_to_the_dot():
    with Display() as lcd:
        lcd.show("x" * 16)
        for fraction, dots in (0.5, 25), (0.26, 13), (-1, 0), (7, 50):
            lcd.bar(fraction, column=2, width=10)
            cells = pack["dots"].split("\n")[3].split(" ")[2:12]
            assert "".join(cells) == "#" * dots + "." * (50 - dots), cells
        pack.shows("xx" + "<FF>" * 10 + "xxxx")


def test_a_glyph_is_a_character():
    with Display() as lcd:
        lcd.show("I " + lcd.glyph(2, [0, 10, 31, 31, 14, 4]))
        pack.shows("I {000A1F1F0E040000}", file="shapes")


def test_the_backlight_switches_and_dims():
    dimmed = Panel("dimmed")
    with Display("dimmed") as lcd:
        lcd.brightness = 0.4
        dimmed.has("backlight", "102")
        lcd.backlight = False
        dimmed.has("backlight", "0")
        assert (lcd.backlight, lcd.brightness) == (False, 0.4)
        lcd.backlight = True
        dimmed.has("backlight", "102")
        assert lcd.backlight
    with Display() as lcd, raises(UnsupportedError, "dimmed"):
        lcd.brightness = 0.5


def test_colour_and_contrast():
    with Display("grove") as lcd:
        lcd.colour = (255, 128, 0)
        Panel("grove").has("colour", "255 128 0")
        assert lcd.color == (255, 128, 0)
    with Display("plate") as lcd:
        lcd.colour = (0, 60, 10)
        Panel("plate").has("colour", "0 255 0")
    with Display("small") as lcd:
        lcd.contrast = lcd.max_contrast - 3
        Panel("small").has("contrast", "60")
        with raises(ValueError, "from 0 to 63"):
            lcd.contrast = 64
    with Display() as lcd, raises(UnsupportedError, "trimmer"):
        lcd.contrast = 1


def test_a_colour_does_not_wake_a_light_that_waits_for_a_key():
    plate = Panel("plate")
    (plate.sysfs / "backlight_wake").write_text("key")
    (plate.sysfs / "backlight_timeout_ms").write_text("500")
    with Display("plate") as lcd:
        for _ in range(4):
            lcd.colour = (0, 255, 0)
            time.sleep(0.2)
        plate.has("backlight", "0")
    (plate.sysfs / "backlight_timeout_ms").write_text("0")
    plate.has("colour", "0 255 0")


def test_keys_come_until_the_timeout():
    plate = Panel("plate")
    with Display("plate") as lcd:
        keys = lcd.keys(timeout=1)
        plate["keys"] = "press up 50"
        assert next(keys) == "up"
        assert lcd.held_keys == {"up"}
        plate["keys"] = "press select 50"
        time.sleep(0.2)
        assert not lcd.held_keys
        assert list(keys) == ["select"]


def test_a_bad_place_changes_nothing():
    with Display() as lcd:
        lcd.show("kept")
        for place in {"row": 2}, {"column": 16}, {"row": -1}:
            with raises(ValueError, "2 rows and 16 columns"):
                lcd.write("x", **place)
        with raises(ValueError, "gap"):
            lcd.message("x", column=1, gap=-1)
        pack.shows("kept")


def test_errors_say_what_to_do():
    with raises(DisplayError, "lcdctl list"):
        Display("attic")
    with raises(DisplayError, "no display '/dev/null'"):
        Display("/dev/null")

    lcd = Display()
    lcd.message("old", row=1)
    pack["fault"] = "absent"
    lcd.write("later")
    with raises(OfflineError, "offline"):
        lcd.message("new", row=1, column=2)
    with raises(OfflineError, "check its wiring"):
        lcd.close()
    with raises(OfflineError, "offline"):
        Display()
    pack["fault"] = "present"
    time.sleep(5)
    pack.shows("later", "  new")

    with as_root():
        os.setgroups([])
    with raises(DisplayError, "usermod -aG lcd"):
        Display()
