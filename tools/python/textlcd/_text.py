# SPDX-License-Identifier: GPL-2.0
"""Text as the cells that it takes on a display, and the driver's escapes."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable

GLYPHS = 8
GLYPH_ROWS = 8
# A voiced kana takes two cells: its base, and the half-width form of its mark.
VOICING_MARKS = {"\u3099": "\uff9e", "\u309a": "\uff9f"}


def cells_of(text: str) -> list[str]:
    """Split text into cells. Control characters become spaces, except for the glyphs 0 to 7."""
    cells: list[str] = []
    for character in unicodedata.normalize("NFC", text):
        category = unicodedata.category(character)
        parts = unicodedata.normalize("NFD", character)
        if parts[-1] in VOICING_MARKS:
            cells += [*parts[:-1], VOICING_MARKS[parts[-1]]]
        elif category == "Cc":
            cells.append(character if ord(character) < GLYPHS else " ")
        elif "\u0300" <= character <= "\u036f" and cells:
            cells[-1] += character
        elif category not in ("Mn", "Me", "Cf") and not is_skin_tone(character):
            cells.append(character)
    return cells


def is_skin_tone(character: str) -> bool:
    return "\U0001f3fb" <= character <= "\U0001f3ff"


def fit(text: str, width: int, align: str = "left") -> str:
    """Cut or pad text to that many cells."""
    halves_before = {"left": 0, "centre": 1, "center": 1, "right": 2}
    if align not in halves_before:
        raise ValueError(f"align must be 'left', 'centre' or 'right', not {align!r}")

    cells = cells_of(text)[:width]
    spare = width - len(cells)
    before = spare * halves_before[align] // 2
    return " " * before + "".join(cells) + " " * (spare - before)


def move_to(row: int, column: int) -> bytes:
    return b"\x1b[%d;%dH" % (row + 1, column + 1)


def define_glyph(slot: int, rows: Iterable[int]) -> bytes:
    return b"\x1b[LG%d%s;" % (slot, bytes(row & 0x1F for row in rows).hex().encode())
