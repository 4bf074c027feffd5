// SPDX-License-Identifier: GPL-2.0
/*
 * The parts of the core that do no I/O, compiled once more for the KUnit module
 * and the fuzzers, so that textlcd.ko need export nothing.
 */

#include "../drivers/controllers/st7032.c"
#include "../drivers/render/charset.c"
#include "../drivers/render/chip.c"
#include "../drivers/render/diff.c"
#include "../drivers/render/font.c"
#include "../drivers/render/image.c"
#include "../drivers/render/ranking.c"
#include "../drivers/render/resolve.c"
#include "../drivers/render/rom.c"
#include "../drivers/render/sequence.c"
#include "../drivers/render/setup.c"
#include "../drivers/text/escapes.c"
#include "../drivers/text/geometry.c"
#include "../drivers/text/screen.c"
#include "../drivers/text/terminal.c"
#include "../drivers/text/text.c"
#include "../drivers/text/unicode.c"
