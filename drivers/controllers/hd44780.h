/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <textlcd/controller.h>

/* At 190 kHz, the slowest oscillator in the datasheet */
#define HD44780_TIMING { .instruction_ns = 53000, .data_ns = 61000, .clear_ns = 2160000 }

extern const struct textlcd_controller textlcd_hd44780;

#endif
