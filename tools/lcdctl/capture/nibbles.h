/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_NIBBLES_H
#define LCDCTL_NIBBLES_H

#include "traffic.h"

/* Do the pulses on D4-D7 take a controller to 4-bit mode? */
bool has_wake_up(const struct capture *cap);
void add_nibble_steps(struct capture *cap);

#endif
