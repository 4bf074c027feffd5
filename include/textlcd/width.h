/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that do not take one cell. lcdctl and LCDd's driver include this file too. */

#ifndef _TEXTLCD_WIDTH_H
#define _TEXTLCD_WIDTH_H

#ifdef __KERNEL__
#include <linux/types.h>
#else
#include <stdbool.h>
#endif

/* Whether @ch takes no cell of its own. */
static inline bool textlcd_is_zero_width(unsigned int ch)
{
	switch (ch) {
	case 0x0080 ... 0x009f:		/* C1 controls */
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x0483 ... 0x0489:		/* Cyrillic combining marks */
	case 0x0591 ... 0x05bd:		/* Hebrew cantillation marks and points */
	case 0x05bf:			/* rafe */
	case 0x05c1 ... 0x05c2:		/* shin and sin dots */
	case 0x05c4 ... 0x05c5:		/* upper and lower dots */
	case 0x05c7:			/* qamats qatan */
	case 0x061c:			/* Arabic letter mark */
	case 0x180b ... 0x180f:		/* Mongolian selectors */
	case 0x1ab0 ... 0x1aff:		/* combining marks, extended */
	case 0x1dc0 ... 0x1dff:		/* combining marks, supplement */
	case 0x200b ... 0x200f:		/* zero-width space, joiners, direction marks */
	case 0x202a ... 0x202e:		/* direction embedding */
	case 0x2060 ... 0x206f:		/* word joiner, direction isolates */
	case 0x20d0 ... 0x20ff:		/* combining marks for symbols */
	case 0x2de0 ... 0x2dff:		/* Cyrillic combining letters */
	case 0x3099 ... 0x309a:		/* kana voicing marks */
	case 0xfb1e:			/* Hebrew varika */
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfe20 ... 0xfe2f:		/* combining half marks */
	case 0xfeff:			/* byte-order mark */
	case 0xfff9 ... 0xfffb:		/* annotation marks */
	case 0x1f3fb ... 0x1f3ff:	/* emoji skin tones */
	case 0xe0000 ... 0xe0fff:	/* tags, more variation selectors */
		return true;
	default:
		return false;
	}
}

/* Whether @ch takes a second cell, for its voicing mark. */
static inline bool textlcd_is_voiced_kana(unsigned int ch)
{
	switch (ch) {
	case 0x304c ... 0x3062:		/* ga to di */
	case 0x30ac ... 0x30c2:
		return ch % 2 == 0;
	case 0x3065 ... 0x3069:		/* du, de and do */
	case 0x30c5 ... 0x30c9:
		return ch % 2 == 1;
	case 0x3070 ... 0x307d:		/* ba to po, less the plain kana between them */
	case 0x30d0 ... 0x30dd:
		return ch % 3 != 0;
	case 0x3094:			/* vu */
	case 0x30f4:
	case 0x309e:			/* the voiced iteration mark */
	case 0x30fe:
	case 0x30f7 ... 0x30fa:		/* va to vo */
		return true;
	default:
		return false;
	}
}

#endif
