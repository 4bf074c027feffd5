/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DIGITS_H
#define DIGITS_H

#include "frame.h"

void digits_draw(struct frame *frame, int x, int digit);

#endif
