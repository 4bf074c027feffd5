/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "../sequence.h"

/* Exits after naming every line that cannot be read. */
void parse_listing(struct sequence *seq);

#endif
