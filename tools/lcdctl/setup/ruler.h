/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_RULER_H
#define LCDCTL_RULER_H

#include "trial.h"

/* Settles the size and the row map, by a picture where it can. Returns false if none fits. */
bool ask_size(struct trial *trial);

#endif
