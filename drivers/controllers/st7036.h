/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ST7036_H
#define TEXTLCD_ST7036_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_st7036;

#endif
