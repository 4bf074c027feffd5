/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_RS_H
#define LCDCTL_RS_H

#include "../sequence.h"

/* Makes each unmarked byte an instruction or data. */
void resolve_rs(struct sequence *seq, const struct request *req);

#endif
