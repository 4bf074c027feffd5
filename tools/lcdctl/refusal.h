/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_REFUSAL_H
#define LCDCTL_REFUSAL_H

#include "sequence.h"

/* Notes why the driver will refuse @seq, on the bus that it seems to be written for. */
void warn_of_refusal(const struct sequence *seq);

#endif
