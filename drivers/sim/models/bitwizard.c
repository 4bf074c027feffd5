// SPDX-License-Identifier: GPL-2.0
/* BitWizard's SPI_LCD and I2C_LCD: a microcontroller in front of an HD44780 */

#include <linux/bitfield.h>
#include <linux/kfifo.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../glass.h"
#include "parallel.h"

#define SIM_BW_BUFFER		32
#define SIM_BW_LINES		4
#define SIM_BW_LINE_LENGTH	20
#define SIM_BW_ERASED		0xff
#define SIM_BW_READ		BIT(0)

#define SIM_BW_DEFAULT_ADDRESS	0x82
#define SIM_BW_DEFAULT_CONTRAST	128
#define SIM_BW_STUCK_VALUE	32
#define SIM_BW_DEFAULT_SERIAL	0x12345678
/* The first version with start-up lines and the buffer level */
#define SIM_BW_FIRMWARE_1_6	16

#define SIM_BW_SPI_BYTE_NS	(20 * NSEC_PER_USEC)
#define SIM_BW_I2C_MAX_HZ	100000
#define SIM_BW_LINE_WRITE_NS	(100 * NSEC_PER_MSEC)
#define SIM_BW_REINIT_NS	(500 * NSEC_PER_MSEC)

#define SIM_BW_CURSOR_LINE	GENMASK(7, 5)
#define SIM_BW_CURSOR_POSITION	GENMASK(4, 0)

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

static u8 sim_bw_setting(u8 stored, u8 fallback)
{
	return stored == SIM_BW_ERASED ? fallback : stored;
}

static int sim_bw_probe(struct sim_panel *panel)
{
	struct sim_bitwizard *board = panel->state;
	bool spi = panel->bus == SIM_BUS_SPI;
	u32 address = spi ? SIM_BW_DEFAULT_ADDRESS : panel->bus_address << 1;
	u32 contrast = SIM_BW_ERASED;
	int ret;

	board->firmware = SIM_BW_FIRMWARE_1_6;
	board->serial = SIM_BW_DEFAULT_SERIAL;

	ret = sim_panel_read_u32(panel, "address", 0, U8_MAX - 1, &address);
	if (ret)
		return ret;

	ret = sim_panel_read_u32(panel, "contrast", 0, U8_MAX, &contrast);
	if (ret)
		return ret;

	ret = sim_panel_read_u32(panel, "firmware", 10, 99, &board->firmware);
	if (ret)
		return ret;

	ret = sim_panel_read_u32(panel, "serial", 0, U32_MAX, &board->serial);
	if (ret)
		return ret;

	ret = sim_hd44780_read_timing(panel);
	if (ret)
		return ret;

	snprintf(board->ident, sizeof(board->ident), "%s_lcd %c.%c", spi ? "spi" : "i2c",
		 '0' + board->firmware / 10, '0' + board->firmware % 10);
	board->stuck_port = U32_MAX;
	device_property_read_u32(panel->dev, "stuck-read-port", &board->stuck_port);
	board->no_miso = spi && device_property_read_bool(panel->dev, "no-miso");
	board->address_at_power_up = device_property_read_bool(panel->dev, "address-at-power-up");

	memset(&board->eeprom, SIM_BW_ERASED, sizeof(board->eeprom));
	board->eeprom.address = address;
	board->eeprom.contrast = contrast;

	INIT_KFIFO(board->buffer);
	panel->max_contrast = SIM_BW_ERASED - 1;
	panel->has_backlight = true;
	return 0;
}

static void sim_bw_instruct(struct sim_panel *panel, s64 time, u8 instruction)
{
	struct sim_bitwizard *board = panel->state;

	if (sim_opcode(instruction) & (SIM_CLEAR | SIM_HOME | SIM_SET_CGRAM | SIM_SET_DDRAM))
		board->past_row_end = false;
	sim_controller_execute(panel, panel->controller, time, false, instruction);
}

static void sim_bw_init_lcd(struct sim_panel *panel, s64 time)
{
	sim_bw_instruct(panel, time, SIM_FUNCTION | SIM_FUNCTION_TWO_LINES);
	sim_bw_instruct(panel, time, SIM_ENTRY | SIM_ENTRY_INCREMENT);
	sim_bw_instruct(panel, time, SIM_CLEAR);
	sim_bw_instruct(panel, time, SIM_CONTROL | SIM_CONTROL_DISPLAY);
}

static void sim_bw_move(struct sim_panel *panel, s64 time, unsigned int line, unsigned int position)
{
	struct sim_bitwizard *board = panel->state;
	u8 address = line % 2 * SIM_SECOND_LINE + position;

	if (line >= SIM_BW_LINES)
		sim_misuse(panel, time, "cursor moved to line %u", line);
	if (line >= 2)
		address += sim_bw_setting(board->eeprom.columns, panel->columns);
	sim_bw_instruct(panel, time, SIM_SET_DDRAM | address);
}

