/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Describes a kind of controller: how it starts, how long it is busy, and what
 * it adds to the shared instructions. None of it does I/O.
 */

#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include <dt-bindings/auxdisplay/textlcd.h>
#include <textlcd/instructions.h>

/* The most steps that a controller's init, resync or switch_off may write */
#define TEXTLCD_MAX_OWN_STEPS	48

/* The shared registers. A controller numbers its own from TEXTLCD_FIRST_OWN_REG. */
enum {
	TEXTLCD_REG_FUNCTION,
	TEXTLCD_REG_CONTROL,
	TEXTLCD_REG_ENTRY,
	TEXTLCD_FIRST_OWN_REG,
	TEXTLCD_REGS = 24
};

/**
 * struct textlcd_timing - how long a controller is busy
 * @instruction_ns: after an instruction
 * @data_ns: after a data byte
 * @clear_ns: after clear or home
 * @nibble_ns: between the halves of a byte on a 4-bit bus
 */
struct textlcd_timing {
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 nibble_ns;
};

/**
 * struct textlcd_table - an instruction table. Text is written in table 0.
 * @function: the bits of the function set that select it
 * @enter: if not 0, an instruction that is needed as well
 * @leave: The instruction that undoes @enter. In between, the shared
 *	instructions do not exist.
 */
struct textlcd_table {
	u8 function;
	u8 enter;
	u8 leave;
};

/* Where a register's value travels */
enum textlcd_argument {
	TEXTLCD_IN_OPCODE,		/* the value is the whole instruction */
	TEXTLCD_IN_NEXT_INSTRUCTION,
	TEXTLCD_IN_NEXT_DATA,
};

/* Whether a repair sends a register again */
enum textlcd_repeat {
	TEXTLCD_REPEAT_ALWAYS,
	TEXTLCD_REPEAT_IF_SET,		/* only if the init sequence sets it */
	TEXTLCD_REPEAT_NEVER,
};

/**
 * struct textlcd_register - a setting that a controller has beyond the shared ones
 * @table: the instruction table in which it is set
 * @opcode: the instruction that sets it, with @bits cleared
 * @bits: the bits of that instruction that vary
 * @reset: its value after reset, which for TEXTLCD_IN_OPCODE is a whole instruction
 * @argument: an enum textlcd_argument
 * @repeat: an enum textlcd_repeat
 */
struct textlcd_register {
	u8 table;
	u8 opcode;
	u8 bits;
	u8 reset;
	u8 argument;
	u8 repeat;
};

/* The bits @mask of the register @reg */
struct textlcd_field {
	u8 reg;
	u8 mask;
};

/* A firmware property that sets a field, whatever the init sequence says */
struct textlcd_field_property {
	const char *name;
	struct textlcd_field field;
};

/**
 * struct textlcd_spec - the panel that a controller is built into
 * @rom: the name of its character ROM at start
 * @function: the function set for its line count, and for the width of a parallel bus
 * @rows: rows on the glass
 * @bus_width: 4 or 8 on a parallel bus, 0 on a serial one
 * @high_supply: its supply is known to be above 3.5 V
 */
struct textlcd_spec {
	const char *rom;
	u8 function;
	u8 rows;
	u8 bus_width;
	bool high_supply;
};

/**
 * struct textlcd_request - what a user wants of a controller's own registers
 * @contrast: 0 to &textlcd_controller.max_contrast, if it has one
 * @icons: some icon is lit
 * @rom: the name of the character ROM
 * @first_rom: the name of the one that the display started with
 */
struct textlcd_request {
	unsigned int contrast;
	bool icons;
	const char *rom;
	const char *first_rom;
};

/* Who may send a function set once the init sequence is over */
enum textlcd_function_use {
	TEXTLCD_FUNCTION_FREE,		/* escapes change it, and repair repeats it */
	TEXTLCD_FUNCTION_FIXED,		/* repair repeats it as the init sequence left it */
	TEXTLCD_FUNCTION_ONCE,		/* it is never sent again */
	TEXTLCD_FUNCTION_HIDDEN,	/* a board's firmware does, so the mode is not known */
};

