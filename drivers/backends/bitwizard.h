/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_BITWIZARD_H
#define TEXTLCD_BITWIZARD_H

#include <linux/mutex.h>

#include <textlcd/backend.h>

/* Ports. Those marked (E) write the EEPROM. */
#define BITWIZARD_DATA			0x00
#define BITWIZARD_INSTRUCTION		0x01
#define BITWIZARD_STARTUP_LINE		0x08	/* (E), and the next three */
#define BITWIZARD_CLEAR			0x10
#define BITWIZARD_CURSOR		0x11
#define BITWIZARD_CONTRAST		0x12	/* (E) */
#define BITWIZARD_BACKLIGHT		0x13
#define BITWIZARD_REINIT		0x14
#define BITWIZARD_STARTUP_BACKLIGHT	0x17	/* (E) */
#define BITWIZARD_ROWS			0x20	/* (E) */
#define BITWIZARD_COLUMNS		0x21	/* (E) */
#define BITWIZARD_ADDRESS		0xf0	/* (E) */
#define BITWIZARD_UNLOCK_1		0xf1
#define BITWIZARD_UNLOCK_2		0xf2

/* Ports that mean something else, or nothing, unless they are read */
#define BITWIZARD_READ_IDENT		0x01
#define BITWIZARD_READ_SERIAL		0x02
#define BITWIZARD_READ_LEVEL		0x16

#define BITWIZARD_BUFFER		32
/* The address and the port, which are assumed to take room in the buffer too */
#define BITWIZARD_HEADER		2
#define BITWIZARD_MAX_PAYLOAD		(BITWIZARD_BUFFER - BITWIZARD_HEADER)

/* In the EEPROM this means "use the default", so it cannot be a value. */
#define BITWIZARD_ERASED		0xff
#define BITWIZARD_MAX_VALUE		(BITWIZARD_ERASED - 1)
/* For a byte, from the maker's 100 ms for a start-up line */
#define BITWIZARD_EEPROM_NS		(5 * NSEC_PER_MSEC)

/* The node's address, and a few that a user may have moved the board to since */
#define BITWIZARD_MAX_ADDRESSES		4

#define BITWIZARD_LINES			4
#define BITWIZARD_LINE_LENGTH		20
#define BITWIZARD_IDENT_LENGTH		20
#define BITWIZARD_SERIAL_LENGTH		4

struct bitwizard;

/**
 * struct bitwizard_bus - how a board is reached
 * @write: one transaction to a port
 * @read: one transaction from a port
 * @claim: check that the board may move to an address, and reserve it
 * @move: expect the board at that address, or still at its old one
 * @property: the device-tree property that holds the address
 * @address_shift: turns an address as that property has it into the 8-bit form
 */
struct bitwizard_bus {
	int (*write)(struct bitwizard *bw, u8 port, const u8 *bytes, size_t len);
	int (*read)(struct bitwizard *bw, u8 port, u8 *bytes, size_t len);
	int (*claim)(struct bitwizard *bw, u8 address);
	void (*move)(struct bitwizard *bw, u8 address);
	const char *property;
	unsigned int address_shift;
};

/* One-byte settings in the EEPROM, in the order in which they are sent */
enum bitwizard_setting {
	BITWIZARD_SET_BACKLIGHT,
	BITWIZARD_SET_ROWS,
	BITWIZARD_SET_COLUMNS,
	BITWIZARD_SET_ADDRESS,
	BITWIZARD_SETTINGS
};

/* A start-up line, which the board cannot read back. @text is NULL until a user gives one. */
struct bitwizard_line {
	char *text;
	u8 codes[BITWIZARD_LINE_LENGTH];
	u8 len;
	bool pending;
};

/**
 * struct bitwizard - one board
 * @wire: the core's side
 * @bus: its bus
 * @max_payload: the most bytes that the bus can write to a port at once
 * @has_level: the firmware says how full its buffer is
 * @level_stuck: the firmware has reported an impossible level, so it is not asked again
 * @room: bytes that are known to fit in the buffer
 * @backlight: the present level, or negative if it is not known
 * @contrast: what the EEPROM holds, or a negative error
 * @contrast_restored: repair has written it, and has not read it back yet
 * @refilled_at: when the allowance of contrast writes will be full again
 * @wear_logged: a warning that the allowance ran out has been logged
 * @lock: guards the rest, which sysfs shares with the worker
 * @ident: the firmware's name and version; empty if the board cannot be read
 * @serial: its serial number
 * @stored: what the EEPROM holds for each setting, or a negative error
 * @wanted: what a user has asked for and is not sent yet, or -1
 * @line: the start-up lines
 */
struct bitwizard {
	struct textlcd_wire wire;
	const struct bitwizard_bus *bus;
	size_t max_payload;
	bool has_level;
	bool level_stuck;
	unsigned int room;
	int backlight;
	int contrast;
	bool contrast_restored;
	ktime_t refilled_at;
	bool wear_logged;

	struct mutex lock; /* guards the members below */
	char ident[BITWIZARD_IDENT_LENGTH + 1];
	u8 serial[BITWIZARD_SERIAL_LENGTH];
	int stored[BITWIZARD_SETTINGS];
	int wanted[BITWIZARD_SETTINGS];
	struct bitwizard_line line[BITWIZARD_LINES];
};

static inline struct bitwizard *to_bitwizard(struct textlcd_wire *wire)
{
	return container_of(wire, struct bitwizard, wire);
}

/* bitwizard.c */
int devm_bitwizard_register(struct bitwizard *bw, struct device *dev, u8 address);

/* bitwizard-board.c */
extern const struct attribute_group bitwizard_board_group;
int devm_bitwizard_board_init(struct bitwizard *bw, u8 address);
int bitwizard_board_commit(struct bitwizard *bw);

/* bitwizard-link.c */
int bitwizard_wait_room(struct bitwizard *bw, unsigned int need);
int bitwizard_write(struct bitwizard *bw, u8 port, const u8 *bytes, size_t len, u32 busy_ns);
int bitwizard_write_byte(struct bitwizard *bw, u8 port, u8 byte, u32 busy_ns);
bool bitwizard_is_ident(const u8 *bytes);
bool bitwizard_older_than_1_6(const struct bitwizard *bw);

#endif
