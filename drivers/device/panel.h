/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/ktime.h>

#include <textlcd/backend.h>

#include "../render/charset.h"
#include "../render/chip.h"
#include "../render/diff.h"
#include "../render/image.h"
#include "config.h"

/* How much of the panel's state is known, from nothing to everything */
enum textlcd_panel_state {
	TEXTLCD_PANEL_COLD,	/* needs its init sequence */
	TEXTLCD_PANEL_DOUBTED,	/* needs bringing into step, and everything sent again */
	TEXTLCD_PANEL_STALE,	/* the same, but without switching the display off */
	TEXTLCD_PANEL_TRUSTED,
};

/**
 * struct textlcd_panel - the hardware, and what it is believed to hold
 * @wire: the wire
 * @config: the node's properties
 * @costs: what each kind of patch costs
 * @setup: the registers that the init sequence leaves
 * @charset: which shape is in each glyph slot
 * @chip: each controller
 * @state: how far @chip can be trusted
 * @settled: when the panel's own high voltage is steady enough to switch it on
 * @unfinished: the last update put off switching the display on until @settled
 * @light_due: the backend has yet to set its backlight
 *
 * Only the display's worker uses it, so it has no lock.
 */
struct textlcd_panel {
	struct textlcd_wire *wire;
	const struct textlcd_config *config;
	struct textlcd_costs costs;
	struct textlcd_setup setup;
	struct textlcd_charset charset;
	struct textlcd_chip chip[TEXTLCD_MAX_CHIPS];
	enum textlcd_panel_state state;
	ktime_t settled;
	bool unfinished;
	bool light_due;
};

static inline void textlcd_panel_distrust(struct textlcd_panel *panel,
					  enum textlcd_panel_state state)
{
	if (state < panel->state)
		panel->state = state;
}

/* panel.c */
int textlcd_panel_init(struct textlcd_panel *panel, struct textlcd_wire *wire,
		       const struct textlcd_config *config);
ktime_t textlcd_panel_repair_margin(const struct textlcd_panel *panel);
int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_view *view,
		       const struct textlcd_settings *settings);

/* send.c, for panel.c */
int textlcd_panel_finish(struct textlcd_panel *panel);
int textlcd_panel_play(struct textlcd_panel *panel, const struct textlcd_sequence *sequence);
int textlcd_panel_send(struct textlcd_panel *panel, struct textlcd_chip *chip,
		       const struct textlcd_image *image);

#endif
