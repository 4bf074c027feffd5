/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_CONTRAST_H
#define LCDCTL_CONTRAST_H

#include "display.h"

#define UNKNOWN	(-1)

int max_contrast(const struct display *lcd);
int get_contrast(const struct display *lcd);
/* The driver remembers a value that it cannot send, so a failure leaves it @fallback. */
void set_contrast(const struct display *lcd, int contrast, int fallback);
/* Lets the user set the contrast with the arrow keys. Returns it, or -1 if they cancel. */
int tune_contrast(const struct display *lcd);

#endif
