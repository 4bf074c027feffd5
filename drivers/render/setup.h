/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_SETUP_H
#define TEXTLCD_SETUP_H

#include <linux/types.h>

#include "../text/screen.h"
#include "chip.h"

/**
 * struct textlcd_setup - the registers that the init sequence leaves
 * @controller: the kind of controller
 * @rom: the name of the character ROM at that time
 * @reg: their values
 * @regs_used: bit for each register that the driver keeps at its value
 */
struct textlcd_setup {
	const struct textlcd_controller *controller;
	const char *rom;
	u8 reg[TEXTLCD_REGS];
	u32 regs_used;
};

void textlcd_setup_learn(struct textlcd_setup *setup, const struct textlcd_chip *chip,
			 const struct textlcd_spec *spec);
void textlcd_adopt_style(struct textlcd_style *style, const struct textlcd_setup *setup,
			 const struct textlcd_chip *chip);
void textlcd_adopt_icons(unsigned long *icons, const struct textlcd_chip *chip);
bool textlcd_adopt_text(struct textlcd_screen *screen, const struct textlcd_chip *chip);

#endif
