/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_DIFF_H
#define TEXTLCD_DIFF_H

#include <linux/types.h>

#include "chip.h"
#include "image.h"

/* No update takes more patches: each byte is written at most twice, each time with an address. */
#define TEXTLCD_MAX_PATCHES	(5 * TEXTLCD_RAM_SIZE)

/**
 * struct textlcd_costs - what the wire and the controller take, in any one unit
 * @data: for a data byte
 * @seek: for an address between two runs
 * @clear: for the clear instruction
 */
struct textlcd_costs {
	u32 data;
	u32 seek;
	u32 clear;
};

/* A run of data, or an instruction if @len is 0 */
struct textlcd_patch {
	u8 instruction;
	unsigned int len;
	u8 data[TEXTLCD_DDRAM_SIZE];
};

bool textlcd_diff_next(const struct textlcd_chip *chip, const struct textlcd_image *image,
		       const struct textlcd_costs *costs, struct textlcd_patch *patch);
void textlcd_diff_apply(struct textlcd_chip *chip, const struct textlcd_patch *patch);

#endif
