/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_BROTHER_H
#define TEXTLCD_BROTHER_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_brother;

#endif
