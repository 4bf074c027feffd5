/* SPDX-License-Identifier: GPL-2.0 */
/* The state of a BitWizard board, which the files of its model share */

#ifndef TEXTLCD_SIM_BITWIZARD_H
#define TEXTLCD_SIM_BITWIZARD_H

#include <linux/kfifo.h>

#include "../../panel.h"

#define SIM_BW_BUFFER		32
#define SIM_BW_LINES		4
#define SIM_BW_LINE_LENGTH	20
#define SIM_BW_ERASED		0xff
#define SIM_BW_READ		BIT(0)

#define SIM_BW_DEFAULT_ADDRESS	0x82
/* The first version with start-up lines and the buffer level */
#define SIM_BW_FIRMWARE_1_6	16

enum sim_bw_port {
	SIM_BW_TEXT		= 0x00,
	SIM_BW_COMMAND		= 0x01,
	SIM_BW_IDENT		= 0x01,
	SIM_BW_SERIAL		= 0x02,
	SIM_BW_FIRST_LINE	= 0x08,
	SIM_BW_LAST_LINE	= 0x0b,
	SIM_BW_CLEAR		= 0x10,
	SIM_BW_CURSOR		= 0x11,
	SIM_BW_CONTRAST		= 0x12,
	SIM_BW_BACKLIGHT	= 0x13,
	SIM_BW_REINIT		= 0x14,
	SIM_BW_LEVEL		= 0x16,
	SIM_BW_SAVED_BACKLIGHT	= 0x17,
	SIM_BW_ROWS		= 0x20,
	SIM_BW_COLUMNS		= 0x21,
	SIM_BW_ADDRESS		= 0xf0,
	SIM_BW_UNLOCK1		= 0xf1,
	SIM_BW_UNLOCK2		= 0xf2,
};

enum sim_bw_phase {
	SIM_BW_WANTS_ADDRESS,
	SIM_BW_WANTS_PORT,
	SIM_BW_IN_DATA,
	SIM_BW_NOT_ADDRESSED,
};

enum sim_bw_lock {
	SIM_BW_LOCKED,
	SIM_BW_HALF_OPEN,
	SIM_BW_OPEN,
};

/* A byte that waits in the buffer for the panel */
struct sim_bw_job {
	s64 time;
	u8 port;
	u8 value;
};

struct sim_bw_eeprom {
	u8 address;
	u8 contrast;
	u8 backlight;
	u8 rows;
	u8 columns;
	/* A full last line puts its end marker in the spare byte. */
	u8 lines[SIM_BW_LINES * SIM_BW_LINE_LENGTH + 1];
};

struct sim_bitwizard {
	u32 firmware;
	u32 serial;
	char ident[16];
	u32 stuck_port;
	bool no_miso;
	bool address_at_power_up;
	struct sim_bw_eeprom eeprom;

	u8 address;
	enum sim_bw_lock lock;
	DECLARE_KFIFO(buffer, struct sim_bw_job, SIM_BW_BUFFER);
	bool past_row_end;
	s64 deaf_until;
	const char *deaf_with;

	/* The transaction in progress */
	enum sim_bw_phase phase;
	bool reading;
	u8 port;
	unsigned int count;
	s64 last_byte;
};

static inline u8 sim_bw_setting(u8 stored, u8 fallback)
{
	return stored == SIM_BW_ERASED ? fallback : stored;
}

/* bitwizard_ports.c */
void sim_bw_take_address(struct sim_panel *panel);
void sim_bw_write(struct sim_panel *panel, s64 time, u8 value);
void sim_bw_end_write(struct sim_panel *panel, s64 time);
u8 sim_bw_read(struct sim_panel *panel, s64 time);

/* bitwizard_lcd.c */
void sim_bw_init_lcd(struct sim_panel *panel, s64 time);
unsigned int sim_bw_line(const struct sim_bitwizard *board, unsigned int line, const u8 **text);
void sim_bw_greet(struct sim_panel *panel, s64 time);
void sim_bw_catch_up(struct sim_panel *panel, s64 now);
void sim_bw_enqueue(struct sim_panel *panel, s64 time, u8 value);

#endif
