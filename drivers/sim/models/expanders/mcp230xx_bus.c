// SPDX-License-Identifier: GPL-2.0
/* The I2C and SPI interfaces of the MCP230xx expanders */

#include "mcp230xx.h"

/* The rated 1.7 MHz needs high-speed mode, which the simulated adapter lacks. */
#define SIM_MCP_I2C_MAX_HZ	400000
#define SIM_MCP_SPI_MAX_HZ	10000000

#define SIM_MCP_OPCODE		0x40
#define SIM_MCP_OPCODE_ADDRESS	GENMASK(3, 1)
#define SIM_MCP_OPCODE_READ	BIT(0)

bool sim_mcp_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_mcp *chip = panel->state;

	chip->remapped = false;
	if (panel->bus == SIM_BUS_SPI) {
		chip->phase = SIM_MCP_WANTS_OPCODE;
		return true;
	}

	sim_panel_check_clock(panel, xfer, time, SIM_MCP_I2C_MAX_HZ);
	chip->reading = xfer->read;
	chip->phase = xfer->read ? SIM_MCP_IN_DATA : SIM_MCP_WANTS_ADDRESS;
	return true;
}

/* The address pins are grounded, so the address is 0 whatever HAEN says. */
static void sim_mcp_take_opcode(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_mcp *chip = panel->state;
	u8 opcode = byte & ~SIM_MCP_OPCODE_READ;

	if ((opcode & ~SIM_MCP_OPCODE_ADDRESS) != SIM_MCP_OPCODE)
		sim_misuse(panel, time, "%02X is not an opcode", byte);

	chip->reading = byte & SIM_MCP_OPCODE_READ;
	chip->phase = opcode == SIM_MCP_OPCODE ? SIM_MCP_WANTS_ADDRESS : SIM_MCP_NOT_ADDRESSED;
}

int sim_mcp_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	struct sim_mcp *chip = panel->state;

	switch (chip->phase) {
	case SIM_MCP_WANTS_OPCODE:
		sim_mcp_take_opcode(panel, time, byte);
		break;
	case SIM_MCP_WANTS_ADDRESS:
		chip->pointer = byte;
		chip->phase = SIM_MCP_IN_DATA;
		break;
	case SIM_MCP_IN_DATA:
		if (panel->bus == SIM_BUS_SPI) {
			sim_panel_check_clock(panel, xfer, time, SIM_MCP_SPI_MAX_HZ);
			sim_panel_check_spi_mode(panel, xfer, time);
		}

		if (chip->reading)
			return sim_mcp_read(panel, time);
		sim_mcp_write(panel, time, byte);
		break;
	case SIM_MCP_NOT_ADDRESSED:
		break;
	}

	return SIM_SILENT;
}
