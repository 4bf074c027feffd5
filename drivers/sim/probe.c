// SPDX-License-Identifier: GPL-2.0
/* Builds a panel from its firmware node */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "debugfs.h"
#include "models/models.h"
#include "panel.h"

/* Follows an optional reference to a bus. @cell, if given, gets its argument, below @limit. */
static int sim_panel_find_bus(struct sim_panel *panel, const char *property,
			      struct sim_wire **wire, unsigned int *cell, unsigned int limit)
{
	struct device *dev = panel->dev;
	struct fwnode_reference_args ref;
	int ret;

	if (!device_property_present(dev, property))
		return 0;

	ret = fwnode_property_get_reference_args(dev_fwnode(dev), property, NULL, !!cell, 0, &ref);
	if (ret)
		return dev_err_probe(dev, ret, "%s is not a reference to a bus\n", property);

	*wire = devm_sim_wire_get(dev, ref.fwnode);
	fwnode_handle_put(ref.fwnode);
	if (!*wire)
		return -ENOMEM;

	if (cell) {
		if (ref.args[0] >= limit)
			return dev_err_probe(dev, -EINVAL, "%s: its cell must be below %u\n",
					     property, limit);
		*cell = ref.args[0];
	}

	return 0;
}

static int sim_panel_read_wiring(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	bool spi = device_property_present(dev, "spi");
	int ret;

	ret = sim_panel_find_bus(panel, "lines", &panel->line_tap.wire, NULL, 0);
	if (ret)
		return ret;

	ret = sim_panel_find_bus(panel, spi ? "spi" : "i2c", &panel->bus_tap.wire,
				 &panel->bus_address, spi ? SIM_CHIP_SELECTS : BIT(7));
	if (ret)
		return ret;

	ret = sim_panel_find_bus(panel, "mux", &panel->mux, &panel->mux_channel, SIM_MUX_CHANNELS);
	if (ret)
		return ret;

	ret = sim_panel_find_bus(panel, "contrast-pwm", &panel->contrast_pwm.wire,
				 &panel->contrast_pwm.channel, SIM_PWM_CHANNELS);
	if (ret)
		return ret;

	ret = sim_panel_find_bus(panel, "backlight-pwm", &panel->backlight_pwm.wire,
				 &panel->backlight_pwm.channel, SIM_PWM_CHANNELS);
	if (ret)
		return ret;

	if (panel->bus_tap.wire)
		panel->bus = spi ? SIM_BUS_SPI : SIM_BUS_I2C;
	if (!panel->bus != !panel->model->byte)
		return dev_err_probe(dev, -EINVAL, "this model takes %s spi or i2c property\n",
				     panel->bus ? "no" : "an");

	panel->contrast_tap.wire = panel->contrast_pwm.wire;
	if (panel->contrast_pwm.wire)
		panel->max_contrast = SIM_FULL_DUTY;

	panel->backlight_active_low = device_property_read_bool(dev, "backlight-active-low");
	if (panel->backlight_active_low)
		panel->idle_pins |= BIT(SIM_PIN_BACKLIGHT);

	if (device_property_present(dev, "backlight-line")) {
		panel->has_backlight = true;
		ret = sim_panel_wire_pins(panel, "backlight-line", SIM_PIN_BACKLIGHT, 1);
		if (ret)
			return ret;
	}

	if (device_property_present(dev, "supply-line"))
		return sim_panel_wire_pins(panel, "supply-line", SIM_PIN_SUPPLY, 1);

	panel->idle_pins |= BIT(SIM_PIN_SUPPLY);
	return 0;
}

static int sim_panel_read_size(struct sim_panel *panel)
{
	int ret;

	ret = sim_panel_read_u32(panel, "display-width-chars", 1, SIM_MAX_COLUMNS, &panel->columns);
	if (ret)
		return ret;

	ret = sim_panel_read_u32(panel, "display-height-chars", 1, SIM_MAX_ROWS, &panel->rows);
	if (ret)
		return ret;

	if (panel->columns * panel->rows > SIM_MAX_CELLS)
		return dev_err_probe(panel->dev, -EINVAL, "more than %d cells\n", SIM_MAX_CELLS);
	return 0;
}

static int sim_panel_read_rom(struct sim_panel *panel)
{
	static const char * const names[] = {
		[SIM_ROM_A00] = "a00",
		[SIM_ROM_A02] = "a02",
		[SIM_ROM_CYRILLIC] = "cyrillic",
		[SIM_ROM_ST7032] = "st7032",
		[SIM_ROM_ST7036] = "st7036",
		[SIM_ROM_US2066_A] = "us2066-a",
		[SIM_ROM_US2066_B] = "us2066-b",
		[SIM_ROM_US2066_C] = "us2066-c",
		[SIM_ROM_WS0010_JAPANESE] = "ws0010-japanese",
		[SIM_ROM_WS0010_WESTERN1] = "ws0010-western1",
		[SIM_ROM_WS0010_RUSSIAN] = "ws0010-russian",
		[SIM_ROM_WS0010_WESTERN2] = "ws0010-western2",
		[SIM_ROM_ASCII] = "ascii",
	};
	unsigned int rom = panel->model->rom;
	int ret;

	ret = sim_panel_read_choice(panel, "rom", names, ARRAY_SIZE(names), &rom);
	if (ret)
		return ret;

	panel->rom = rom;
	return 0;
}

