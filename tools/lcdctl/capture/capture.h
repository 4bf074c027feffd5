/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_CAPTURE_H
#define LCDCTL_CAPTURE_H

#include "traffic.h"

/* Fills in a zeroed @cap whose input is open. @channels is the argument of --channels, or NULL. */
void capture_read(struct capture *cap, const char *channels);

#endif
