/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_BITWIZARD_CONTROLLER_H
#define TEXTLCD_BITWIZARD_CONTROLLER_H

#include <textlcd/controller.h>

extern const struct textlcd_controller textlcd_bitwizard;

#endif
