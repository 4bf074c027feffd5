# SPDX-License-Identifier: GPL-2.0
"""Finds a display, reads and writes its files, and explains what goes wrong."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Union

CLASS = Path("/sys/class/textlcd")

Name = Union[int, str, "os.PathLike[str]", None]


class DisplayError(OSError):
    """The display cannot be used. The message says what to do."""


class OfflineError(DisplayError):
    """The panel does not answer. It gets what was written when it is back."""


class UnsupportedError(DisplayError):
    """This display, or this package, cannot do what was asked."""


ADVICE = {
    errno.EACCES: "permission denied; run 'sudo usermod -aG lcd $USER' and log in again",
    errno.EPERM: "the device is barred; give it to the container with --device",
    errno.EROFS: "/sys is read-only; a container needs it writable for this",
    errno.EIO: "the panel is offline; check its wiring, and run 'sudo lcdctl report'",
    errno.ENODEV: "the display has been removed",
    errno.ENODATA: "the board cannot be read, so this is unknown until it is set",
}


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        kind = OfflineError if error.errno == errno.EIO else DisplayError
        advice = ADVICE.get(error.errno or 0, error.strerror)
        raise kind(error.errno, f"{path}: {advice}") from None


def read(path: Path) -> str:
    with explained(path):
        return path.read_bytes().decode(errors="replace").removesuffix("\n")


def write(path: Path, value: object) -> None:
    with explained(path), path.open("r+b", buffering=0) as file:
        file.write(f"{value}\n".encode(errors="replace"))


def find(name: Name) -> tuple[Path, Path]:
    """Return the display's device node and its directory in sysfs."""
    text = os.fspath(name) if isinstance(name, os.PathLike) else str(name)
    displays = sorted(CLASS.glob("lcd*"), key=lambda path: int(path.name[3:]))

    if "/" in text and Path(text).is_char_device():
        number = os.stat(text).st_rdev
        for sysfs in displays:
            if read(sysfs / "dev") == f"{os.major(number)}:{os.minor(number)}":
                return Path(text), sysfs

    # A container sees every display in sysfs, but has nodes for only some.
    usable = [sysfs for sysfs in displays if Path("/dev", sysfs.name).is_char_device()]
    found = [sysfs for sysfs in usable if name is None or sysfs.name in (text, "lcd" + text)]
    found += [sysfs for sysfs in usable if text and read(sysfs / "label") == text]
    if found:
        return Path("/dev", found[0].name), found[0]

    if usable:
        problem = f"there is no display '{text}'; 'lcdctl list' names those there are"
    elif displays:
        problem = f"/dev/{displays[0].name} is missing; give it to a container with --device"
    else:
        problem = "there is no display; connect one and run 'sudo lcdctl setup'"
    raise DisplayError(errno.ENOENT, problem)


class Device:
    def __init__(self, name: Name) -> None:
        self.path, self.sysfs = find(name)
        self.columns = int(read(self.sysfs / "columns"))
        self.rows = int(read(self.sysfs / "rows"))
        self.encoding = read(self.sysfs / "encoding")
        with explained(self.path):
            self._file = self.path.open("r+b", buffering=0)
        try:
            self.flush()
        except DisplayError:
            self._file.close()
            raise

    def encode(self, text: str) -> bytes:
        return text.encode("ascii" if self.encoding == "raw" else self.encoding, "replace")

    def send(self, data: bytes) -> None:
        """Make one write, which the driver never mixes with another program's."""
        with explained(self.path):
            self._file.write(data)

    def screen(self) -> list[str]:
        with explained(self.path):
            return os.pread(self._file.fileno(), 4096, 0).decode().split("\n")[:self.rows]

    def _read_contrast_file(self, name: str) -> int:
        if not (self.sysfs / name).exists():
            raise UnsupportedError(f"{self.sysfs.name} has no contrast control; "
                                   "look for a trimmer on the panel")
        return int(read(self.sysfs / name))

    def max_contrast(self) -> int:
        return self._read_contrast_file("max_contrast")

    def contrast(self) -> int:
        return self._read_contrast_file("contrast")

    def flush(self) -> None:
        with explained(self.path):
            os.fsync(self._file.fileno())

    def close(self) -> None:
        with explained(self.path):
            self._file.close()
