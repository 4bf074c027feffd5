/* SPDX-License-Identifier: GPL-2.0 */
/* Microchip's MCP23008, MCP23017 and MCP23S17, with a panel on the last port */

#ifndef TEXTLCD_SIM_MCP230XX_H
#define TEXTLCD_SIM_MCP230XX_H

#include <linux/prandom.h>

#include "expander.h"

#define SIM_MCP_PORT_A		0
#define SIM_MCP_PORT_B		1
#define SIM_MCP_MAX_PORTS	2

/* A port's registers, in the order of their addresses */
enum sim_mcp_register {
	SIM_MCP_IODIR,
	SIM_MCP_IPOL,
	SIM_MCP_GPINTEN,
	SIM_MCP_DEFVAL,
	SIM_MCP_INTCON,
	SIM_MCP_IOCON,
	SIM_MCP_GPPU,
	SIM_MCP_INTF,
	SIM_MCP_INTCAP,
	SIM_MCP_GPIO,
	SIM_MCP_OLAT,
	SIM_MCP_REGISTERS
};

/**
 * struct sim_mcp_board - what is wired to the chip
 * @bus: the bus of this member of the family
 * @ports: 1 or 2
 * @bare: there is no panel, and the board pulls every pin up
 * @pin_map: the panel's pins on the last port
 * @rw_grounded: R/W does not reach the chip
 * @key_names: a name or NULL for each key on port A
 * @keys: how many there are
 * @outputs_changed: optional; follows every change of a port's latches or directions
 */
struct sim_mcp_board {
	enum sim_bus bus;
	unsigned int ports;
	bool bare;
	u32 pin_map[SIM_EXPANDER_PINS];
	bool rw_grounded;
	const char * const *key_names;
	unsigned int keys;
	void (*outputs_changed)(struct sim_panel *panel);
};

enum sim_mcp_phase {
	SIM_MCP_WANTS_OPCODE,
	SIM_MCP_WANTS_ADDRESS,
	SIM_MCP_IN_DATA,
	SIM_MCP_NOT_ADDRESSED,
};

struct sim_mcp {
	struct sim_expander expander;	/* must be first */
	const struct sim_mcp_board *board;
	struct rnd_state noise;

	u8 reg[SIM_MCP_MAX_PORTS][SIM_MCP_REGISTERS];
	u8 iocon;			/* both ports have this one in common */
	u8 compared[SIM_MCP_MAX_PORTS];	/* the levels from which a change interrupts */
	u8 pointer;

	/* The transfer in progress */
	enum sim_mcp_phase phase;
	bool reading;
	bool remapped;			/* its last byte changed the bank */
};

/* mcp230xx.c */
int sim_mcp_probe(struct sim_panel *panel, const struct sim_mcp_board *board);
void sim_mcp_power_up(struct sim_panel *panel, s64 time);
void sim_mcp_catch_up(struct sim_panel *panel, s64 time);
u8 sim_mcp_read(struct sim_panel *panel, s64 time);
void sim_mcp_write(struct sim_panel *panel, s64 time, u8 value);
int sim_mcp_stray_write(struct sim_panel *panel, s64 time, u8 address, u8 value);
void sim_mcp_show_registers(struct sim_panel *panel, struct seq_file *s);

/* mcp230xx_bus.c */
bool sim_mcp_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
int sim_mcp_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte);

/* All of a board's struct sim_model but its probe */
#define SIM_MCP_MODEL							\
	.state_size = sizeof(struct sim_mcp),				\
	.parallel = true,						\
	.power_up = sim_mcp_power_up,					\
	.power_down = sim_panel_darken,					\
	.start = sim_mcp_start,						\
	.byte = sim_mcp_byte,						\
	.instruction = sim_expander_instruction,			\
	.catch_up = sim_mcp_catch_up,					\
	.stray_pulse = sim_expander_stray_pulse,			\
	.stray_write = sim_mcp_stray_write,				\
	.show_registers = sim_mcp_show_registers

#endif
