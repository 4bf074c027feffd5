/* SPDX-License-Identifier: GPL-2.0 */
/* Faults in the four data lines between an expander and its panel */

#ifndef TEXTLCD_SIM_MISWIRING_H
#define TEXTLCD_SIM_MISWIRING_H

#include <linux/types.h>

struct device;

enum sim_line_fault {
	SIM_STUCK_LOW,
	SIM_STUCK_HIGH,
	SIM_OPEN_LINE,
	SIM_SWAPPED_LINES,
};

/* Bit N is the line that ends at the panel's DN. */
struct sim_miswiring {
	u8 low;
	u8 high;
	u8 open;
	u8 swapped;	/* two bits or none */
};

int sim_miswiring_add(struct sim_miswiring *wiring, enum sim_line_fault fault, const u32 *lines);
int sim_miswiring_read(struct sim_miswiring *wiring, struct device *dev);
bool sim_miswired(const struct sim_miswiring *wiring);
u32 sim_miswiring_to_panel(const struct sim_miswiring *wiring, u32 pins);
u8 sim_miswiring_to_expander(const struct sim_miswiring *wiring, u8 lines);

#endif
