/* SPDX-License-Identifier: GPL-2.0 */
/* What the machine is, and what lcdctl may do on it */

#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stdbool.h>

#define DEVICE_TREE	"/proc/device-tree"
#define DRIVER_MODULE	"/sys/module/textlcd"

/* Exits unless the user is root. */
void need_root(const char *command);
/* Loads @module unless @evidence exists. Returns NULL if it then does, or modprobe's complaint. */
const char *load_module(const char *module, const char *evidence);
/* Returns NULL, or why textlcd cannot be loaded and what to do about it. */
const char *load_driver(void);
/* The folder of a Raspberry Pi's config.txt, or NULL */
const char *boot_partition(void);
/* Changes below this folder are held in memory, and go at the next boot. */
bool is_kept_in_ram(const char *folder);

#endif
