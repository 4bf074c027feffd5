// SPDX-License-Identifier: GPL-2.0
/* The registers and pins of the MCP230xx expanders */

#include <linux/device.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "../../keys.h"
#include "mcp230xx.h"

#define SIM_MCP_BANK		BIT(7)
#define SIM_MCP_SEQOP		BIT(5)
#define SIM_MCP_IOCON_X08	GENMASK(5, 1)
#define SIM_MCP_IOCON_X17	GENMASK(7, 1)

/* With BANK set, port B's registers begin here. */
#define SIM_MCP_BANK_SIZE	0x10

int sim_mcp_probe(struct sim_panel *panel, const struct sim_mcp_board *board)
{
	struct sim_mcp *chip = panel->state;
	int ret;

	if (panel->bus != board->bus)
		return dev_err_probe(panel->dev, -EINVAL, "this board needs an %s property\n",
				     board->bus == SIM_BUS_SPI ? "spi" : "i2c");

	if (board->keys) {
		ret = devm_sim_keys_add(panel, board->key_names, board->keys);
		if (ret)
			return ret;
	}

	chip->board = board;
	/* A fixed seed keeps a failing test repeatable. */
	prandom_seed_state(&chip->noise, board->ports);
	return board->bare ? 0 : sim_expander_probe(panel, board->pin_map, board->rw_grounded);
}

static bool sim_mcp_has_panel(const struct sim_mcp *chip, unsigned int port)
{
	return !chip->board->bare && port == chip->board->ports - 1;
}

void sim_mcp_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_mcp *chip = panel->state;
	/* Nothing holds E, and high is the level from which it can strobe the panel. */
	u8 enable = sim_expander_mask(&chip->expander, BIT(SIM_PIN_E));

	memset(chip->reg, 0, sizeof(chip->reg));
	for (unsigned int port = 0; port < chip->board->ports; port++)
		chip->reg[port][SIM_MCP_IODIR] = U8_MAX;
	chip->iocon = 0;
	chip->pointer = 0;

	if (!chip->board->bare)
		sim_push_pull_power_up(panel, time, sim_push_pull_floating(panel, enable));
	if (chip->board->outputs_changed)
		chip->board->outputs_changed(panel);
}

/* Returns what the GPIO register reads. An input that nothing pulls is noise. */
static u8 sim_mcp_sample(struct sim_panel *panel, unsigned int port, s64 time)
{
	struct sim_mcp *chip = panel->state;
	const u8 *reg = chip->reg[port];
	u8 levels = reg[SIM_MCP_GPPU] | prandom_u32_state(&chip->noise);
	u8 inputs = reg[SIM_MCP_IODIR];

	levels = (levels & inputs) | (reg[SIM_MCP_OLAT] & ~inputs);
	if (chip->board->bare)
		levels |= inputs;
	else if (sim_mcp_has_panel(chip, port))
		levels = sim_expander_sense(panel, levels, ~inputs);
	else if (panel->keys)
		levels &= ~(sim_keys_closed(panel->keys, time) & inputs);

	return levels ^ (reg[SIM_MCP_IPOL] & inputs);
}

static void sim_mcp_capture(struct sim_mcp *chip, unsigned int port, u8 levels)
{
	u8 *reg = chip->reg[port];
	u8 expected = (reg[SIM_MCP_DEFVAL] & reg[SIM_MCP_INTCON]) |
		      (chip->compared[port] & ~reg[SIM_MCP_INTCON]);
	u8 flags = (levels ^ expected) & reg[SIM_MCP_GPINTEN] & reg[SIM_MCP_IODIR];

	if (flags && !reg[SIM_MCP_INTF])
		reg[SIM_MCP_INTCAP] = levels;
	reg[SIM_MCP_INTF] |= flags;
	chip->compared[port] = levels;
}

void sim_mcp_catch_up(struct sim_panel *panel, s64 time)
{
	struct sim_mcp *chip = panel->state;

	for (unsigned int port = 0; port < chip->board->ports; port++)
		if (chip->reg[port][SIM_MCP_GPINTEN])
			sim_mcp_capture(chip, port, sim_mcp_sample(panel, port, time));
}

static bool sim_mcp_is_paired(const struct sim_mcp *chip)
{
	return chip->board->ports > 1 && !(chip->iocon & SIM_MCP_BANK);
}

/* Returns false if no register has this address in the present bank. */
static bool sim_mcp_decode(const struct sim_mcp *chip, u8 address, unsigned int *port,
			   unsigned int *index)
{
	if (sim_mcp_is_paired(chip)) {
		*port = address % SIM_MCP_MAX_PORTS;
		*index = address / SIM_MCP_MAX_PORTS;
	} else {
		*port = address / SIM_MCP_BANK_SIZE;
		*index = address % SIM_MCP_BANK_SIZE;
	}

	return *port < chip->board->ports && *index < SIM_MCP_REGISTERS;
}

static void sim_mcp_advance(struct sim_mcp *chip)
{
	unsigned int last = (chip->board->ports - 1) * SIM_MCP_BANK_SIZE + SIM_MCP_OLAT;

	if (sim_mcp_is_paired(chip))
		last = SIM_MCP_MAX_PORTS * SIM_MCP_REGISTERS - 1;

	if (!(chip->iocon & SIM_MCP_SEQOP))
		chip->pointer = chip->pointer < last ? chip->pointer + 1 : 0;
	else if (sim_mcp_is_paired(chip))
		chip->pointer ^= 1;
}

