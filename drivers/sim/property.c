// SPDX-License-Identifier: GPL-2.0
/* Reads the properties of a panel's node, for probe and for the models */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

/* An absent property leaves @value as it is. */
int sim_panel_read_u32(struct sim_panel *panel, const char *property, u32 min, u32 max, u32 *value)
{
	device_property_read_u32(panel->dev, property, value);
	if (*value < min || *value > max)
		return dev_err_probe(panel->dev, -EINVAL, "%s must be %u to %u\n",
				     property, min, max);
	return 0;
}

/* Finds a string among @names. An absent property leaves @choice as it is. */
int sim_panel_read_choice(struct sim_panel *panel, const char *property,
			  const char * const *names, unsigned int count, unsigned int *choice)
{
	const char *name;
	int index;

	if (device_property_read_string(panel->dev, property, &name))
		return 0;

	index = match_string(names, count, name);
	if (index < 0)
		return dev_err_probe(panel->dev, index, "unknown %s \"%s\"\n", property, name);

	*choice = index;
	return 0;
}

/* Connects @count pins, from @first, to the lines that @property lists. */
int sim_panel_wire_pins(struct sim_panel *panel, const char *property, enum sim_pin first,
			unsigned int count)
{
	struct device *dev = panel->dev;
	u32 lines[SIM_PINS];

	if (!panel->line_tap.wire)
		return dev_err_probe(dev, -EINVAL, "lines must name a GPIO chip\n");
	if (device_property_read_u32_array(dev, property, lines, count))
		return dev_err_probe(dev, -EINVAL, "%s must have %u cells\n", property, count);

	for (unsigned int i = 0; i < count; i++) {
		if (lines[i] >= SIM_MAX_LINES)
			return dev_err_probe(dev, -EINVAL, "%s: there is no line %u\n",
					     property, lines[i]);
		panel->line[first + i] = lines[i];
		panel->used_lines |= BIT_ULL(lines[i]);
		panel->wired_pins |= BIT(first + i);
	}

	return 0;
}
