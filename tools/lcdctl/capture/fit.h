/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_FIT_H
#define LCDCTL_FIT_H

#include "traffic.h"

/* Returns as much of a capture as the driver takes, and says what it has changed. */
const struct sequence *fit_capture(struct capture *cap, bool plain_hd44780);

#endif
