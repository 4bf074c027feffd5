// SPDX-License-Identifier: GPL-2.0
/*
 * The parts of the core that do no I/O, compiled once more for the KUnit module
 * and the fuzzers, so that textlcd.ko need export nothing.
 */

#include "../drivers/core/charset.c"
#include "../drivers/core/chip.c"
#include "../drivers/core/diff.c"
#include "../drivers/core/escapes.c"
#include "../drivers/core/font.c"
#include "../drivers/core/frame.c"
#include "../drivers/core/geometry.c"
#include "../drivers/core/rom.c"
#include "../drivers/core/screen.c"
#include "../drivers/core/sequence.c"
#include "../drivers/core/terminal.c"
#include "../drivers/core/text.c"
#include "../drivers/core/unicode.c"
