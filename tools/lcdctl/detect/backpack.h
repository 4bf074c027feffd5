/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_BACKPACK_H
#define LCDCTL_BACKPACK_H

#include "finding.h"

/* Says what is wired to the expander. Unless a panel is proved, it gets its outputs back. */
void examine_backpack(struct finding *finding, struct expander *expander);

#endif
