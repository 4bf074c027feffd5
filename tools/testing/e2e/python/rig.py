# SPDX-License-Identifier: GPL-2.0
"""Usage: rig.py REQUESTS ANSWERS

Runs each test that is named in the pipe REQUESTS, and gives the tests the panel models.
"""

import contextlib
import grp
import importlib
import os
import sys
import time
import traceback
from pathlib import Path

USER = 1000


@contextlib.contextmanager
def as_root():
    os.seteuid(0)
    try:
        yield
    finally:
        os.seteuid(USER)


@contextlib.contextmanager
def raises(kind, words):
    try:
        yield
    except kind as error:
        assert words in str(error), f"{words!r} is not in {str(error)!r}"
    else:
        raise AssertionError(f"no {kind.__name__} was raised")


class Panel:
    """A model, and the display that drives it."""

    def __init__(self, label):
        self.model = Path("/sys/kernel/debug/textlcd_sim", label)
        self.sysfs = next(path.parent for path in Path("/sys/class/textlcd").glob("*/label")
                          if path.read_text() == label + "\n")
        self.path = Path("/dev", self.sysfs.name)

    def __getitem__(self, name):
        time.sleep(0.08)  # The driver gathers changes, and the bus takes its time.
        with as_root():
            return (self.model / name).read_text().rstrip("\n")

    def __setitem__(self, name, value):
        with as_root():
            (self.model / name).write_text(f"{value}\n")

    def has(self, name, wanted):
        got = self[name]
        assert got == wanted, f"{name} is {got!r}, not {wanted!r}"

    def shows(self, *rows, file="text"):
        got = "\n".join(row.rstrip() for row in self[file].split("\n")).rstrip()
        assert got == "\n".join(rows).rstrip(), f"the glass has {got!r}, not {rows!r}"


def reset_displays():
    for sysfs in Path("/sys/class/textlcd").iterdir():
        (sysfs / "encoding").write_text("utf-8")
        (sysfs / "mode").write_text("page")
        Path("/dev", sysfs.name).write_text("\x1bc")


def run(name):
    module, function = name.split(".")
    os.setgroups([grp.getgrnam("lcd").gr_gid])
    os.setegid(USER)
    try:
        reset_displays()
        os.seteuid(USER)
        getattr(importlib.import_module(module), function)()
    except Exception:
        return traceback.format_exc()
    finally:
        os.seteuid(0)
    return "passed"


if __name__ == "__main__":
    while True:
        request = Path(sys.argv[1]).read_text().strip()
        Path(sys.argv[2]).write_text(run(request))
