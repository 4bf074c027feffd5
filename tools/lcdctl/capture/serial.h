/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_SERIAL_H
#define LCDCTL_SERIAL_H

#include "traffic.h"

void read_serial_bus(struct capture *cap);

#endif
