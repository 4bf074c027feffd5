/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_PARALLEL_H
#define LCDCTL_PARALLEL_H

#include "traffic.h"

void read_parallel_bus(struct capture *cap);

#endif
