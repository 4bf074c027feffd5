// SPDX-License-Identifier: GPL-2.0
/* The WiseChip US2066 OLED controller: its reset, and its I2C and SPI interfaces */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../../address.h"
#include "../../history.h"
#include "../models.h"
#include "parallel.h"
#include "us2066.h"

#define SIM_US_I2C_MAX_HZ	400000
#define SIM_US_SPI_MAX_HZ	1000000
#define SIM_US_SPI_MIN_HZ	50000
#define SIM_US_RESET_PULSE_NS	3000
#define SIM_US_AFTER_RESET_NS	(100 * NSEC_PER_USEC)
#define SIM_US_MAX_COLUMNS	20

/* The start byte */
#define SIM_US_SYNC		GENMASK(7, 3)
#define SIM_US_START_READ	BIT(2)
#define SIM_US_START_DATA	BIT(1)
#define SIM_US_START_END	BIT(0)
/* The bits that follow each half of a byte */
#define SIM_US_TOKEN		GENMASK(3, 0)

#define SIM_US_PART_ID		0x21

static int sim_us_probe(struct sim_panel *panel)
{
	struct sim_us2066 *chip = panel->state;
	int ret;

	if (panel->columns > SIM_US_MAX_COLUMNS)
		return dev_err_probe(panel->dev, -EINVAL, "a US2066 cannot drive this glass\n");
	if (panel->rom < SIM_ROM_US2066_A || panel->rom > SIM_ROM_US2066_C)
		return dev_err_probe(panel->dev, -EINVAL, "rom must be one of the US2066's\n");

	chip->strapped_rom = panel->rom;
	panel->maps_own_rows = true;
	panel->max_contrast = U8_MAX;
	panel->idle_pins |= BIT(SIM_PIN_RESET);

	/* The defaults are those of Newhaven's four-row modules. */
	chip->upright = SIM_US_BDC;
	ret = sim_panel_read_u32(panel, "direction", 0, SIM_US_BDC | SIM_US_BDS, &chip->upright);
	if (ret)
		return ret;

	chip->seg_wiring = 0x10;
	ret = sim_panel_read_u32(panel, "seg-pins", 0x00, 0x30, &chip->seg_wiring);
	if (ret)
		return ret;

	chip->millivolts = 3300;
	ret = sim_panel_read_u32(panel, "supply-millivolts", 2400, 5500, &chip->millivolts);
	if (ret)
		return ret;

	if (device_property_present(panel->dev, "reset-line")) {
		ret = sim_panel_wire_pins(panel, "reset-line", SIM_PIN_RESET, 1);
		if (ret)
			return ret;
	}

	/* Inferred: the datasheet gives no busy times. */
	return sim_hd44780_read_timing(panel);
}

static void sim_us_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_us2066 *chip = panel->state;

	sim_us_reset_settings(panel);
	bitmap_zero(chip->miswritten, SIM_DDRAM_SIZE);
	chip->reset_fell = time;
	chip->control = (struct sim_control_byte) { };
	chip->is_data = false;
	chip->id_next = false;
	chip->primed = false;
}

/* Memory comes through a reset unchanged, and the wait after power-on still applies. */
static void sim_us_reset(struct sim_panel *panel, s64 time)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_us2066 *chip = panel->state;
	s64 ready = max(ctl->busy_until, time + SIM_US_AFTER_RESET_NS);

	sim_controller_reset(ctl, time);
	ctl->busy_until = ready;
	ctl->busy_with = "reset";
	sim_us_reset_settings(panel);
	chip->reset_fell = time;
	chip->id_next = false;
	chip->primed = false;
	sim_history_record(panel, time);
}

static void sim_us_pins(struct sim_panel *panel, s64 time, u32 old)
{
	struct sim_us2066 *chip = panel->state;
	bool released = panel->pins & BIT(SIM_PIN_RESET);

	if (!((old ^ panel->pins) & BIT(SIM_PIN_RESET)))
		return;

	sim_log(panel, time, SIM_LOG_RESET, released, 0);
	if (!released)
		sim_us_reset(panel, time);
	else if (time - chip->reset_fell < SIM_US_RESET_PULSE_NS)
		sim_misuse(panel, time, "reset pulse was %lld ns, not %u",
			   time - chip->reset_fell, SIM_US_RESET_PULSE_NS);
}

static void sim_us_receive(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_us2066 *chip = panel->state;
	s64 was_busy_until = ctl->busy_until;

	if (!(panel->pins & BIT(SIM_PIN_RESET))) {
		panel->counters.dropped++;
		sim_log(panel, time, SIM_LOG_DROP, byte, 0);
		sim_violation(panel, time, false, "%02X came while reset was low", byte);
		return;
	}

	chip->id_next = false;
	chip->primed = false;
	sim_us_catch_up(panel, time);
	sim_controller_receive(panel, ctl, time, chip->is_data, byte);

	/* With characters six dots wide, everything takes six fifths of its time. */
	if (chip->six_dots && ctl->busy_until != was_busy_until)
		ctl->busy_until += (u32)(ctl->busy_until - time) / 5;
}

