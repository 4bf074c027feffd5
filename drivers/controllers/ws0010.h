/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_WS0010_H
#define TEXTLCD_WS0010_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_ws0010;

#endif
