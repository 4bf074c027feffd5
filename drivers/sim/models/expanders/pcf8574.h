/* SPDX-License-Identifier: GPL-2.0 */
/* The PCF8574's bus interface, for other boards that have the chip */

#ifndef TEXTLCD_SIM_PCF8574_H
#define TEXTLCD_SIM_PCF8574_H

#include "../../panel.h"

bool sim_pcf8574_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);

#endif
