/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_CAPTURE_H
#define LCDCTL_CAPTURE_H

#include "traffic.h"

/* @cap is zeroed, but for an input that is fresh from input_open(). Exits for an archive. */
bool is_capture(struct capture *cap);
/* Fills in the rest. @channels is the argument of --channels, or NULL. */
void capture_read(struct capture *cap, const char *channels);

#endif
