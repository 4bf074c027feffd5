/* SPDX-License-Identifier: GPL-2.0 */
/* Looks at the addresses that displays use */

#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include "../lcdctl.h"
#include "finding.h"

struct scan {
	struct finding *finding;
	int count;
};

/* Prints each finding as it is made. Exits with advice if nothing answers at all. */
struct scan scan_buses(const struct request *req);

#endif
