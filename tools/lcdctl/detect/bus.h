/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C buses, as sysfs has them */

#ifndef LCDCTL_BUS_H
#define LCDCTL_BUS_H

#include <stdbool.h>

#define I2C_DEVICES	"/sys/bus/i2c/devices"

struct bus {
	int number;
	char *name;
	/* Names the same wires after a reboot, when the number may have changed */
	char *place;
	/* The bus in front of the multiplexer whose channel this is, or NULL */
	const struct bus *parent;
};

/* In order of their numbers; returns how many. */
int bus_list(struct bus **buses);
/* The bus belongs to a monitor or a PC's chipset, where no panel is wired. */
bool bus_is_internal(const struct bus *bus);
/* The bus itself, unless it is a multiplexer's channel */
const struct bus *bus_root(const struct bus *bus);
/* The bus is on pins 3 and 5 of a Raspberry Pi's header. */
bool bus_is_pi_header(const struct bus *bus);
/* The path in sysfs of a device at that address */
char *bus_client(const struct bus *bus, int address);
const char *bus_how_to_switch_on(void);

#endif
