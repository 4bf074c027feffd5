/* SPDX-License-Identifier: GPL-2.0 */
/* A device in front of a multiplexer answers on every channel, and one behind it in front. */

#ifndef LCDCTL_MUX_H
#define LCDCTL_MUX_H

/* Has each PCA954x close its channel after every transfer, as far as the user may. */
void close_idle_channels(void);
void restore_idle_channels(void);

#endif
