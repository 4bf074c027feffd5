/* SPDX-License-Identifier: GPL-2.0 */
/* What one cell needs of a panel */

#ifndef TEXTLCD_RESOLVE_H
#define TEXTLCD_RESOLVE_H

#include <linux/types.h>

#include "../text/unicode.h"
#include "rom.h"

/* The code of a cell that is waiting for a slot; no ROM code is this low. */
#define TEXTLCD_UNPLACED	0x0f

u32 textlcd_resolve(const struct textlcd_rom *rom, u32 cell, u8 *code);
u8 textlcd_plain_code(const struct textlcd_rom *rom, u32 cell, u8 fallback);
bool textlcd_joins_next(const struct textlcd_rom *rom, const u32 *cells, u8 *codes);

#endif
