// SPDX-License-Identifier: GPL-2.0
/* What reading and writing each of a BitWizard board's ports does */

#include "bitwizard.h"

#define SIM_BW_STUCK_VALUE	32
#define SIM_BW_LINE_WRITE_NS	(100 * NSEC_PER_MSEC)
#define SIM_BW_REINIT_NS	(500 * NSEC_PER_MSEC)

void sim_bw_take_address(struct sim_panel *panel)
{
	struct sim_bitwizard *board = panel->state;

	board->address = sim_bw_setting(board->eeprom.address, SIM_BW_DEFAULT_ADDRESS) &
			 ~SIM_BW_READ;
	if (panel->bus == SIM_BUS_I2C)
		panel->bus_address = board->address >> 1;
}

static void sim_bw_store(struct sim_panel *panel, u8 *cell, u8 value)
{
	*cell = value;
	panel->counters.eeprom_writes++;
}

/* Returns the EEPROM bytes of the start-up line that the port names, if it does. */
static u8 *sim_bw_port_line(struct sim_bitwizard *board)
{
	if (board->port < SIM_BW_FIRST_LINE || board->port > SIM_BW_LAST_LINE ||
	    board->firmware < SIM_BW_FIRMWARE_1_6)
		return NULL;
	return board->eeprom.lines + (board->port - SIM_BW_FIRST_LINE) * SIM_BW_LINE_LENGTH;
}

static void sim_bw_change_address(struct sim_panel *panel, s64 time, u8 address)
{
	struct sim_bitwizard *board = panel->state;

	if (board->lock != SIM_BW_OPEN) {
		sim_misuse(panel, time, "the address was written without unlocking it");
		return;
	}

	board->lock = SIM_BW_LOCKED;
	sim_bw_store(panel, &board->eeprom.address, address);
	if (!board->address_at_power_up)
		sim_bw_take_address(panel);
}

void sim_bw_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_bitwizard *board = panel->state;
	u8 *line;

	switch (board->port) {
	case SIM_BW_TEXT:
	case SIM_BW_COMMAND:
	case SIM_BW_CLEAR:
	case SIM_BW_CURSOR:
	case SIM_BW_REINIT:
		sim_bw_enqueue(panel, time, value);
		break;
	case SIM_BW_CONTRAST:
		sim_bw_store(panel, &board->eeprom.contrast, value);
		panel->contrast = value;
		break;
	case SIM_BW_SAVED_BACKLIGHT:
		sim_bw_store(panel, &board->eeprom.backlight, value);
		fallthrough;
	case SIM_BW_BACKLIGHT:
		sim_panel_set_backlight(panel, value);
		break;
	case SIM_BW_ROWS:
		sim_bw_store(panel, &board->eeprom.rows, value);
		break;
	case SIM_BW_COLUMNS:
		sim_bw_store(panel, &board->eeprom.columns, value);
		break;
	case SIM_BW_UNLOCK1:
		board->lock = value == 0x55 ? SIM_BW_HALF_OPEN : SIM_BW_LOCKED;
		break;
	case SIM_BW_UNLOCK2:
		board->lock = value == 0xaa && board->lock == SIM_BW_HALF_OPEN ?
			      SIM_BW_OPEN : SIM_BW_LOCKED;
		break;
	case SIM_BW_ADDRESS:
		sim_bw_change_address(panel, time, value);
		break;
	default:
		line = sim_bw_port_line(board);
		if (!line)
			sim_misuse(panel, time, "there is no write port %02X", board->port);
		else if (board->count >= SIM_BW_LINE_LENGTH)
			sim_misuse(panel, time, "a start-up line was too long");
		else
			line[board->count] = value;
	}
}

/* Ends a write of at least one byte. Some ports then keep the board busy. */
void sim_bw_end_write(struct sim_panel *panel, s64 time)
{
	struct sim_bitwizard *board = panel->state;
	u8 *line = sim_bw_port_line(board);

	if (line) {
		/* After a full line, the end marker lands on the next one. */
		sim_bw_store(panel, line + min_t(unsigned int, board->count, SIM_BW_LINE_LENGTH),
			     SIM_BW_ERASED);
		board->deaf_until = time + SIM_BW_LINE_WRITE_NS;
		board->deaf_with = "a start-up line";
	} else if (board->port == SIM_BW_REINIT) {
		board->deaf_until = time + SIM_BW_REINIT_NS;
		board->deaf_with = "reinitialising";
	}
}

u8 sim_bw_read(struct sim_panel *panel, s64 time)
{
	struct sim_bitwizard *board = panel->state;
	unsigned int index = board->count;

	if (board->port == board->stuck_port)
		return SIM_BW_STUCK_VALUE;

	switch (board->port) {
	case SIM_BW_IDENT:
		return index < sizeof(board->ident) ? board->ident[index] : 0;
	case SIM_BW_SERIAL:
		return index < sizeof(board->serial) ? board->serial >> (24 - 8 * index) : 0xff;
	case SIM_BW_CONTRAST:
		return panel->contrast;
	case SIM_BW_BACKLIGHT:
		return panel->backlight;
	case SIM_BW_SAVED_BACKLIGHT:
		return board->eeprom.backlight;
	case SIM_BW_LEVEL:
		/* Older firmware has no level. The worst case, "empty", is assumed. */
		return board->firmware < SIM_BW_FIRMWARE_1_6 ? 0 : kfifo_len(&board->buffer);
	default:
		sim_misuse(panel, time, "there is no read port %02X", board->port);
		return 0;
	}
}
