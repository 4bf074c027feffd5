/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ST7032_H
#define TEXTLCD_ST7032_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_st7032;

#endif
