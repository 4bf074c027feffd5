/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_US2066_H
#define TEXTLCD_US2066_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_us2066;

#endif
