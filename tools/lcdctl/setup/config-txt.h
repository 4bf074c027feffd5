/* SPDX-License-Identifier: GPL-2.0 */
/* The marked lines in a Raspberry Pi's config.txt */

#ifndef LCDCTL_CONFIG_TXT_H
#define LCDCTL_CONFIG_TXT_H

#include <stdbool.h>

#define BUS_ON_LINE	"dtparam=i2c_arm=on"
/* In place of an address, this stands for the marked BUS_ON_LINE. */
#define BUS_ON		(-2)

struct config_txt {
	char *path;
	char *byte_order_mark;
	char *text;
	/* config.txt includes this file, perhaps from inside a section. */
	bool included;
};

/* Returns false if there is none, or if the system would overwrite a change to it. */
bool config_txt_load(struct config_txt *config);
void config_txt_save(const struct config_txt *config);
/* The marked line for @address, or for ANY, or NULL */
char *config_txt_line(const struct config_txt *config, int address);
/* There is such a line, and no section's filter is in force for it. */
bool config_txt_applies(const struct config_txt *config, int address);
/* A line outside any section switches on the bus of the header. */
bool config_txt_has_bus_on(const struct config_txt *config);
/* The user has named one of the driver's overlays. */
bool config_txt_has_unmarked(const struct config_txt *config);
/* These change @config->text alone. */
void config_txt_put(struct config_txt *config, int address, const char *line);
void config_txt_drop(struct config_txt *config, int address);

#endif
