// SPDX-License-Identifier: GPL-2.0
/*
 * BitWizard's SPI_LCD and I2C_LCD: a microcontroller in front of an HD44780.
 * This file takes its transactions apart into an address, a port and data.
 */

#include <linux/kfifo.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../../glass.h"
#include "../models.h"
#include "bitwizard.h"
#include "parallel.h"

#define SIM_BW_DEFAULT_CONTRAST	128
#define SIM_BW_DEFAULT_SERIAL	0x12345678

#define SIM_BW_SPI_BYTE_NS	(20 * NSEC_PER_USEC)
#define SIM_BW_I2C_MAX_HZ	100000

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

	sim_panel_check_clock(panel, xfer, time, SIM_BW_I2C_MAX_HZ);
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

	if (board->phase == SIM_BW_WANTS_ADDRESS || board->phase == SIM_BW_NOT_ADDRESSED)
		return;

	sim_log(panel, time, SIM_LOG_STOP, 0, 0);
	if (!board->reading && board->count)
		sim_bw_end_write(panel, time);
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
