/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_CONTRAST_H
#define LCDCTL_CONTRAST_H

#include "display.h"

/* Lets the user set the contrast with the arrow keys. Returns it, or -1 if they cancel. */
int tune_contrast(const struct display *lcd);

#endif
