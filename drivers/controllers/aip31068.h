/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_AIP31068_H
#define TEXTLCD_AIP31068_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_aip31068;

#endif
