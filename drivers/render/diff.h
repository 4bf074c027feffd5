/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_DIFF_H
#define TEXTLCD_DIFF_H

#include <linux/types.h>

#include "chip.h"
#include "image.h"

/* A run of data, or an instruction if @len is 0 */
struct textlcd_patch {
	u8 instruction;
	unsigned int len;
	u8 data[TEXTLCD_DDRAM_SIZE];
};

bool textlcd_diff_next(const struct textlcd_chip *chip, const struct textlcd_image *image,
		       struct textlcd_patch *patch);
void textlcd_diff_apply(struct textlcd_chip *chip, const struct textlcd_patch *patch);

#endif
