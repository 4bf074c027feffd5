// SPDX-License-Identifier: GPL-2.0
/* The Sitronix ST7032 on SPI or I2C, at 3.3 V with its slowest oscillator */

#include <linux/bitfield.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../../history.h"
#include "../models.h"
#include "st7032.h"

#define SIM_ST7032_EXECUTE_NS		28550
#define SIM_ST7032_CLEAR_NS		(1170 * NSEC_PER_USEC)
#define SIM_ST7032_RESET_NS		(100 * NSEC_PER_USEC)
#define SIM_ST7032_SETTLE_NS		(200 * NSEC_PER_MSEC)
#define SIM_ST7032_RS_SETUP_NS		10
#define SIM_ST7032_RS_HOLD_NS		250
#define SIM_ST7032_SPI_MAX_HZ		3125000
#define SIM_ST7032_I2C_MAX_HZ		400000

/* The function set's own bits */
#define SIM_ST7032_TEST			BIT(1)
#define SIM_ST7032_IS			BIT(0)

/* Instruction table 1, by the high nibble */
#define SIM_ST7032_OSCILLATOR		0x1
#define SIM_ST7032_QUARTER_BIAS		BIT(3)
#define SIM_ST7032_FREQUENCY		GENMASK(2, 0)
#define SIM_ST7032_ICON_ADDRESS		0x4
#define SIM_ST7032_POWER		0x5
#define SIM_ST7032_ICONS_ON		BIT(3)
#define SIM_ST7032_BOOSTER_ON		BIT(2)
#define SIM_ST7032_FOLLOWER		0x6
#define SIM_ST7032_FOLLOWER_ON		BIT(3)
#define SIM_ST7032_RATIO		GENMASK(2, 0)
#define SIM_ST7032_CONTRAST		0x7

#define SIM_ST7032_CONTRAST_HIGH	GENMASK(5, 4)
#define SIM_ST7032_CONTRAST_LOW		GENMASK(3, 0)

int sim_st7032_probe(struct sim_panel *panel)
{
	int ret;

	panel->timing = (struct sim_timing) {
		.instruction_ns = SIM_ST7032_EXECUTE_NS,
		.data_ns = SIM_ST7032_EXECUTE_NS,
		.clear_ns = SIM_ST7032_CLEAR_NS,
		.home_ns = SIM_ST7032_CLEAR_NS,
	};
	panel->max_contrast = SIM_ST7032_CONTRAST_HIGH | SIM_ST7032_CONTRAST_LOW;
	panel->idle_pins |= BIT(SIM_PIN_RESET);

	ret = sim_panel_read_u32(panel, "glyph-slots", 0, SIM_GLYPH_SLOTS, &panel->glyph_slots);
	if (ret)
		return ret;

	if (panel->bus == SIM_BUS_SPI) {
		ret = sim_panel_wire_pins(panel, "rs-line", SIM_PIN_RS, 1);
		if (ret)
			return ret;
	}

	if (device_property_present(panel->dev, "reset-line"))
		return sim_panel_wire_pins(panel, "reset-line", SIM_PIN_RESET, 1);

	return 0;
}

/* Glyph and icon memory come through a reset unchanged. */
void sim_st7032_reset(struct sim_panel *panel, s64 time)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_st7032 *chip = panel->state;

	sim_controller_reset(ctl, time);
	memset(ctl->ddram, ' ', sizeof(ctl->ddram));
	panel->contrast = 32;
	panel->unbiased = true;
	*chip = (struct sim_st7032) {
		.frequency = 4,
		.ratio = 2,
		.follower_started = SIM_LONG_AGO,
		.follower_disturbed = sim_disturbed(panel),
		.reset_fell = time,
		.rs_changed = SIM_LONG_AGO,
		.rs_read = SIM_LONG_AGO,
	};
}

static void sim_st7032_check(struct sim_panel *panel, s64 time, s64 since, u32 least_ns,
			     const char *what)
{
	if (time - since < least_ns)
		sim_violation(panel, time, false, "%s was %lld ns, not %u",
			      what, time - since, least_ns);
}

void sim_st7032_pins(struct sim_panel *panel, s64 time, u32 old)
{
	struct sim_st7032 *chip = panel->state;
	u32 changed = old ^ panel->pins;

	if (changed & BIT(SIM_PIN_RS)) {
		sim_st7032_check(panel, time, chip->rs_read, SIM_ST7032_RS_HOLD_NS, "RS hold");
		chip->rs_changed = time;
	}

	if (changed & BIT(SIM_PIN_RESET)) {
		bool released = panel->pins & BIT(SIM_PIN_RESET);

		/* A power cycle under reset restarts the pulse, through no fault of the driver. */
		if (released && !sim_disturbed(panel))
			sim_st7032_check(panel, time, chip->reset_fell, SIM_ST7032_RESET_NS,
					 "reset pulse");
		sim_log(panel, time, SIM_LOG_RESET, released, 0);
		sim_st7032_reset(panel, time);
		panel->controller->busy_with = "reset";
		sim_history_record(panel, time);
	}
}

static void sim_st7032_set_follower(struct sim_panel *panel, s64 time, bool on)
{
	struct sim_st7032 *chip = panel->state;

	if (on == chip->follower)
		return;

	chip->follower = on;
	panel->unbiased = !on;
	chip->follower_started = on ? time : SIM_LONG_AGO;
	if (sim_disturbed(panel))
		chip->follower_disturbed = true;
}