static void sim_bw_print(struct sim_panel *panel, s64 time, u8 code)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_bitwizard *board = panel->state;

	if (board->past_row_end)
		sim_misuse(panel, time, "text ran past the end of a row, where it may wrap or not");

	board->past_row_end = false;
	for (unsigned int i = 0; i < panel->segments; i++)
		if (ctl->target == SIM_DDRAM && ctl->increment &&
		    ctl->address == panel->offsets[i] + panel->segment_width - 1)
			board->past_row_end = true;

	sim_controller_execute(panel, ctl, time, true, code);
}

static unsigned int sim_bw_line(const struct sim_bitwizard *board, unsigned int line,
				const u8 **text)
{
	const u8 *end;

	*text = board->eeprom.lines + line * SIM_BW_LINE_LENGTH;
	end = memchr(*text, SIM_BW_ERASED, SIM_BW_LINE_LENGTH);
	return end ? end - *text : SIM_BW_LINE_LENGTH;
}

static void sim_bw_greet(struct sim_panel *panel, s64 time)
{
	struct sim_bitwizard *board = panel->state;
	u8 *ddram = panel->controller->ddram;

	if (board->eeprom.lines[0] == SIM_BW_ERASED) {
		memcpy(ddram, board->ident, strlen(board->ident));
		return;
	}

	for (unsigned int row = 0; row < panel->rows; row++) {
		const u8 *text;
		unsigned int length = sim_bw_line(board, row, &text);

		memcpy(ddram + panel->offsets[row], text, min(length, panel->segment_width));
	}
}

static void sim_bw_take_address(struct sim_panel *panel)
{
	struct sim_bitwizard *board = panel->state;

	board->address = sim_bw_setting(board->eeprom.address, SIM_BW_DEFAULT_ADDRESS) &
			 ~SIM_BW_READ;
	if (panel->bus == SIM_BUS_I2C)
		panel->bus_address = board->address >> 1;
}

static void sim_bw_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_bitwizard *board = panel->state;
	enum sim_recovery recovery = ctl->recovery;

	kfifo_reset(&board->buffer);
	board->lock = SIM_BW_LOCKED;
	board->deaf_until = SIM_LONG_AGO;
	sim_bw_take_address(panel);
	panel->contrast = sim_bw_setting(board->eeprom.contrast, SIM_BW_DEFAULT_CONTRAST);
	panel->backlight = board->eeprom.backlight;

	sim_bw_init_lcd(panel, time);
	sim_bw_greet(panel, time);
	ctl->recovery = recovery;
}

static void sim_bw_run(struct sim_panel *panel, s64 time, const struct sim_bw_job *job)
{
	switch (job->port) {
	case SIM_BW_TEXT:
		sim_bw_print(panel, time, job->value);
		break;
	case SIM_BW_COMMAND:
		sim_bw_instruct(panel, time, job->value);
		break;
	case SIM_BW_CLEAR:
		sim_bw_instruct(panel, time, SIM_CLEAR);
		break;
	case SIM_BW_CURSOR:
		sim_bw_move(panel, time, FIELD_GET(SIM_BW_CURSOR_LINE, job->value),
			    FIELD_GET(SIM_BW_CURSOR_POSITION, job->value));
		break;
	case SIM_BW_REINIT:
		sim_bw_init_lcd(panel, time);
		break;
	}
}

/* Drains the buffer at the panel's speed. */
static void sim_bw_catch_up(struct sim_panel *panel, s64 now)
{
	struct sim_bitwizard *board = panel->state;
	struct sim_bw_job job;

	while (kfifo_peek(&board->buffer, &job)) {
		s64 time = max(job.time, panel->controller->busy_until);

		if (time > now)
			break;
		kfifo_skip(&board->buffer);
		sim_bw_run(panel, time, &job);
	}
}

static void sim_bw_enqueue(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_bitwizard *board = panel->state;
	struct sim_bw_job job = { time, board->port, value };

	if (kfifo_put(&board->buffer, job))
		return;

	panel->counters.overruns++;
	panel->counters.dropped++;
	sim_misuse(panel, time, "%02X overran the buffer", value);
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

static void sim_bw_write(struct sim_panel *panel, s64 time, u8 value)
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

static u8 sim_bw_read(struct sim_panel *panel, s64 time)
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
		/* Older firmware gives the answer that would mislead a driver most. */
		return board->firmware < SIM_BW_FIRMWARE_1_6 ? 0 : kfifo_len(&board->buffer);
	default:
		sim_misuse(panel, time, "there is no read port %02X", board->port);
		return 0;
	}
}

static void sim_bw_addressed(struct sim_panel *panel, s64 time, u8 address)
{
	struct sim_bitwizard *board = panel->state;

	board->phase = SIM_BW_WANTS_PORT;
	board->reading = address & SIM_BW_READ;
	sim_log(panel, time, SIM_LOG_START, 0, 0);
	sim_log(panel, time, SIM_LOG_BYTE, address, 0);
	sim_controller_synced(panel->controller);
}

