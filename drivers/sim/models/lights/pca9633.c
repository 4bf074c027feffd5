// SPDX-License-Identifier: GPL-2.0
/* NXP's PCA9633, with blue, green and red on LED0, LED1 and LED2, or one colour on LED0 */

#include <linux/bitfield.h>

#include "light.h"

#define SIM_PCA_MODE1		0x00
#define SIM_PCA_INCREMENT	GENMASK(7, 5)
#define SIM_PCA_SLEEP		BIT(4)
#define SIM_PCA_SUB1		BIT(3)
#define SIM_PCA_MODE2		0x01
#define SIM_PCA_MODE2_BITS	GENMASK(5, 0)
#define SIM_PCA_INVERT		BIT(4)
#define SIM_PCA_CHANGE_ON_ACK	BIT(3)
#define SIM_PCA_PWM0		0x02
#define SIM_PCA_PWM3		0x05
#define SIM_PCA_GRPPWM		0x06
#define SIM_PCA_GRPFREQ		0x07
#define SIM_PCA_LEDOUT		0x08
#define SIM_PCA_SUBADR1		0x09
#define SIM_PCA_ALLCALLADR	0x0c

/* The control byte has the increment bits where MODE1 shows them. */
#define SIM_PCA_CONTROL_UNUSED	BIT(4)
#define SIM_PCA_CONTROL_POINTER	GENMASK(3, 0)

/* A write of these two bytes to that address resets every PCA9633 on the bus. */
#define SIM_PCA_RESET_ADDRESS	0x03
#define SIM_PCA_RESET_FIRST	0xa5
#define SIM_PCA_RESET_SECOND	0x5a

#define SIM_PCA_WAKE_NS		(500 * NSEC_PER_USEC)

enum sim_pca_output {
	SIM_PCA_OFF,
	SIM_PCA_ON,
	SIM_PCA_DIMMED,
	SIM_PCA_GROUPED,
};

/* The registers that each way of incrementing cycles through. Ways 1 to 3 are reserved. */
static const struct {
	u8 first;
	u8 last;
} sim_pca_cycles[] = {
	[4] = { SIM_PCA_MODE1, SIM_PCA_ALLCALLADR },
	[5] = { SIM_PCA_PWM0, SIM_PCA_PWM3 },
	[6] = { SIM_PCA_GRPPWM, SIM_PCA_GRPFREQ },
	[7] = { SIM_PCA_PWM0, SIM_PCA_GRPFREQ },
};

static void sim_pca_power_up(struct sim_panel *panel)
{
	static const u8 defaults[] = {
		[SIM_PCA_MODE1] = 0x91, 0x05,
		[SIM_PCA_GRPPWM] = 0xff,
		[SIM_PCA_SUBADR1] = 0xe2, 0xe4, 0xe8, 0xe0,
	};
	struct sim_light *light = panel->state;

	memcpy(light->reg, defaults, sizeof(defaults));
}

/* Bits 3 to 0 of MODE1 enable the three subaddresses and the all-call address. */
static bool sim_pca_also_answers(const struct sim_light *light, unsigned int address)
{
	for (unsigned int i = 0; SIM_PCA_SUBADR1 + i <= SIM_PCA_ALLCALLADR; i++)
		if ((light->reg[SIM_PCA_MODE1] & (SIM_PCA_SUB1 >> i)) &&
		    light->reg[SIM_PCA_SUBADR1 + i] >> 1 == address)
			return true;
	return false;
}

/* A blinking group counts as its average. */
static u8 sim_pca_level(const u8 *reg, unsigned int led)
{
	u8 level = reg[SIM_PCA_PWM0 + led];

	switch ((reg[SIM_PCA_LEDOUT] >> (2 * led)) & 3) {
	case SIM_PCA_OFF:
		level = 0;
		break;
	case SIM_PCA_ON:
		level = U8_MAX;
		break;
	case SIM_PCA_GROUPED:
		level = level * reg[SIM_PCA_GRPPWM] / U8_MAX;
		break;
	}

	return reg[SIM_PCA_MODE2] & SIM_PCA_INVERT ? U8_MAX - level : level;
}

