/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's registers, memory and instructions, which every model has */

#ifndef TEXTLCD_SIM_CONTROLLER_H
#define TEXTLCD_SIM_CONTROLLER_H

#include <linux/bits.h>
#include <linux/types.h>

/* An instruction is named by its highest set bit. */
#define SIM_CLEAR			BIT(0)
#define SIM_HOME			BIT(1)
#define SIM_ENTRY			BIT(2)
#define SIM_ENTRY_INCREMENT		BIT(1)
#define SIM_ENTRY_SHIFT			BIT(0)
#define SIM_CONTROL			BIT(3)
#define SIM_CONTROL_DISPLAY		BIT(2)
#define SIM_CONTROL_UNDERLINE		BIT(1)
#define SIM_CONTROL_BLINK		BIT(0)
#define SIM_SHIFT			BIT(4)
#define SIM_SHIFT_DISPLAY		BIT(3)
#define SIM_SHIFT_RIGHT			BIT(2)
#define SIM_FUNCTION			BIT(5)
#define SIM_FUNCTION_8BIT		BIT(4)
#define SIM_FUNCTION_TWO_LINES		BIT(3)
#define SIM_FUNCTION_TALL		BIT(2)
#define SIM_SET_CGRAM			BIT(6)
#define SIM_SET_DDRAM			BIT(7)

#define SIM_BUSY_FLAG			BIT(7)

#define SIM_DDRAM_SIZE		128
#define SIM_GLYPH_SLOTS		8
#define SIM_GLYPH_ROWS		8
#define SIM_CGRAM_SIZE		(SIM_GLYPH_SLOTS * SIM_GLYPH_ROWS)
#define SIM_ICON_SIZE		16
#define SIM_SECOND_LINE		0x40
#define SIM_LINE_LENGTH		40
/* Codes 08-0F repeat the glyphs of 00-07 on the HD44780. */
#define SIM_GLYPH_CODES		16
/* A multiple of every line length, so the shift stays valid when the length changes */
#define SIM_SHIFT_PERIOD	640

struct sim_panel;

enum sim_target {
	SIM_DDRAM,
	SIM_CGRAM,
	SIM_ICONS,
};

/* What the driver must send next to recover from an injected fault */
enum sim_recovery {
	SIM_RECOVERED,
	SIM_NEEDS_ADDRESS,
	SIM_NEEDS_ENTRY_MODE,
	SIM_NEEDS_SYNC,
};

/* Memory as three or four lines, a mode that the HD44780 lacks */
struct sim_grid {
	u8 lines;		/* 0 in any other mode */
	u8 length;
	u8 stride;		/* from the address of one line to that of the next */
};

struct sim_controller {
	unsigned int index;

	u8 ddram[SIM_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
	u8 icons[SIM_ICON_SIZE];

	enum sim_target target;
	u8 address;
	u8 old_address;		/* what the counter reads until the controller is ready */
	u8 data_register;	/* what the next data read gives */
	unsigned int shift;	/* cells to the left */
	bool eight_bit;
	bool two_lines;
	struct sim_grid grid;
	bool tall;
	bool display;
	bool underline;
	bool blink;
	bool increment;
	bool autoshift;

	bool holds_half;
	u8 half;

	s64 busy_until;
	const char *busy_with;
	enum sim_recovery recovery;
};

unsigned int sim_opcode(u8 instruction);

void sim_controller_reset(struct sim_controller *ctl, s64 time);
void sim_controller_power_up(struct sim_controller *ctl, s64 time);
void sim_controller_synced(struct sim_controller *ctl);
bool sim_controller_ready(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 value);
void sim_controller_execute(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			    bool is_data, u8 byte);
u8 sim_controller_output(const struct sim_controller *ctl, s64 time, bool is_data);
void sim_controller_end_read(struct sim_panel *panel, struct sim_controller *ctl, s64 time);
void sim_controller_receive(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			    bool is_data, u8 byte);

#endif
