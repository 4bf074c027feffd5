/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_WAKEUP_H
#define LCDCTL_WAKEUP_H

#include "../sequence.h"

/*
 * Listings often write the wake-up of a 4-bit bus as the controller sees it: 30 30 30 20 and
 * a 4-bit function set. Sent as bytes, two pulses each, that would lose the nibble phase.
 */
void find_wake_up_nibbles(struct sequence *seq);
/* Outside a wake-up, a lone digit is more often a byte that has lost its leading zero. */
void note_stray_nibbles(const struct sequence *seq);

#endif
