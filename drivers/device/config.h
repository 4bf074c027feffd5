/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include <linux/time64.h>
#include <linux/types.h>

#include "../render/rom.h"
#include "../render/sequence.h"
#include "../text/geometry.h"
#include "../text/text.h"

#define TEXTLCD_MAX_TEXT	512
#define TEXTLCD_MIN_REPAIR_MS	100
#define TEXTLCD_MAX_REPAIR_MS	(24 * 60 * 60 * MSEC_PER_SEC)

struct textlcd_wire;

/**
 * struct textlcd_config - the properties of a display's node, with their defaults
 * @geometry: size and memory map
 * @own_map: the node gave the row offsets
 * @spec: what the controller needs to know of the panel
 * @sequence: the node's init sequence, or the built-in one
 * @rom: the character ROM
 * @slots: programmable characters
 * @glyph: user glyphs at start
 * @glyphs: how many of them the node gave
 * @encoding: the encoding of /dev/lcdN at start
 * @scroll: the display starts in scroll mode
 * @label: empty if there is none
 * @greeting: NULL if the node gave none
 * @farewell: written at shutdown
 * @repair_ms: the repair interval
 * @full_repair: a periodic repair may switch the display off
 */
struct textlcd_config {
	struct textlcd_geometry geometry;
	bool own_map;
	struct textlcd_spec spec;
	struct textlcd_sequence sequence;
	const struct textlcd_rom *rom;
	u32 slots;
	u8 glyph[TEXTLCD_GLYPHS][TEXTLCD_GLYPH_ROWS];
	unsigned int glyphs;
	enum textlcd_encoding encoding;
	bool scroll;
	const char *label;
	const char *greeting;
	const char *farewell;
	u32 repair_ms;
	bool full_repair;
};

static inline bool textlcd_repair_ms_valid(u32 ms)
{
	return !ms || (ms >= TEXTLCD_MIN_REPAIR_MS && ms <= TEXTLCD_MAX_REPAIR_MS);
}

int textlcd_check_rom(const struct textlcd_config *config, const struct textlcd_wire *wire,
		      const struct textlcd_rom *rom);
int textlcd_config_read(struct textlcd_config *config, struct textlcd_wire *wire, bool high_supply);

#endif
