/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/*
 * Steps of a textlcd,init-sequence. Each is one cell: op << 24 | argument.
 * Compiled device trees hold these numbers, so they never change.
 */

#ifndef _DT_BINDINGS_AUXDISPLAY_TEXTLCD_H
#define _DT_BINDINGS_AUXDISPLAY_TEXTLCD_H

#define TEXTLCD_OP_CMD		1
#define TEXTLCD_OP_DATA		2
#define TEXTLCD_OP_NIBBLE	3
#define TEXTLCD_OP_DELAY	4

#define TEXTLCD_STEP(op, arg)	(((op) << 24) | (arg))

/* An instruction byte */
#define TEXTLCD_CMD(b)		TEXTLCD_STEP(TEXTLCD_OP_CMD, b)
/* A data byte */
#define TEXTLCD_DATA(b)		TEXTLCD_STEP(TEXTLCD_OP_DATA, b)
/* Put n on D4-D7 and strobe E once, which takes a parallel bus */
#define TEXTLCD_NIBBLE(n)	TEXTLCD_STEP(TEXTLCD_OP_NIBBLE, n)
/* Wait at least this long */
#define TEXTLCD_DELAY_US(t)	TEXTLCD_STEP(TEXTLCD_OP_DELAY, t)
#define TEXTLCD_DELAY_MS(t)	TEXTLCD_DELAY_US((t) * 1000)

#endif
