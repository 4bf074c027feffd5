/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of display that the driver takes on I2C */

#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "description.h"
#include "expander.h"

enum board_id {
	BOARD_PCF8574,
	BOARD_MCP23008,
	BOARD_PLATE,
	BOARD_AIP31068,
	BOARD_GROVE_V4,
	BOARD_GROVE_V5,
	BOARD_DFROBOT_V1_0,
	BOARD_DFROBOT_V1_1,
	BOARD_DFROBOT_V2_0,
	BOARD_DFROBOT_MONO_V1_0,
	BOARD_DFROBOT_MONO_V1_1,
	BOARD_WAVESHARE_RGB,
	BOARD_WAVESHARE_MONO,
	BOARD_ST7032,
	BOARD_ST7036,
	BOARD_US2066,
	BOARD_BITWIZARD,
	BOARDS
};

struct board {
	const char *name;
	const char *title;
	const char *compatible;
	const char *overlay;
	enum expander_chip expander;
	/* Its memory is always two lines of 40 cells, so one picture shows its size. */
	bool two_lines;
	/* It is sold with several character ROMs. */
	bool any_rom;
	bool has_follower;
	/* The driver writes to a second address, for the backlight. */
	bool has_light_chip;
};

extern const struct board boards[BOARDS];

/* Exits with a list of the names if there is no such board. */
const struct board *board_named(const char *name);
const struct board *board_described_by(const struct description *description);

#endif
