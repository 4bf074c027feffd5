/* SPDX-License-Identifier: GPL-2.0 */
/* Looks at the addresses that displays use */

#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include "../lcdctl.h"
#include "finding.h"

struct scan {
	struct finding *finding;
	int count;
	/* What to tell the user if no finding is a display */
	const char *advice;
};

/* Prints each finding as it is made. */
struct scan scan_buses(const struct request *req);

#endif