static void sim_pca_shine(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;
	const struct sim_colour colour = {
		.red = sim_pca_level(light->reg, 2),
		.green = sim_pca_level(light->reg, 1),
		.blue = sim_pca_level(light->reg, 0),
	};

	/* Without the oscillator, an output can be switched neither on nor off. */
	if (light->reg[SIM_PCA_MODE1] & SIM_PCA_SLEEP)
		return;

	if (light->chip->mono)
		sim_panel_set_backlight(panel, colour.blue);
	else
		sim_panel_set_colour(panel, colour);
}

static bool sim_pca_point(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_light *light = panel->state;
	u8 increment = FIELD_GET(SIM_PCA_INCREMENT, byte);
	u8 pointer = byte & SIM_PCA_CONTROL_POINTER;

	if (light->addressed_as == SIM_PCA_RESET_ADDRESS)
		return byte == SIM_PCA_RESET_FIRST;

	if (pointer > SIM_PCA_ALLCALLADR) {
		sim_misuse(panel, time, "the light has no register %02X", pointer);
		return false;
	}

	if ((byte & SIM_PCA_CONTROL_UNUSED) || (increment && !sim_pca_cycles[increment].last))
		sim_misuse(panel, time, "%02X is a reserved control byte of the light", byte);

	u8p_replace_bits(&light->reg[SIM_PCA_MODE1], increment, SIM_PCA_INCREMENT);
	light->pointer = pointer;
	return true;
}

static void sim_pca_advance(struct sim_light *light)
{
	u8 increment = FIELD_GET(SIM_PCA_INCREMENT, light->reg[SIM_PCA_MODE1]);

	if (!sim_pca_cycles[increment].last)
		return;

	if (light->pointer == sim_pca_cycles[increment].last)
		light->pointer = sim_pca_cycles[increment].first;
	else
		light->pointer = (light->pointer + 1) % (SIM_PCA_ALLCALLADR + 1);
}

static bool sim_pca_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_light *light = panel->state;
	u8 *reg = &light->reg[light->pointer];

	if (light->addressed_as == SIM_PCA_RESET_ADDRESS) {
		if (light->written != 1 || value != SIM_PCA_RESET_SECOND)
			return false;
		sim_light_power_up(panel);
		return true;
	}

	switch (light->pointer) {
	case SIM_PCA_MODE1:
		if (*reg & ~value & SIM_PCA_SLEEP)
			light->ready = time + SIM_PCA_WAKE_NS;
		value = (value & ~SIM_PCA_INCREMENT) | (*reg & SIM_PCA_INCREMENT);
		break;
	case SIM_PCA_MODE2:
		value &= SIM_PCA_MODE2_BITS;
		break;
	case SIM_PCA_PWM0 ... SIM_PCA_GRPFREQ:
		if (time < light->ready)
			sim_misuse(panel, time, "%02X came %lld ns early, while the light woke",
				   value, light->ready - time);
		break;
	case SIM_PCA_SUBADR1 ... SIM_PCA_ALLCALLADR:
		value &= ~BIT(0);
		break;
	}

	*reg = value;
	if (light->reg[SIM_PCA_MODE2] & SIM_PCA_CHANGE_ON_ACK)
		sim_pca_shine(panel);
	sim_pca_advance(light);
	return true;
}

static u8 sim_pca_read(struct sim_light *light)
{
	u8 value = light->reg[light->pointer];

	sim_pca_advance(light);
	return value;
}

#define SIM_PCA9633						\
	.address = 0x62,					\
	.write_only_address = SIM_PCA_RESET_ADDRESS,		\
	.max_hz = 1000000,					\
	.registers = GENMASK_ULL(SIM_PCA_ALLCALLADR, 0),	\
	.power_up = sim_pca_power_up,				\
	.also_answers = sim_pca_also_answers,			\
	.point = sim_pca_point,					\
	.write = sim_pca_write,					\
	.read = sim_pca_read,					\
	.stop = sim_pca_shine

const struct sim_light_chip sim_pca9633 = { SIM_PCA9633 };
const struct sim_light_chip sim_pca9633_mono = { SIM_PCA9633, .mono = true };