static void sim_panel_default_row_map(struct sim_panel *panel)
{
	for (unsigned int row = 0; row < panel->rows; row++) {
		unsigned int line = row % (panel->rows / panel->controllers);

		if (panel->model->row_offsets)
			panel->offsets[row] = panel->model->row_offsets[line];
		else
			panel->offsets[row] = line % 2 * SIM_SECOND_LINE +
					      line / 2 * panel->columns;
	}
}

static int sim_panel_read_row_map(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	int count = device_property_count_u32(dev, "row-offsets");

	if (panel->rows % panel->controllers)
		return dev_err_probe(dev, -EINVAL, "two controllers need an even number of rows\n");

	if (count <= 0 || panel->maps_own_rows) {
		count = panel->rows;
		sim_panel_default_row_map(panel);
	} else if (count > SIM_MAX_SEGMENTS || count % panel->rows ||
		   panel->columns % (count / panel->rows) ||
		   device_property_read_u32_array(dev, "row-offsets", panel->offsets, count)) {
		return dev_err_probe(dev, -EINVAL, "row-offsets must split the rows evenly\n");
	}

	panel->segments = count;
	panel->segment_width = panel->columns * panel->rows / count;
	panel->sparse = panel->model->sparse;
	if (panel->maps_own_rows)
		return 0;

	for (unsigned int i = 0; i < panel->segments; i++) {
		u32 offset = panel->offsets[i];

		if (offset > SIM_DDRAM_SIZE - panel->segment_width)
			return dev_err_probe(dev, -EINVAL, "the row at %#x runs out of memory\n",
					     offset);

		/* An HD44780 has no such row, so memory outside the rows is unknown. */
		if (count > 1 &&
		    offset % SIM_SECOND_LINE + panel->segment_width > panel->line_length)
			panel->sparse = true;
	}

	return 0;
}

/* The part of the glass that depends on what the model's probe found */
static int sim_panel_lay_out(struct sim_panel *panel)
{
	/* Only on the HD44780 are codes 08-0F sure to repeat 00-07. */
	if (panel->model->has_icons || panel->glyph_slots < SIM_GLYPH_SLOTS)
		panel->glyph_codes = panel->glyph_slots;
	else
		panel->glyph_codes = SIM_GLYPH_CODES;

	return sim_panel_read_row_map(panel);
}

static int sim_panel_connect(struct sim_panel *panel, struct sim_tap *tap)
{
	tap->panel = panel;
	return tap->wire ? devm_sim_wire_tap(panel->dev, tap) : 0;
}

static int sim_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel;
	unsigned long flags;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	/* The desk's panel, a PCF8574, is matched by name and has no match data. */
	panel->model = device_get_match_data(dev) ?: &sim_pcf8574;
	panel->state = devm_kzalloc(dev, panel->model->state_size, GFP_KERNEL);
	if (!panel->state)
		return -ENOMEM;

	spin_lock_init(&panel->lock);
	panel->dev = dev;
	panel->controllers = panel->model->stranger ? 0 : 1;
	panel->controller[1].index = 1;
	panel->line_length = SIM_LINE_LENGTH;
	panel->glyph_slots = SIM_GLYPH_SLOTS;
	panel->faults.absent = device_property_read_bool(dev, "absent");
	if (device_property_read_string(dev, "label", &panel->name))
		panel->name = fwnode_get_name(dev_fwnode(dev));

	ret = panel->model->stranger ? 0 : sim_panel_read_size(panel);
	if (ret)
		return ret;

	ret = sim_panel_read_rom(panel);
	if (ret)
		return ret;

	ret = sim_panel_read_wiring(panel);
	if (ret)
		return ret;

	ret = panel->model->probe(panel);
	if (ret)
		return ret;

	ret = panel->model->stranger ? 0 : sim_panel_lay_out(panel);
	if (ret)
		return ret;

	ret = devm_sim_records_init(panel);
	if (ret)
		return ret;

	spin_lock_irqsave(&panel->lock, flags);
	panel->pins = panel->idle_pins;
	sim_panel_power(panel, ktime_get_ns(), panel->pins & BIT(SIM_PIN_SUPPLY));
	spin_unlock_irqrestore(&panel->lock, flags);

	ret = sim_panel_connect(panel, &panel->line_tap);
	if (ret)
		return ret;

	ret = sim_panel_connect(panel, &panel->bus_tap);
	if (ret)
		return ret;

	ret = sim_panel_connect(panel, &panel->contrast_tap);
	if (ret)
		return ret;

	return devm_sim_debugfs_add(panel);
}

#define SIM_MODEL_MATCH(name)	{ .compatible = "textlcd,sim-" #name, .data = &sim_##name }

static const struct of_device_id sim_panel_of_match[] = {
	SIM_MODELS(SIM_MODEL_MATCH),
	{ }
};
MODULE_DEVICE_TABLE(of, sim_panel_of_match);

struct platform_driver sim_panel_driver = {
	.driver = {
		.name = "textlcd-sim-panel",
		.of_match_table = sim_panel_of_match,
		/* A panel must be listening before its bus appears. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = sim_panel_probe,
};
