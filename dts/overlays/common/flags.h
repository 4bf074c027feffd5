/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/* The few kernel constants that the overlays use, so that they need no headers. */

#ifndef _TEXTLCD_OVERLAY_FLAGS_H
#define _TEXTLCD_OVERLAY_FLAGS_H

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define PWM_POLARITY_INVERTED	1
#define BCM2835_FSEL_ALT0	4

#endif