/**
 * struct textlcd_controller - a kind of controller. Only the first five are required.
 * @init: Write the built-in init sequence to @steps, and return its length.
 * @timing: the slowest that the datasheet allows
 * @power_on_ms: how long it ignores the bus after power or reset
 * @rom: default of the textlcd,rom property
 * @glyph_slots: default of the textlcd,glyph-slots property
 * @resync: As @init, for the steps with which a repair begins. From any state
 *	they must make the next byte count as a shared instruction, and they must
 *	change nothing on a sound panel. The spec has the present function set.
 * @switch_off: As @init, for steps that switch the display off from any state. A
 *	controller has them if @init and @resync must find it off. A periodic repair
 *	then leaves @resync out, unless it is a full one.
 * @dark_regs: Bit for each register that may be set only while the display is off,
 *	and so only by a full repair. A clear follows one that takes two bytes.
 * @max_rows: the most rows that it drives, or 0 for no limit of its own
 * @row_stride: With three rows or more, the distance from each row's address to
 *	the next. 0 means that the rows alternate between two lines.
 * @function_use: who may send a function set after the init sequence
 * @double_height: the large font takes both lines, and needs no second slot
 * @long_lines: its address counter need not go from the 40th cell to the other line
 * @no_home: the home instruction cannot be trusted
 * @rows_apart: a run of data must not leave its row or glyph
 * @tables: its instruction tables, if it has more than one
 * @table_count: entries in @tables
 * @table_bits: the bits of the function set that select a table
 * @registers: The controller's own registers, from index TEXTLCD_FIRST_OWN_REG on. Repair
 *	sends them in order.
 * @register_count: the size of @registers, at most TEXTLCD_REGS
 * @properties: the node's properties that set fields; the last entry has no name
 * @apply: Change the registers @reg, as the init sequence left them, to suit a request.
 * @check_rom: Return why this panel cannot switch to the ROM @rom, or NULL.
 * @max_contrast: the largest contrast, or 0 if it has none
 * @contrast: Return the contrast that the registers @reg give.
 * @icon_table: the table in which icon memory is addressed, or 0 if it has none
 * @icon_address: the instruction that addresses the first byte of icon memory
 * @high_voltage: the field that switches on the supply for the glass
 * @settle_ms: the time from setting @high_voltage until the display may be switched on
 * @light_ms: the time from the first display-on until the glass lights
 */
struct textlcd_controller {
	unsigned int (*init)(u32 *steps, const struct textlcd_spec *spec);
	struct textlcd_timing timing;
	unsigned int power_on_ms;
	const char *rom;
	u8 glyph_slots;

	unsigned int (*resync)(u32 *steps, const struct textlcd_spec *spec);
	unsigned int (*switch_off)(u32 *steps, const struct textlcd_spec *spec);
	unsigned long dark_regs;
	u8 max_rows;
	u8 row_stride;
	enum textlcd_function_use function_use;
	bool double_height;
	bool long_lines;
	bool no_home;
	bool rows_apart;

	const struct textlcd_table *tables;
	u8 table_count;
	u8 table_bits;
	const struct textlcd_register *registers;
	u8 register_count;
	const struct textlcd_field_property *properties;
	void (*apply)(u8 *reg, const struct textlcd_request *request);
	const char *(*check_rom)(const char *rom, const struct textlcd_spec *spec);

	u8 max_contrast;
	unsigned int (*contrast)(const u8 *reg);
	u8 icon_table;
	u8 icon_address;
	struct textlcd_field high_voltage;
	unsigned int settle_ms;
	unsigned int light_ms;
};

/* Among a controller's own steps, this bit in a nibble raises RS. */
#define TEXTLCD_NIBBLE_RS	BIT(4)

/* In a list of steps, this one is left out. */
#define TEXTLCD_NO_STEP		0

/* For &textlcd_controller.init: copy @list to @steps, and return how many there are now. */
unsigned int textlcd_copy_steps(u32 *steps, const u32 *list, unsigned int count);

static inline unsigned int textlcd_field_get(const u8 *reg, struct textlcd_field field)
{
	return (reg[field.reg] & field.mask) >> __ffs(field.mask);
}

/* The bits of @value that do not fit are dropped. */
static inline void textlcd_field_set(u8 *reg, struct textlcd_field field, unsigned int value)
{
	reg[field.reg] = (reg[field.reg] & ~field.mask) | (value << __ffs(field.mask) & field.mask);
}

#endif
