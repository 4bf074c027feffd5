// SPDX-License-Identifier: GPL-2.0
/* A relay board: a backpack's expander and address, with no panel on it */

#include <linux/device.h>
#include <linux/seq_file.h>

#include "../expanders/mcp230xx.h"
#include "../expanders/pcf8574.h"
#include "../models.h"

struct sim_relay {
	struct sim_mcp mcp;	/* must be first; it has no board if the chip is a PCF8574 */
	u8 latch;		/* the PCF8574's */
	u16 closed;
};

/* A relay closes while its pin is driven low. */
static void sim_relay_switch(struct sim_panel *panel, u16 low)
{
	struct sim_relay *relay = panel->state;

	panel->counters.clicks += hweight16(relay->closed ^ low);
	relay->closed = low;
}

static void sim_relay_follow_mcp(struct sim_panel *panel)
{
	struct sim_mcp *chip = panel->state;
	u16 low = 0;

	for (unsigned int port = 0; port < chip->board->ports; port++) {
		u8 high = chip->reg[port][SIM_MCP_IODIR] | chip->reg[port][SIM_MCP_OLAT];

		low |= (high ^ U8_MAX) << (port * SIM_EXPANDER_PINS);
	}

	sim_relay_switch(panel, low);
}

static const struct sim_mcp_board sim_relay_boards[SIM_MCP_MAX_PORTS] = {
	{ .bus = SIM_BUS_I2C, .ports = 1, .bare = true, .outputs_changed = sim_relay_follow_mcp },
	{ .bus = SIM_BUS_I2C, .ports = 2, .bare = true, .outputs_changed = sim_relay_follow_mcp },
};

static int sim_relay_probe(struct sim_panel *panel)
{
	static const char * const chips[] = { "pcf8574", "mcp23008", "mcp23017" };
	unsigned int chip = 0;
	int ret;

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "a relay board needs an i2c property\n");

	ret = sim_panel_read_choice(panel, "chip", chips, ARRAY_SIZE(chips), &chip);
	if (ret)
		return ret;

	return chip ? sim_mcp_probe(panel, &sim_relay_boards[chip - 1]) : 0;
}

static void sim_relay_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_relay *relay = panel->state;

	relay->latch = U8_MAX;
	relay->closed = 0;
	if (relay->mcp.board)
		sim_mcp_power_up(panel, time);
}

static void sim_relay_power_down(struct sim_panel *panel)
{
	sim_relay_switch(panel, 0);
}

static bool sim_relay_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_relay *relay = panel->state;

	if (relay->mcp.board)
		return sim_mcp_start(panel, xfer, time);
	return sim_pcf8574_start(panel, xfer, time);
}

static int sim_relay_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			  u8 byte)
{
	struct sim_relay *relay = panel->state;

	if (relay->mcp.board)
		return sim_mcp_byte(panel, xfer, time, byte);
	if (xfer->read)
		return relay->latch;

	sim_log(panel, time, SIM_LOG_PINS, byte, 0);
	relay->latch = byte;
	sim_relay_switch(panel, byte ^ U8_MAX);
	return SIM_SILENT;
}

static void sim_relay_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_relay *relay = panel->state;

	seq_printf(s, "relays=%u\n", relay->closed);
	if (relay->mcp.board)
		sim_mcp_show_registers(panel, s);
	else
		seq_printf(s, "pins=%u\n", relay->latch);
}

const struct sim_model sim_relay = {
	.state_size = sizeof(struct sim_relay),
	.stranger = true,
	.probe = sim_relay_probe,
	.power_up = sim_relay_power_up,
	.power_down = sim_relay_power_down,
	.start = sim_relay_start,
	.byte = sim_relay_byte,
	.show_registers = sim_relay_show_registers,
};