static bool sim_bw_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_bitwizard *board = panel->state;

	board->phase = SIM_BW_WANTS_ADDRESS;
	board->count = 0;
	if (panel->bus == SIM_BUS_SPI)
		return true;

	if (xfer->hz > SIM_BW_I2C_MAX_HZ)
		sim_violation(panel, time, false, "clock was %u Hz, above %u",
			      xfer->hz, SIM_BW_I2C_MAX_HZ);
	if (xfer->repeated_start)
		sim_violation(panel, time, false, "a repeated start, where it needs a stop");

	sim_bw_addressed(panel, time, board->address | xfer->read);
	/* An I2C read is from the port that the last write named. */
	if (xfer->read)
		board->phase = SIM_BW_IN_DATA;
	return true;
}

static void sim_bw_check_spi(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_bitwizard *board = panel->state;

	if (xfer->spi_mode)
		sim_violation(panel, time, false, "SPI mode was %u, not 0", xfer->spi_mode);
	if (time - board->last_byte < SIM_BW_SPI_BYTE_NS)
		sim_violation(panel, time, false, "byte period was %lld ns, not %ld",
			      time - board->last_byte, SIM_BW_SPI_BYTE_NS);
	board->last_byte = time;
}

static int sim_bw_data(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_bitwizard *board = panel->state;

	sim_bw_catch_up(panel, time);

	if (board->reading) {
		byte = sim_bw_read(panel, time);
		board->count++;
		panel->counters.reads++;
		sim_log(panel, time, SIM_LOG_REPLY, byte, 0);
		return board->no_miso ? SIM_SILENT : byte;
	}

	if (time < board->deaf_until) {
		panel->counters.dropped++;
		sim_log(panel, time, SIM_LOG_DROP, byte, 0);
		sim_misuse(panel, time, "%02X came %lld ns early, while busy with %s",
			   byte, board->deaf_until - time, board->deaf_with);
		return SIM_SILENT;
	}

	sim_log(panel, time, SIM_LOG_BYTE, byte, 0);
	sim_bw_write(panel, time, byte);
	board->count++;
	return SIM_SILENT;
}

static int sim_bw_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	struct sim_bitwizard *board = panel->state;

	if (board->phase == SIM_BW_WANTS_ADDRESS) {
		board->last_byte = time;
		if ((byte & ~SIM_BW_READ) == board->address)
			sim_bw_addressed(panel, time, byte);
		else
			board->phase = SIM_BW_NOT_ADDRESSED;
		return SIM_SILENT;
	}

	if (board->phase == SIM_BW_NOT_ADDRESSED)
		return SIM_SILENT;
	if (panel->bus == SIM_BUS_SPI)
		sim_bw_check_spi(panel, xfer, time);
	if (board->phase == SIM_BW_IN_DATA)
		return sim_bw_data(panel, time, byte);

	board->port = byte;
	board->phase = SIM_BW_IN_DATA;
	sim_log(panel, time, SIM_LOG_BYTE, byte, 0);
	return SIM_SILENT;
}

static void sim_bw_stop(struct sim_panel *panel, s64 time)
{
	struct sim_bitwizard *board = panel->state;
	u8 *line = sim_bw_port_line(board);

	if (board->phase == SIM_BW_WANTS_ADDRESS || board->phase == SIM_BW_NOT_ADDRESSED)
		return;

	sim_log(panel, time, SIM_LOG_STOP, 0, 0);
	if (board->reading || !board->count)
		return;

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

static void sim_bw_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_bitwizard *board = panel->state;

	seq_printf(s, "bus_address=%u\n", board->address);
	seq_printf(s, "buffer=%u\n", kfifo_len(&board->buffer));
	seq_printf(s, "eeprom_address=%u\n", board->eeprom.address);
	seq_printf(s, "eeprom_contrast=%u\n", board->eeprom.contrast);
	seq_printf(s, "eeprom_backlight=%u\n", board->eeprom.backlight);
	seq_printf(s, "eeprom_rows=%u\n", board->eeprom.rows);
	seq_printf(s, "eeprom_columns=%u\n", board->eeprom.columns);

	for (unsigned int i = 0; i < SIM_BW_LINES; i++) {
		const u8 *text;
		unsigned int length = sim_bw_line(board, i, &text);

		seq_printf(s, "startup_line%u=", i);
		while (length--)
			sim_code_print(s, panel->rom, *text++);
		seq_putc(s, '\n');
	}
}

const struct sim_model sim_bitwizard = {
	.state_size = sizeof(struct sim_bitwizard),
	.probe = sim_bw_probe,
	.power_up = sim_bw_power_up,
	.start = sim_bw_start,
	.byte = sim_bw_byte,
	.stop = sim_bw_stop,
	.catch_up = sim_bw_catch_up,
	.show_registers = sim_bw_show_registers,
};