static void sim_st7032_display_on(struct sim_panel *panel, s64 time)
{
	struct sim_st7032 *chip = panel->state;

	if (time - chip->follower_started < SIM_ST7032_SETTLE_NS)
		sim_violation(panel, time, chip->follower_disturbed,
			      "display on %lld ns after the follower, not %ld",
			      time - chip->follower_started, SIM_ST7032_SETTLE_NS);
	else if (chip->follower)
		chip->follower_disturbed = false;
}

static bool sim_st7032_extended(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				u8 byte)
{
	struct sim_st7032 *chip = panel->state;

	switch (byte >> 4) {
	case SIM_ST7032_OSCILLATOR:
		chip->quarter_bias = byte & SIM_ST7032_QUARTER_BIAS;
		chip->frequency = FIELD_GET(SIM_ST7032_FREQUENCY, byte);
		return true;
	case SIM_ST7032_ICON_ADDRESS:
		ctl->target = SIM_ICONS;
		ctl->address = byte % SIM_ICON_SIZE;
		return true;
	case SIM_ST7032_POWER:
		chip->icons = byte & SIM_ST7032_ICONS_ON;
		chip->booster = byte & SIM_ST7032_BOOSTER_ON;
		u8p_replace_bits(&panel->contrast, byte & 3, SIM_ST7032_CONTRAST_HIGH);
		return true;
	case SIM_ST7032_FOLLOWER:
		sim_st7032_set_follower(panel, time, byte & SIM_ST7032_FOLLOWER_ON);
		chip->ratio = FIELD_GET(SIM_ST7032_RATIO, byte);
		return true;
	case SIM_ST7032_CONTRAST:
		u8p_replace_bits(&panel->contrast, byte & 0xf, SIM_ST7032_CONTRAST_LOW);
		return true;
	default:
		return false;
	}
}

bool sim_st7032_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_st7032 *chip = panel->state;

	switch (sim_opcode(byte)) {
	case SIM_FUNCTION:
		if ((byte & SIM_FUNCTION_TWO_LINES) && (byte & SIM_FUNCTION_TALL))
			sim_misuse(panel, time, "function set %02X: two lines of double height",
				   byte);
		if (byte & SIM_ST7032_TEST)
			sim_misuse(panel, time, "function set %02X: the test bit is set", byte);
		chip->extended = byte & SIM_ST7032_IS;
		sim_controller_synced(ctl);
		return false;
	case SIM_CONTROL:
		if (byte & SIM_CONTROL_DISPLAY)
			sim_st7032_display_on(panel, time);
		return false;
	default:
		return chip->extended && sim_st7032_extended(panel, ctl, time, byte);
	}
}

bool sim_st7032_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_st7032 *chip = panel->state;

	sim_control_byte_start(&chip->control);
	return !xfer->read;
}

static void sim_st7032_receive(struct sim_panel *panel, s64 time, bool is_data, u8 byte)
{
	if (panel->pins & BIT(SIM_PIN_RESET)) {
		sim_controller_receive(panel, panel->controller, time, is_data, byte);
		return;
	}

	panel->counters.dropped++;
	sim_log(panel, time, SIM_LOG_DROP, byte, 0);
	sim_violation(panel, time, false, "%02X came while reset was low", byte);
}

static void sim_st7032_spi_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
				u8 byte)
{
	struct sim_st7032 *chip = panel->state;

	sim_panel_check_spi_mode(panel, xfer, time);
	sim_st7032_check(panel, time, chip->rs_changed, SIM_ST7032_RS_SETUP_NS, "RS set-up");
	chip->rs_read = time;
	sim_st7032_receive(panel, time, panel->pins & BIT(SIM_PIN_RS), byte);
}

static void sim_st7032_i2c_byte(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_st7032 *chip = panel->state;
	enum sim_byte_kind kind = sim_control_byte_decode(panel, &chip->control, time, byte);

	if (kind != SIM_BYTE_CONTROL)
		sim_st7032_receive(panel, time, kind == SIM_BYTE_DATA, byte);
}

int sim_st7032_take_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			 u8 byte, u32 i2c_max_hz)
{
	bool spi = panel->bus == SIM_BUS_SPI;
	u32 max_hz = spi ? SIM_ST7032_SPI_MAX_HZ : i2c_max_hz;

	sim_panel_check_clock(panel, xfer, time, max_hz);

	if (spi)
		sim_st7032_spi_byte(panel, xfer, time, byte);
	else
		sim_st7032_i2c_byte(panel, time, byte);
	return SIM_SILENT;
}

static int sim_st7032_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u8 byte)
{
	return sim_st7032_take_byte(panel, xfer, time, byte, SIM_ST7032_I2C_MAX_HZ);
}

void sim_st7032_show_supply(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_st7032 *chip = panel->state;

	seq_printf(s, "icons=%d\n", chip->icons);
	seq_printf(s, "booster=%d\n", chip->booster);
	seq_printf(s, "follower=%d\n", chip->follower);
	seq_printf(s, "ratio=%u\n", chip->ratio);
}

static void sim_st7032_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_st7032 *chip = panel->state;

	seq_printf(s, "is=%d\n", chip->extended);
	seq_printf(s, "bias=%d\n", chip->quarter_bias ? 4 : 5);
	seq_printf(s, "frequency=%u\n", chip->frequency);
	sim_st7032_show_supply(panel, s);
}

const struct sim_model sim_st7032 = {
	.state_size = sizeof(struct sim_st7032),
	.rom = SIM_ROM_ST7032,
	.double_height = true,
	.has_icons = true,
	.probe = sim_st7032_probe,
	.power_up = sim_st7032_reset,
	.pins = sim_st7032_pins,
	.start = sim_st7032_start,
	.byte = sim_st7032_byte,
	.instruction = sim_st7032_instruction,
	.show_registers = sim_st7032_show_registers,
};
