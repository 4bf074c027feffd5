// SPDX-License-Identifier: GPL-2.0

#include "expander.h"

#define LAST_MCP_ADDRESS	0x27
#define FIRST_IODIR		0x00
#define BANKED_IOCON		0x05
#define BANKED_IOCON_B		0x15
#define UNBANKED_IOCON		0x0a
#define IOCON_BANK		0x80
#define MCP23008_DEFVAL		0x03
/* The same address is read-only on an MCP23008. */
#define MCP23017_DEFVAL		0x07
/* Two pins of a PCF8574, and a harmless control byte to a controller */
#define TOP_PINS		0xc0
/* A floating pin is not expected to read high this often. */
#define STEADY_READS		32

static const struct {
	uint8_t setting[MCP_SETTINGS];
	uint8_t gpio;
} registers[] = {
	[MCP23008] = { { 0x01, 0x06, 0x0a, 0x00 }, 0x09 },
	[MCP23017] = { { 0x03, 0x0d, 0x15, 0x01 }, 0x13 },
};

/* On other chips the register may set directions, so its bits only ever rise, towards inputs. */
static bool can_raise(struct i2c *i2c, int reg)
{
	int old = i2c_read_register(i2c, reg), got;

	i2c_write_register(i2c, reg, ALL_PINS);
	got = i2c_read_register(i2c, reg);
	i2c_write_register(i2c, reg, old);
	return got == ALL_PINS && (old != ALL_PINS || reg == FIRST_IODIR);
}

/* With BANK set, IOCON shows at two addresses. */
static void leave_banked_mode(struct expander *expander)
{
	int iocon = i2c_read_register(expander->i2c, BANKED_IOCON);

	if (!(iocon & IOCON_BANK) || i2c_read_register(expander->i2c, BANKED_IOCON_B) != iocon)
		return;
	expander->old_banked_iocon = iocon;
	i2c_write_register(expander->i2c, BANKED_IOCON, 0);
}

/* A PCF8574 puts the register's number on its pins, so it reads 0 where an MCP230xx reads FF. */
static enum expander_chip tell_mcp(struct expander *expander)
{
	if (!can_raise(expander->i2c, FIRST_IODIR))
		return NO_EXPANDER;

	leave_banked_mode(expander);
	if (can_raise(expander->i2c, MCP23017_DEFVAL))
		return MCP23017;
	return can_raise(expander->i2c, MCP23008_DEFVAL) ? MCP23008 : NO_EXPANDER;
}

/* Its pins follow each byte, though one may be stuck and one held low by a transistor. */
static bool is_pcf8574(struct i2c *i2c)
{
	int stuck, raised;

	i2c_write(i2c, 0);
	stuck = i2c_read(i2c);
	i2c_write(i2c, TOP_PINS);
	raised = i2c_read(i2c) ^ stuck;
	return __builtin_popcount(stuck) <= 1 && raised && !(raised & (~TOP_PINS | stuck));
}

static void set(struct expander *expander, int setting, int value)
{
	i2c_write_register(expander->i2c, registers[expander->chip].setting[setting], value);
}

struct expander expander_open(struct i2c *i2c, int address)
{
	struct expander expander = { .i2c = i2c, .old_pins = i2c_read(i2c) };

	if (address <= LAST_MCP_ADDRESS)
		expander.chip = tell_mcp(&expander);
	if (!expander.chip) {
		expander.chip = is_pcf8574(i2c) ? PCF8574 : NO_EXPANDER;
		return expander;
	}

	for (int i = 0; i < MCP_SETTINGS; i++)
		expander.old_setting[i] = i2c_read_register(i2c,
							    registers[expander.chip].setting[i]);
	expander.inputs = ALL_PINS;
	set(&expander, MCP_IODIR, ALL_PINS);
	set(&expander, MCP_IPOL, 0);
	set(&expander, MCP_GPPU, ALL_PINS);
	return expander;
}

void expander_restore(struct expander *expander)
{
	if (expander->chip == PCF8574)
		i2c_write(expander->i2c, expander->old_pins);
	else if (expander->chip)
		for (int i = 0; i < MCP_SETTINGS; i++)
			set(expander, i, expander->old_setting[i]);
	if (expander->old_banked_iocon)
		i2c_write_register(expander->i2c, UNBANKED_IOCON, expander->old_banked_iocon);
}

void expander_drive(struct expander *expander, uint8_t levels, uint8_t inputs)
{
	if (expander->chip == PCF8574) {
		i2c_write(expander->i2c, levels | inputs);
		return;
	}

	/* An output would fight the panel, so it is let go first and taken up last. */
	if (inputs & ~expander->inputs) {
		expander->inputs |= inputs;
		set(expander, MCP_IODIR, expander->inputs);
	}
	set(expander, MCP_OLAT, levels);
	if (inputs != expander->inputs) {
		expander->inputs = inputs;
		set(expander, MCP_IODIR, inputs);
	}
}

uint8_t expander_read(struct expander *expander)
{
	if (expander->chip == PCF8574)
		return i2c_read(expander->i2c);
	return i2c_read_register(expander->i2c, registers[expander->chip].gpio);
}

uint8_t expander_pulled_up(struct expander *expander)
{
	uint8_t high = ALL_PINS;

	if (expander->chip == PCF8574)
		return 0;

	/* A floating pin keeps its charge, so all are emptied first. */
	set(expander, MCP_GPPU, 0);
	expander_drive(expander, 0, 0);
	expander_drive(expander, 0, ALL_PINS);
	for (int i = 0; i < STEADY_READS; i++)
		high &= expander_read(expander);
	set(expander, MCP_GPPU, ALL_PINS);
	return high;
}
