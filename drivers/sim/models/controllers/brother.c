// SPDX-License-Identifier: GPL-2.0
/*
 * The Brother FAX-645's panel. Only one recording of it is known, so the
 * times in that recording are taken as the least that it accepts.
 */

#include "../models.h"

#define SIM_BROTHER_HZ		35714
#define SIM_BROTHER_GAP_NS	(800 * NSEC_PER_USEC)
#define SIM_BROTHER_CLEAR_NS	(20 * NSEC_PER_MSEC)
#define SIM_BROTHER_GLYPHS	4
#define SIM_BROTHER_UNEXPLAINED	0xf8

struct sim_brother {
	u32 period_ns;

	bool in_transfer;	/* the strobe is low */
	bool expects_data;	/* the transfer has had its instruction */
	unsigned int bits;
	u8 byte;
	s64 byte_began;
	s64 clock_rose;
};

static int sim_brother_probe(struct sim_panel *panel)
{
	struct sim_brother *chip = panel->state;
	u32 hz = SIM_BROTHER_HZ;
	int ret;

	ret = sim_panel_read_u32(panel, "clock-frequency", 1, NSEC_PER_SEC, &hz);
	if (ret)
		return ret;

	chip->period_ns = NSEC_PER_SEC / hz;
	panel->timing = (struct sim_timing) {
		.instruction_ns = SIM_BROTHER_GAP_NS,
		.data_ns = SIM_BROTHER_GAP_NS,
		.clear_ns = SIM_BROTHER_CLEAR_NS,
		.home_ns = SIM_BROTHER_GAP_NS,
	};
	panel->glyph_slots = SIM_BROTHER_GLYPHS;
	panel->idle_pins |= BIT(SIM_PIN_CLOCK) | BIT(SIM_PIN_STROBE);

	ret = sim_panel_wire_pins(panel, "data-line", SIM_PIN_DATA, 1);
	if (ret)
		return ret;

	ret = sim_panel_wire_pins(panel, "clock-line", SIM_PIN_CLOCK, 1);
	if (ret)
		return ret;

	return sim_panel_wire_pins(panel, "strobe-line", SIM_PIN_STROBE, 1);
}

static void sim_brother_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_brother *chip = panel->state;

	chip->in_transfer = false;
	chip->clock_rose = SIM_LONG_AGO;
}

/* A byte is dropped if the controller was still busy at its first clock edge. */
static void sim_brother_byte(struct sim_panel *panel, s64 time)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_brother *chip = panel->state;

	panel->counters.bus_bytes++;
	if (sim_controller_ready(panel, ctl, chip->byte_began, chip->byte))
		sim_controller_receive(panel, ctl, time, chip->expects_data, chip->byte);
	chip->expects_data = true;
	chip->bits = 0;
}

static void sim_brother_bit(struct sim_panel *panel, s64 time, bool bit)
{
	struct sim_brother *chip = panel->state;

	chip->byte = chip->byte >> 1 | bit << 7;
	if (++chip->bits == BITS_PER_BYTE)
		sim_brother_byte(panel, time);
}

static void sim_brother_clock_rise(struct sim_panel *panel, s64 time, u32 old)
{
	struct sim_brother *chip = panel->state;
	bool bit = old & BIT(SIM_PIN_DATA);

	if (time - chip->clock_rose < chip->period_ns)
		sim_violation(panel, time, false, "clock period was %lld ns, not %u",
			      time - chip->clock_rose, chip->period_ns);
	if ((old ^ panel->pins) & BIT(SIM_PIN_DATA))
		sim_violation(panel, time, false, "data changed as the clock rose");

	chip->clock_rose = time;
	panel->counters.pulses++;

	if (panel->faults.stray_clock) {
		panel->faults.stray_clock = false;
		sim_panel_disturb(panel);
		sim_brother_bit(panel, time, bit);
	}

	if (!sim_panel_loses_pulse(panel))
		sim_brother_bit(panel, time, bit);
}

static void sim_brother_open_transfer(struct sim_panel *panel, s64 time)
{
	struct sim_brother *chip = panel->state;

	chip->in_transfer = true;
	chip->expects_data = false;
	chip->bits = 0;
	chip->byte_began = time;
	panel->counters.transfers++;
	sim_log(panel, time, SIM_LOG_START, 0, 0);
	sim_controller_synced(panel->controller);
}

static void sim_brother_close_transfer(struct sim_panel *panel, s64 time)
{
	struct sim_brother *chip = panel->state;

	if (chip->bits)
		sim_misuse(panel, time, "the strobe rose after %u bits of a byte", chip->bits);
	chip->in_transfer = false;
	sim_log(panel, time, SIM_LOG_STOP, 0, 0);
}

static void sim_brother_pins(struct sim_panel *panel, s64 time, u32 old)
{
	struct sim_brother *chip = panel->state;
	u32 rose = ~old & panel->pins, fell = old & ~panel->pins;

	if (fell & BIT(SIM_PIN_STROBE))
		sim_brother_open_transfer(panel, time);
	if (!chip->in_transfer)
		return;

	if ((fell & BIT(SIM_PIN_CLOCK)) && !chip->bits)
		chip->byte_began = time;
	if (rose & BIT(SIM_PIN_CLOCK))
		sim_brother_clock_rise(panel, time, old);
	if (rose & BIT(SIM_PIN_STROBE))
		sim_brother_close_transfer(panel, time);
}

/* The fax machine sends its function set and F8 only while the display is off. */
static bool sim_brother_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				    u8 byte)
{
	if (ctl->display && (byte == SIM_BROTHER_UNEXPLAINED || sim_opcode(byte) == SIM_FUNCTION))
		sim_misuse(panel, time, "%02X, whose effect on a lit display is unknown", byte);
	return false;
}

/* The clock is ignored between transfers, so the pulse goes into the next one. */
static void sim_brother_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	panel->faults.stray_clock = true;
}

const struct sim_model sim_brother = {
	.state_size = sizeof(struct sim_brother),
	.rom = SIM_ROM_ASCII,
	.sparse = true,
	.no_home = true,
	.probe = sim_brother_probe,
	.power_up = sim_brother_power_up,
	.pins = sim_brother_pins,
	.instruction = sim_brother_instruction,
	.stray_pulse = sim_brother_stray_pulse,
};
