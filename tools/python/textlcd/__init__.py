# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the textlcd driver.

New scripts use Display. The modules textlcd.rplcd and textlcd.adafruit run scripts
that were written for those libraries.
"""

from ._device import DisplayError, OfflineError, UnsupportedError
from ._display import Display

__all__ = ["Display", "DisplayError", "OfflineError", "UnsupportedError"]
