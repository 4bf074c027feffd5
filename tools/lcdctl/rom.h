/* SPDX-License-Identifier: GPL-2.0 */
/* Four codes whose shapes tell the common character ROMs apart */

#ifndef LCDCTL_ROM_H
#define LCDCTL_ROM_H

#include "display.h"

#define ROM_LOOKS	5

struct rom_look {
	const char *look;
	const char *name;
};

extern const struct rom_look rom_looks[ROM_LOOKS];

void show_rom_codes(const struct display *lcd);

#endif
