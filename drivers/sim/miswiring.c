// SPDX-License-Identifier: GPL-2.0
/* Faults in the four data lines between an expander and its panel */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>

#include "miswiring.h"

#define SIM_FIRST_LINE		4
#define SIM_LAST_LINE		7

static unsigned int sim_miswiring_line_count(enum sim_line_fault fault)
{
	return fault == SIM_SWAPPED_LINES ? 2 : 1;
}

int sim_miswiring_add(struct sim_miswiring *wiring, enum sim_line_fault fault, const u32 *lines)
{
	unsigned int count = sim_miswiring_line_count(fault);
	u8 mask = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (lines[i] < SIM_FIRST_LINE || lines[i] > SIM_LAST_LINE)
			return -ERANGE;
		mask |= BIT(lines[i]);
	}
	if (hweight8(mask) != count)
		return -EINVAL;

	switch (fault) {
	case SIM_STUCK_LOW:
		wiring->low |= mask;
		wiring->high &= ~mask;
		break;
	case SIM_STUCK_HIGH:
		wiring->high |= mask;
		wiring->low &= ~mask;
		break;
	case SIM_OPEN_LINE:
		wiring->open |= mask;
		break;
	case SIM_SWAPPED_LINES:
		wiring->swapped = mask;
		break;
	}

	return 0;
}

/* Adds the faults that the properties of @dev ask for. */
int sim_miswiring_read(struct sim_miswiring *wiring, struct device *dev)
{
	static const char * const names[] = {
		[SIM_STUCK_LOW] = "stuck-low",
		[SIM_STUCK_HIGH] = "stuck-high",
		[SIM_OPEN_LINE] = "open-line",
		[SIM_SWAPPED_LINES] = "swapped-lines",
	};

	for (unsigned int fault = 0; fault < ARRAY_SIZE(names); fault++) {
		int count = sim_miswiring_line_count(fault);
		u32 lines[2];

		if (!device_property_present(dev, names[fault]))
			continue;

		if (device_property_count_u32(dev, names[fault]) != count ||
		    device_property_read_u32_array(dev, names[fault], lines, count) ||
		    sim_miswiring_add(wiring, fault, lines))
			return dev_err_probe(dev, -EINVAL, "%s must name %d of the lines 4 to 7\n",
					     names[fault], count);
	}

	return 0;
}

bool sim_miswired(const struct sim_miswiring *wiring)
{
	return wiring->low || wiring->high || wiring->open || wiring->swapped;
}

static u32 sim_miswiring_swap(const struct sim_miswiring *wiring, u32 pins)
{
	return hweight32(pins & wiring->swapped) == 1 ? pins ^ wiring->swapped : pins;
}

/* Returns the levels that arrive. The panel's own pull-up holds a cut line. */
u32 sim_miswiring_to_panel(const struct sim_miswiring *wiring, u32 pins)
{
	return (sim_miswiring_swap(wiring, pins) | wiring->open | wiring->high) & ~wiring->low;
}

/* Returns the data lines at which the expander finds these lines of the panel. */
u8 sim_miswiring_to_expander(const struct sim_miswiring *wiring, u8 lines)
{
	return sim_miswiring_swap(wiring, lines);
}
