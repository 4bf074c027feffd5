/* SPDX-License-Identifier: GPL-2.0 */
/* What the machine is, and what lcdctl may do on it */

#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stdbool.h>

#define DEVICE_TREE	"/proc/device-tree"

/* Exits unless the user is root. */
void need_root(const char *command);
/* Succeeds if @evidence exists, once @module has been loaded if need be. */
bool have_module(const char *module, const char *evidence);
/* The folder of a Raspberry Pi's config.txt, or NULL */
const char *boot_partition(void);

#endif
