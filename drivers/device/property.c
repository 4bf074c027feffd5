// SPDX-License-Identifier: GPL-2.0
/* Reads numbers and strings from a firmware node, and logs what is wrong with a bad one */

#include <linux/property.h>
#include <linux/string.h>

#include <textlcd/backend.h>

#include "config.h"

/* Returns 0 if the property is absent. */
int textlcd_count_cells(struct device *dev, const char *name)
{
	int count = 0;

	if (!device_property_present(dev, name))
		return 0;

	/* Asked to count ragged cells, the OF core would log a line of its own. */
	if (!dev_of_node(dev) || device_property_count_u8(dev, name) % (int)sizeof(u32) == 0)
		count = device_property_count_u32(dev, name);
	if (count <= 0)
		return dev_err_probe(dev, -EINVAL, "%s is empty, or is not made of 32-bit cells\n",
				     name);

	return count;
}

int textlcd_read_cells(struct device *dev, const char *name, u32 *cells, unsigned int max_count)
{
	int count = textlcd_count_cells(dev, name);
	int ret;

	if (count <= 0)
		return count;
	if (count > max_count)
		return dev_err_probe(dev, -EINVAL, "%s has %d cells; the limit is %u\n",
				     name, count, max_count);

	ret = device_property_read_u32_array(dev, name, cells, count);
	if (ret)
		return ret;

	return count;
}

int textlcd_read_property(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	int count = textlcd_read_cells(dev, name, value, 1);

	if (count <= 0)
		return count;
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u; it must be %u to %u\n",
				     name, *value, min, max);

	return 0;
}

int textlcd_read_text(struct device *dev, const char *name, const char **text)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s is not a string\n", name);
	if (strlen(*text) > TEXTLCD_MAX_TEXT)
		return dev_err_probe(dev, -EINVAL, "%s is longer than %d bytes\n",
				     name, TEXTLCD_MAX_TEXT);

	return 0;
}
