/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight chip at a second address on a panel's I2C bus */

#ifndef TEXTLCD_SIM_LIGHT_H
#define TEXTLCD_SIM_LIGHT_H

#include "../../panel.h"

#define SIM_LIGHT_REGISTERS	0x30

struct sim_light;

/**
 * struct sim_light_chip - a kind of chip, as one board wires it
 * @address: its default address
 * @write_only_address: one at which it acknowledges only writes, or 0
 * @max_hz: its fastest clock
 * @registers: a bit for each register that it has
 * @mono: it drives a backlight of one colour
 * @power_up: sets the registers that do not start at 0, and the light
 * @also_answers: whether it acknowledges an address besides its own
 * @point: takes the first byte of a write, and returns whether it is acknowledged.
 *	   Without this, a write is the address of a register and one value.
 * @write: takes a value for the register at the pointer; returns as @point does
 * @read: without this, a read is not acknowledged
 * @stop: the message ends
 */
struct sim_light_chip {
	u8 address;
	u8 write_only_address;
	u32 max_hz;
	u64 registers;
	bool mono;

	void (*power_up)(struct sim_panel *panel);
	bool (*also_answers)(const struct sim_light *light, unsigned int address);
	bool (*point)(struct sim_panel *panel, s64 time, u8 byte);
	bool (*write)(struct sim_panel *panel, s64 time, u8 value);
	u8 (*read)(struct sim_light *light);
	void (*stop)(struct sim_panel *panel);
};

/* The state of a model that uses these functions must begin with this. */
struct sim_light {
	const struct sim_light_chip *chip;
	u32 address;

	u8 reg[SIM_LIGHT_REGISTERS];
	u8 latched;
	u8 pointer;
	u8 addressed_as;	/* the address of this message */
	unsigned int written;	/* bytes in this message */
	s64 ready;		/* when it has woken, or finished its reset */
};

int sim_light_probe(struct sim_panel *panel, const struct sim_light_chip *chip);
void sim_light_power_up(struct sim_panel *panel);
void sim_light_show_registers(struct sim_panel *panel, struct seq_file *s);

extern const struct sim_light_chip sim_pca9633;
extern const struct sim_light_chip sim_pca9633_mono;
extern const struct sim_light_chip sim_sgm31323;
extern const struct sim_light_chip sim_sn3193;
extern const struct sim_light_chip sim_sn3193_mono;
extern const struct sim_light_chip sim_dfrobot_2d;

#endif
