// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of an MCP230xx.
 *
 * With its address pointer held, a transfer streams to the output latch as it
 * would to a PCF8574. Nothing is cached, since a dip in the supply resets the
 * chip, and the stream that follows then runs through all of its registers.
 */

#include "mcp230xx.h"

/* The registers of an MCP23008, and of the other chips' port A while BANK is set */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_GPINTEN		0x02
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
/* The distance from a register of port A to the same one of port B */
#define MCP_PINS_B		0x10
/* Where IOCON is while BANK is clear */
#define MCP_IOCON_UNBANKED	0x0a

#define MCP_IOCON_BANK		BIT(7)
#define MCP_IOCON_SEQOP		BIT(5)
#define MCP_IOCON_BANKED	(MCP_IOCON_BANK | MCP_IOCON_SEQOP)

static u8 mcp230xx_panel_reg(const struct mcp230xx *mcp, u8 reg)
{
	return mcp->sixteen_pins ? reg + MCP_PINS_B : reg;
}

static int mcp230xx_set(struct mcp230xx *mcp, u8 reg, u8 value)
{
	return mcp->write(mcp, reg, &value, 1);
}

static int mcp230xx_stream(struct textlcd_expander *expander, const u8 *states, size_t count)
{
	struct mcp230xx *mcp = to_mcp230xx(&expander->wire);

	return mcp->write(mcp, mcp230xx_panel_reg(mcp, MCP_OLAT), states, count);
}

int mcp230xx_write_outputs(struct mcp230xx *mcp)
{
	return mcp230xx_set(mcp, MCP_OLAT, mcp->outputs);
}

static int mcp230xx_hold_pointer(struct mcp230xx *mcp)
{
	int ret;

	if (!mcp->sixteen_pins)
		return mcp230xx_set(mcp, MCP_IOCON, MCP_IOCON_SEQOP);

	/* This clears BANK if it is set, and otherwise only disables interrupts. */
	ret = mcp230xx_set(mcp, MCP_IOCON, 0);
	if (ret)
		return ret;

	/* Without BANK, a held pointer alternates between pins A and B. */
	return mcp230xx_set(mcp, MCP_IOCON_UNBANKED, MCP_IOCON_BANKED);
}

/* The polarity is inverted, so a key reads as 1 while it is down. */
static int mcp230xx_set_up_pins_a(struct mcp230xx *mcp)
{
	const u8 settings[][2] = {
		{ MCP_OLAT, mcp->outputs },
		{ MCP_GPPU, (u8)~mcp->output_pins },
		{ MCP_IPOL, mcp->key_pins },
		{ MCP_GPINTEN, 0 },
		{ MCP_IODIR, (u8)~mcp->output_pins },
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(settings) && !ret; i++)
		ret = mcp230xx_set(mcp, settings[i][0], settings[i][1]);

	return ret;
}

static int mcp230xx_configure(struct mcp230xx *mcp)
{
	int ret;

	guard(mutex)(&mcp->lock);

	ret = mcp230xx_hold_pointer(mcp);
	if (!ret && mcp->sixteen_pins)
		ret = mcp230xx_set_up_pins_a(mcp);
	mcp->configured = !ret;

	return ret;
}

int mcp230xx_recover(struct textlcd_wire *wire)
{
	struct mcp230xx *mcp = to_mcp230xx(wire);
	int inputs, latch, ret;

	ret = mcp230xx_configure(mcp);
	if (ret)
		return ret;

	inputs = mcp->read(mcp, mcp230xx_panel_reg(mcp, MCP_IODIR));
	if (inputs < 0)
		return inputs;

	latch = mcp->read(mcp, mcp230xx_panel_reg(mcp, MCP_OLAT));
	if (latch < 0)
		return latch;

	/*
	 * Pins that are inputs show that the chip has been reset. Their levels are set
	 * before they become outputs.
	 */
	wire->lost_power = inputs;
	ret = textlcd_expander_rest(&mcp->expander, latch, wire->lost_power);
	if (ret || !inputs)
		return ret;

	return mcp230xx_set(mcp, mcp230xx_panel_reg(mcp, MCP_IODIR), 0);
}

/* Other software expects the register map, polarity and interrupts as they are after a reset. */
void mcp230xx_release(struct textlcd_wire *wire)
{
	struct mcp230xx *mcp = to_mcp230xx(wire);

	guard(mutex)(&mcp->lock);

	/* A set-up that failed halfway may have set BANK, so IOCON is always cleared. */
	if (mcp->configured) {
		if (mcp->sixteen_pins)
			mcp230xx_set(mcp, MCP_IPOL, 0);
		mcp230xx_set(mcp, mcp230xx_panel_reg(mcp, MCP_IPOL), 0);
		mcp230xx_set(mcp, mcp230xx_panel_reg(mcp, MCP_GPINTEN), 0);
	}
	mcp230xx_set(mcp, MCP_IOCON, 0);
	mcp->configured = false;
}

int mcp230xx_read_keys(struct textlcd_wire *wire)
{
	struct mcp230xx *mcp = to_mcp230xx(wire);
	int levels, iocon;

	guard(mutex)(&mcp->lock);

	if (!mcp->configured)
		return 0;

	levels = mcp->read(mcp, MCP_GPIO);
	if (levels < 0)
		return levels;
	if (!(levels & mcp->key_pins))
		return 0;

	/* Between a loss of power and the next repair, what was read means nothing. */
	iocon = mcp->read(mcp, MCP_IOCON);
	if (iocon < 0)
		return iocon;

	return iocon == MCP_IOCON_BANKED ? levels : 0;
}

void mcp230xx_init(struct mcp230xx *mcp, struct device *dev)
{
	mutex_init(&mcp->lock);
	mcp->expander.wire.dev = dev;
	mcp->expander.write = mcp230xx_stream;
}