static u8 sim_us_read_status(struct sim_panel *panel, s64 time)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_us2066 *chip = panel->state;
	u8 value = chip->id_next ? SIM_US_PART_ID : ctl->address;

	chip->id_next = !chip->id_next;
	return time < ctl->busy_until ? value | SIM_BUSY_FLAG : value;
}

static u8 sim_us_read_memory(struct sim_panel *panel)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_us2066 *chip = panel->state;
	u8 value = ctl->target == SIM_CGRAM ? ctl->cgram[ctl->address] : ctl->ddram[ctl->address];

	/* The first read only fills the pipeline. */
	if (!chip->primed) {
		chip->primed = true;
		return ~value;
	}

	sim_address_step(panel, ctl, ctl->increment);
	return value;
}

static u8 sim_us_read(struct sim_panel *panel, s64 time)
{
	struct sim_us2066 *chip = panel->state;
	u8 value = U8_MAX;

	panel->counters.reads++;
	if (chip->sd)
		sim_misuse(panel, time, "a read in the OLED command set");
	else if (chip->is_data)
		value = sim_us_read_memory(panel);
	else
		value = sim_us_read_status(panel, time);

	sim_log(panel, time, SIM_LOG_READ, value, 0);
	return value;
}

static bool sim_us_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_us2066 *chip = panel->state;

	chip->phase = SIM_US_WANTS_START;
	sim_control_byte_start(&chip->control);
	if (panel->bus == SIM_BUS_I2C)
		sim_panel_check_clock(panel, xfer, time, SIM_US_I2C_MAX_HZ);
	return true;
}

/* A read gives whichever register the last control byte named. */
static int sim_us_i2c_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u8 byte)
{
	struct sim_us2066 *chip = panel->state;
	enum sim_byte_kind kind;

	if (xfer->read)
		return sim_us_read(panel, time);

	kind = sim_control_byte_decode(panel, &chip->control, time, byte);
	chip->is_data = sim_control_byte_names_data(&chip->control);
	if (kind != SIM_BYTE_CONTROL)
		sim_us_receive(panel, time, byte);
	return SIM_SILENT;
}

static void sim_us_end_frame(struct sim_panel *panel, s64 time)
{
	struct sim_us2066 *chip = panel->state;

	if (chip->phase == SIM_US_WANTS_HIGH)
		sim_misuse(panel, time, "a frame ended after half a byte");
	chip->phase = SIM_US_WANTS_START;
}

static void sim_us_start_frame(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	sim_us_end_frame(panel, time);
	if (byte & SIM_US_START_END) {
		sim_misuse(panel, time, "start byte %02X does not end in 0", byte);
		return;
	}

	chip->is_data = byte & SIM_US_START_DATA;
	chip->phase = byte & SIM_US_START_READ ? SIM_US_READING : SIM_US_WANTS_LOW;
}

/* A byte crosses in two halves, the low one first, and each with its lowest bit first. */
static void sim_us_take_half(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;
	u8 half = bitrev8(byte & ~SIM_US_TOKEN);

	if (byte & SIM_US_TOKEN)
		sim_misuse(panel, time, "%02X does not end in four zeros", byte);

	if (chip->phase == SIM_US_WANTS_LOW) {
		chip->low_half = half;
		chip->phase = SIM_US_WANTS_HIGH;
	} else {
		chip->phase = SIM_US_WANTS_LOW;
		sim_us_receive(panel, time, half << 4 | chip->low_half);
	}
}

static int sim_us_spi_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	/* Five ones begin a frame wherever they come. */
	if ((byte & SIM_US_SYNC) == SIM_US_SYNC) {
		sim_panel_check_clock(panel, xfer, time, SIM_US_SPI_MAX_HZ);
		sim_panel_check_spi_mode(panel, xfer, time);
		if (xfer->hz < SIM_US_SPI_MIN_HZ)
			sim_violation(panel, time, false, "clock was %u Hz, below %u",
				      xfer->hz, SIM_US_SPI_MIN_HZ);
		sim_us_start_frame(panel, time, byte);
		return SIM_SILENT;
	}

	if (chip->phase == SIM_US_READING)
		return bitrev8(sim_us_read(panel, time));

	if (chip->phase == SIM_US_WANTS_START)
		sim_misuse(panel, time, "%02X came before a start byte", byte);
	else
		sim_us_take_half(panel, time, byte);
	return SIM_SILENT;
}

static int sim_us_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	if (panel->bus == SIM_BUS_SPI)
		return sim_us_spi_byte(panel, xfer, time, byte);
	return sim_us_i2c_byte(panel, xfer, time, byte);
}

const struct sim_model sim_us2066 = {
	.state_size = sizeof(struct sim_us2066),
	.rom = SIM_ROM_US2066_A,
	.probe = sim_us_probe,
	.power_up = sim_us_power_up,
	.pins = sim_us_pins,
	.start = sim_us_start,
	.byte = sim_us_byte,
	.stop = sim_us_end_frame,
	.instruction = sim_us_instruction,
	.data = sim_us_data,
	.cell_address = sim_us_cell_address,
	.distortion = sim_us_distortion,
	.catch_up = sim_us_catch_up,
	.show_registers = sim_us_show_registers,
};
