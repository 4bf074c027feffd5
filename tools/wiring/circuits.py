# SPDX-License-Identifier: GPL-2.0
"""What each wiring picture shows, as rows from top to bottom."""

from typing import NamedTuple

V5, V3, GND = "5 V", "3.3 V", "Ground"


class Wire(NamedTuple):
    """A wire from the Pi to the panel. Either end may be missing."""

    source: str = ""
    pin: str = ""
    # The names of the pins at which it enters and leaves a part
    enters: str = ""
    leaves: str = ""


class Part(NamedTuple):
    name: str
    wires: list[Wire]


class Circuit(NamedTuple):
    panel: str
    rows: list[Wire | Part]


def gpio(number: int, pin: str, enters: str = "", leaves: str = "") -> Wire:
    return Wire(f"GPIO {number}", pin, enters, leaves)


def in_line(name: str, source: str, pin: str) -> Part:
    return Part(name, [Wire(source, pin)])


CIRCUITS = {
    "pcf8574": Circuit("Backpack", [
        Wire(GND, "GND"), Wire(V5, "VCC"),
        Part("Level shifter", [
            Wire(V5, enters="HV"), Wire(V3, enters="LV"),
            gpio(2, "SDA", "LV1", "HV1"), gpio(3, "SCL", "LV2", "HV2"), Wire(GND, enters="GND")]),
    ]),
    "hd44780": Circuit("HD44780", [
        Wire(GND, "1 VSS"), Wire(V5, "2 VDD"),
        Part("10 kΩ trimmer", [
            Wire(V5, enters="end"), Wire(pin="3 V0", leaves="wiper"), Wire(GND, enters="end")]),
        gpio(20, "4 RS"), Wire(GND, "5 R/W"), gpio(21, "6 E"),
        gpio(6, "11 D4"), gpio(13, "12 D5"), gpio(19, "13 D6"), gpio(26, "14 D7"),
        in_line("220 Ω", V5, "15 A"), Wire(GND, "16 K"),
    ]),
    "dimming": Circuit("Backlight", [
        in_line("220 Ω", V5, "15 A"),
        Part("MOSFET, BSS138", [
            Wire(pin="16 K", leaves="drain"), gpio(12, "", "gate"), Wire(GND, enters="source")]),
    ]),
    "st7032-spi": Circuit("ST7032", [
        Wire(V3, "VDD"), Wire(V3, "XRESET"), Wire(GND, "VSS"),
        gpio(10, "SI"), gpio(25, "RS"), gpio(11, "SCL"), gpio(8, "CSB"),
    ]),
    "nec": Circuit("NEC", [
        in_line("330 Ω", "GPIO 5", "1 Green"), Wire(V3, "2 Anodes"),
        in_line("330 Ω", "GPIO 16", "3 Red"),
        gpio(20, "4 RS"), gpio(21, "5 E"),
        gpio(6, "6 D4"), gpio(13, "7 D5"), gpio(19, "8 D6"), gpio(26, "9 D7"),
        Wire(V3, "10 Supply"), Wire(GND, "11 Ground"),
        Part("Low-pass filter", [gpio(12, "12 Contrast", "470 Ω"), Wire(GND, enters="10 µF")]),
        Wire(V3, "13 Supply"), Wire(GND, "15 Ground"),
    ]),
    "lenco": Circuit("Lenco", [
        gpio(24, "1 RST"), gpio(25, "2 RS"), gpio(8, "3 CS"), gpio(11, "4 SCL"), gpio(10, "5 SDA"),
        Wire(GND, "6 GND"), Wire(V3, "7 VDD"),
        Part("1 µF", [Wire(pin="8 CAP"), Wire(pin="9 CAP")]),
        in_line("1 µF", V3, "10 VLCD"),
    ]),
    "brother": Circuit("Brother", [
        Part("74HCT buffer", [
            Wire(V5, enters="VCC"), Wire(GND, enters="GND"), gpio(17, "1 DATA", "in", "out"),
            gpio(27, "2 CLK", "in", "out"), gpio(22, "3 STB", "in", "out")]),
        Wire(GND, "4 GND"), Wire(V5, "5 +5 V"), Wire(GND, "6 GND"),
    ]),
}
