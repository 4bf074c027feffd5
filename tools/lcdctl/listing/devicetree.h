/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_DEVICETREE_H
#define LCDCTL_DEVICETREE_H

#include "../sequence.h"

bool is_device_tree(const char *text);
void parse_device_tree(struct sequence *seq);

#endif
