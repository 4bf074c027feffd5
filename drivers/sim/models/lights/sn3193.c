// SPDX-License-Identifier: GPL-2.0
/* Si-En's SN3193, with a backlight of one colour on its first output */

#include <linux/bitfield.h>

#include "light.h"

#define SIM_SN_SHUTDOWN		0x00
#define SIM_SN_OUTPUTS_ON	BIT(5)
#define SIM_SN_ASLEEP		BIT(0)
#define SIM_SN_MODE		0x02
#define SIM_SN_BREATHING	BIT(5)
#define SIM_SN_CURRENT		0x03
#define SIM_SN_CURRENT_CHOICE	GENMASK(4, 2)
#define SIM_SN_10_MA		1
#define SIM_SN_5_MA		2
#define SIM_SN_PWM		0x04
#define SIM_SN_UPDATE		0x07
#define SIM_SN_CHANNELS		0x1d
#define SIM_SN_ALL_CHANNELS	GENMASK(2, 0)
#define SIM_SN_RESET		0x2f

/* Those from 0A to 1C time the breathing. */
#define SIM_SN_REGISTERS	(GENMASK_ULL(SIM_SN_UPDATE, 0) | GENMASK_ULL(0x0c, 0x0a) | \
				 GENMASK_ULL(0x12, 0x10) | GENMASK_ULL(0x18, 0x16) | \
				 GENMASK_ULL(SIM_SN_CHANNELS, 0x1c) | BIT_ULL(SIM_SN_RESET))

static void sim_sn_reset(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;

	memset(light->reg, 0, sizeof(light->reg));
	light->latched = 0;
	light->reg[SIM_SN_SHUTDOWN] = SIM_SN_ASLEEP;
	light->reg[SIM_SN_CHANNELS] = SIM_SN_ALL_CHANNELS;
}

static void sim_sn_latch(struct sim_light *light)
{
	light->latched = light->reg[SIM_SN_CHANNELS] & BIT(0) ? light->reg[SIM_SN_PWM] : 0;
}

/* Breathing gives no steady light, and counts as none. */
static u8 sim_sn_level(const struct sim_light *light)
{
	u8 power = light->reg[SIM_SN_SHUTDOWN] & (SIM_SN_OUTPUTS_ON | SIM_SN_ASLEEP);

	if (power != SIM_SN_OUTPUTS_ON || (light->reg[SIM_SN_MODE] & SIM_SN_BREATHING))
		return 0;
	return light->latched;
}

static bool sim_sn_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_light *light = panel->state;

	if (light->pointer == SIM_SN_RESET)
		sim_sn_reset(panel);
	else if (light->pointer == SIM_SN_UPDATE)
		sim_sn_latch(light);
	else
		light->reg[light->pointer] = value;

	sim_panel_set_backlight(panel, sim_sn_level(light));
	return true;
}

/* The chip starts at 42 mA. Nothing shows that DFRobot's LEDs bear more than it gives them. */
static bool sim_sn_write_limited(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_light *light = panel->state;
	u8 choice;

	sim_sn_write(panel, time, value);

	choice = FIELD_GET(SIM_SN_CURRENT_CHOICE, light->reg[SIM_SN_CURRENT]);
	if (panel->backlight && choice != SIM_SN_10_MA && choice != SIM_SN_5_MA)
		sim_misuse(panel, time, "the backlight was lit at more than 10 mA");
	return true;
}

const struct sim_light_chip sim_sn3193 = {
	.address = 0x6b,
	.max_hz = 400000,
	.registers = SIM_SN_REGISTERS,
	.mono = true,
	.power_up = sim_sn_reset,
	.write = sim_sn_write_limited,
};

const struct sim_light_chip sim_sn3193_mono = {
	.address = 0x6b,
	.max_hz = 400000,
	.registers = SIM_SN_REGISTERS,
	.mono = true,
	.power_up = sim_sn_reset,
	.write = sim_sn_write,
};