static u8 sim_mcp_load(struct sim_panel *panel, s64 time, unsigned int port, unsigned int index)
{
	struct sim_mcp *chip = panel->state;
	u8 *reg = chip->reg[port];
	u8 levels;

	switch (index) {
	case SIM_MCP_IOCON:
		return chip->iocon;
	case SIM_MCP_GPIO:
		levels = sim_mcp_sample(panel, port, time);
		sim_mcp_capture(chip, port, levels);
		reg[SIM_MCP_INTF] = 0;
		return levels;
	case SIM_MCP_INTF:
		sim_mcp_catch_up(panel, time);
		return reg[index];
	case SIM_MCP_INTCAP:
		sim_mcp_catch_up(panel, time);
		reg[SIM_MCP_INTF] = 0;
		return reg[index];
	default:
		return reg[index];
	}
}

/* Reads the register at the pointer, and moves the pointer on. */
u8 sim_mcp_read(struct sim_panel *panel, s64 time)
{
	struct sim_mcp *chip = panel->state;
	unsigned int port, index;
	u8 value = 0;

	if (sim_mcp_decode(chip, chip->pointer, &port, &index))
		value = sim_mcp_load(panel, time, port, index);
	else
		sim_misuse(panel, time, "a read of register %02X, which does not exist",
			   chip->pointer);

	sim_log(panel, time, SIM_LOG_READ, value, 0);
	sim_mcp_advance(chip);
	return value;
}

static void sim_mcp_drive(struct sim_panel *panel, s64 time, unsigned int port)
{
	struct sim_mcp *chip = panel->state;
	const u8 *reg = chip->reg[port];
	u8 driven = ~reg[SIM_MCP_IODIR];
	u8 high = reg[SIM_MCP_OLAT] & driven;

	if (sim_mcp_has_panel(chip, port)) {
		u8 floating = sim_push_pull_floating(panel, reg[SIM_MCP_GPPU]) & ~driven;

		sim_push_pull_drive(panel, time, high | floating, driven);
	} else if (high & (BIT(chip->board->keys) - 1)) {
		sim_misuse(panel, time, "port A drives %02X high, where a key shorts to ground",
			   high);
	}

	if (chip->board->outputs_changed)
		chip->board->outputs_changed(panel);
}

static void sim_mcp_store(struct sim_panel *panel, s64 time, unsigned int port, unsigned int index,
			  u8 value)
{
	struct sim_mcp *chip = panel->state;
	u8 *reg = chip->reg[port];

	switch (index) {
	case SIM_MCP_IOCON:
		value &= chip->board->ports > 1 ? SIM_MCP_IOCON_X17 : SIM_MCP_IOCON_X08;
		chip->iocon = value;
		break;
	case SIM_MCP_INTF:
	case SIM_MCP_INTCAP:
		break;
	case SIM_MCP_GPINTEN:
		if (value && !reg[index])
			chip->compared[port] = sim_mcp_sample(panel, port, time);
		reg[index] = value;
		break;
	case SIM_MCP_GPIO:
		index = SIM_MCP_OLAT;
		fallthrough;
	case SIM_MCP_OLAT:
	case SIM_MCP_IODIR:
	case SIM_MCP_GPPU:
		reg[index] = value;
		sim_mcp_drive(panel, time, port);
		break;
	default:
		reg[index] = value;
	}
}

/* Writes the register at the pointer, and moves the pointer on. */
void sim_mcp_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_mcp *chip = panel->state;
	unsigned int port, index;
	u8 iocon = chip->iocon;

	if (!sim_mcp_decode(chip, chip->pointer, &port, &index)) {
		sim_misuse(panel, time, "%02X for register %02X, which does not exist",
			   value, chip->pointer);
	} else {
		if (chip->remapped)
			sim_misuse(panel, time, "%02X followed a change of bank in one transfer",
				   value);
		sim_mcp_store(panel, time, port, index, value);
	}

	chip->remapped = (iocon ^ chip->iocon) & SIM_MCP_BANK;
	sim_mcp_advance(chip);
}

int sim_mcp_stray_write(struct sim_panel *panel, s64 time, u8 address, u8 value)
{
	unsigned int port, index;

	if (!sim_mcp_decode(panel->state, address, &port, &index))
		return -ERANGE;

	sim_panel_disturb(panel);
	if (panel->powered)
		sim_mcp_store(panel, time, port, index, value);
	/* An edge on E may have advanced the recovery, which only the driver may do. */
	sim_panel_disturb(panel);
	return 0;
}

void sim_mcp_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	static const char * const names[SIM_MCP_REGISTERS] = {
		[SIM_MCP_IODIR] = "iodir",
		[SIM_MCP_IPOL] = "ipol",
		[SIM_MCP_GPINTEN] = "gpinten",
		[SIM_MCP_DEFVAL] = "defval",
		[SIM_MCP_INTCON] = "intcon",
		[SIM_MCP_GPPU] = "gppu",
		[SIM_MCP_INTF] = "intf",
		[SIM_MCP_INTCAP] = "intcap",
		[SIM_MCP_OLAT] = "olat",
	};
	static const char * const suffixes[SIM_MCP_MAX_PORTS] = { "_a", "_b" };
	struct sim_mcp *chip = panel->state;
	unsigned int ports = chip->board->ports;

	if (!chip->board->bare)
		sim_expander_show_registers(panel, s);
	seq_printf(s, "iocon=%u\n", chip->iocon);
	seq_printf(s, "pointer=%u\n", chip->pointer);

	for (unsigned int i = 0; i < SIM_MCP_REGISTERS; i++)
		for (unsigned int port = 0; names[i] && port < ports; port++)
			seq_printf(s, "%s%s=%u\n", names[i], ports > 1 ? suffixes[port] : "",
				   chip->reg[port][i]);
}
