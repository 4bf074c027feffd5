// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties that every display's node may have */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include <textlcd/backend.h>
#include <textlcd/defaults.h>

#include "config.h"
#include "encoding.h"

#define TEXTLCD_DEFAULT_REPAIR_MS	10000
#define TEXTLCD_DEFAULT_FAREWELL	"\f\e[L-"
#define TEXTLCD_MAX_EXEC_US		10000
#define TEXTLCD_MAX_CLEAR_US		100000

static int textlcd_read_dimension(struct device *dev, const char *name, u32 max, u32 fallback,
				  u8 *dimension)
{
	u32 value = fallback;
	int ret;

	/* Only a device made through new_device has no node to say its size. */
	if (dev_fwnode(dev) && !device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);

	ret = textlcd_read_property(dev, name, 1, max, &value);
	*dimension = value;

	return ret;
}

static int textlcd_read_size(struct textlcd_geometry *geometry, struct textlcd_wire *wire)
{
	struct device *dev = wire->dev;
	int ret;

	ret = textlcd_read_dimension(dev, "display-width-chars", TEXTLCD_MAX_COLUMNS, 16,
				     &geometry->columns);
	if (ret)
		return ret;

	ret = textlcd_read_dimension(dev, "display-height-chars",
				     wire->controller->max_rows ?: TEXTLCD_MAX_ROWS, 2,
				     &geometry->rows);
	if (ret)
		return ret;

	if (textlcd_cells(geometry) > TEXTLCD_MAX_CELLS)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars times display-height-chars is over %d\n",
				     TEXTLCD_MAX_CELLS);

	geometry->chips = wire->two_chips ? 2 : 1;
	if (geometry->rows % geometry->chips)
		return dev_err_probe(dev, -EINVAL,
				     "two enable-gpios need an even display-height-chars\n");

	return 0;
}

/* A cell cannot be addressed if the controller takes that byte for another instruction. */
static int textlcd_check_addresses(const struct textlcd_geometry *geometry,
				   struct textlcd_wire *wire)
{
	unsigned int cell;

	for (cell = 0; cell < textlcd_cells(geometry); cell++) {
		u8 instruction = TEXTLCD_SET_DDRAM | geometry->address[cell];

		if (textlcd_register_of(wire->controller, 0, instruction))
			return dev_err_probe(wire->dev, -EINVAL,
					     "textlcd,row-offsets: no cell can be at 0x%02x, since 0x%02x is another instruction on this panel\n",
					     geometry->address[cell], instruction);
	}

	return 0;
}

static int textlcd_read_map(struct textlcd_config *config, struct textlcd_wire *wire)
{
	struct textlcd_geometry *geometry = &config->geometry;
	u8 stride = geometry->rows > 2 ? wire->controller->row_stride : 0;
	const char *name = "textlcd,row-offsets", *fault;
	struct device *dev = wire->dev;
	u32 offsets[TEXTLCD_MAX_OFFSETS];
	u32 buffer_width = 0;
	int count, ret;

	ret = textlcd_read_property(dev, "internal-buffer-width", 1, TEXTLCD_MAX_COLUMNS,
				    &buffer_width);
	if (ret)
		return ret;

	count = textlcd_read_cells(dev, name, offsets, ARRAY_SIZE(offsets));
	if (count < 0)
		return count;

	config->own_map = count;
	if (!count && stride) {
		for (; count < geometry->rows; count++)
			offsets[count] = count * stride;
		name = "display-width-chars";
	} else if (!count) {
		if (!buffer_width && geometry->rows / geometry->chips > 2 &&
		    2 * geometry->columns > TEXTLCD_LINE_LENGTH)
			return dev_err_probe(dev, -EINVAL,
					     "a %ux%u panel needs two enable-gpios, or %s\n",
					     geometry->columns, geometry->rows, name);

		textlcd_geometry_default_offsets(geometry, buffer_width ?: geometry->columns,
						 offsets);
		name = "internal-buffer-width";
		count = geometry->rows;
	}

	fault = textlcd_geometry_map(geometry, offsets, count);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s: %s\n", name, fault);
	if (stride)
		geometry->standard = false;

	return textlcd_check_addresses(geometry, wire);
}

static int textlcd_refuse_rom(struct device *dev, const char *name)
{
	const struct textlcd_rom *rom;
	char names[256];
	size_t len = 0;

	for (rom = textlcd_roms; rom[1].name; rom++)
		len += scnprintf(names + len, sizeof(names) - len, "%s%s", len ? ", " : "",
				 rom->name);

	return dev_err_probe(dev, -EINVAL, "textlcd,rom is \"%s\"; it must be %.*s or %s\n",
			     name, (int)len, names, rom->name);
}

static int textlcd_read_charset(struct textlcd_config *config, struct textlcd_wire *wire)
{
	const char *rom = wire->controller->rom;
	struct device *dev = wire->dev;
	int ret, bytes;

	ret = textlcd_read_text(dev, "textlcd,rom", &rom);
	if (ret)
		return ret;

	config->rom = textlcd_rom_find(rom);
	if (!config->rom)
		return textlcd_refuse_rom(dev, rom);

	config->slots = wire->controller->glyph_slots;
	ret = textlcd_read_property(dev, "textlcd,glyph-slots", 0, TEXTLCD_GLYPHS, &config->slots);
	if (ret || !device_property_present(dev, "textlcd,glyphs"))
		return ret;

	bytes = device_property_count_u8(dev, "textlcd,glyphs");
	if (bytes <= 0 || bytes % TEXTLCD_GLYPH_ROWS || bytes > sizeof(config->glyph))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,glyphs must be 8 bytes for each of 1 to 8 glyphs\n");
	config->glyphs = bytes / TEXTLCD_GLYPH_ROWS;

	return device_property_read_u8_array(dev, "textlcd,glyphs", (u8 *)config->glyph, bytes);
}

static int textlcd_read_stream(struct textlcd_config *config, struct device *dev)
{
	const char *encoding = "utf-8", *mode = "page";
	int ret;

	ret = textlcd_read_text(dev, "textlcd,mode", &mode);
	if (ret)
		return ret;
	ret = textlcd_parse_mode(mode);
	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "textlcd,mode is \"%s\"; it must be page or scroll\n", mode);
	config->scroll = ret;

	ret = textlcd_read_text(dev, "textlcd,encoding", &encoding);
	if (ret)
		return ret;
	ret = textlcd_parse_encoding(encoding);
	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "textlcd,encoding is \"%s\"; it must be utf-8, cp1251, cp1252, koi8-r or raw\n",
				     encoding);
	config->encoding = ret;

	return 0;
}

/*
 * Real panels have needed far longer to clear than their datasheets say, and a
 * controller that is slow with a byte is as much slower with a clear.
 */
static u32 textlcd_default_clear_us(const struct textlcd_timing *datasheet, u32 exec_us)
{
	u32 exec_ns = max_t(u32, exec_us * NSEC_PER_USEC, datasheet->instruction_ns);
	u32 us = mul_u64_u32_div(datasheet->clear_ns / NSEC_PER_USEC, exec_ns,
				 datasheet->instruction_ns);

	return clamp_t(u32, us + us / 2, TEXTLCD_MIN_DEFAULT_CLEAR_US, TEXTLCD_MAX_CLEAR_US);
}

static int textlcd_read_timing(struct textlcd_config *config, struct textlcd_wire *wire)
{
	struct device *dev = wire->dev;
	u32 exec_us = 0, gap_us = 0, clear_us;
	int ret;

	ret = textlcd_read_property(dev, "textlcd,exec-time-us", 1, TEXTLCD_MAX_EXEC_US, &exec_us);
	if (ret)
		return ret;

	ret = textlcd_read_property(dev, "textlcd,nibble-gap-us", 0, TEXTLCD_MAX_EXEC_US, &gap_us);
	if (ret)
		return ret;

	clear_us = textlcd_default_clear_us(&wire->controller->timing, exec_us);
	ret = textlcd_read_property(dev, "textlcd,clear-time-us", 1, TEXTLCD_MAX_CLEAR_US,
				    &clear_us);
	if (ret)
		return ret;

	wire->timing = wire->controller->timing;
	if (exec_us) {
		wire->timing.instruction_ns = exec_us * NSEC_PER_USEC;
		wire->timing.data_ns = exec_us * NSEC_PER_USEC;
	}
	wire->timing.clear_ns = clear_us * NSEC_PER_USEC;
	if (wire->bus_width == 4)
		wire->timing.nibble_ns = gap_us * NSEC_PER_USEC;

	config->full_repair = device_property_present(dev, "textlcd,full-repair");
	config->repair_ms = TEXTLCD_DEFAULT_REPAIR_MS;
	ret = textlcd_read_cells(dev, "textlcd,repair-interval-ms", &config->repair_ms, 1);
	if (ret < 0)
		return ret;
	if (!textlcd_repair_ms_valid(config->repair_ms))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,repair-interval-ms is %u; it must be 0, or %d to %ld\n",
				     config->repair_ms, TEXTLCD_MIN_REPAIR_MS,
				     TEXTLCD_MAX_REPAIR_MS);

	return 0;
}

/* Several displays on one node take its labels in turn. */
static int textlcd_read_label(struct textlcd_config *config, struct textlcd_wire *wire)
{
	const char *labels[TEXTLCD_MAX_PER_NODE];
	int count = 0;

	if (device_property_present(wire->dev, "label"))
		count = device_property_read_string_array(wire->dev, "label", labels,
							  ARRAY_SIZE(labels));
	if (count < 0)
		return dev_err_probe(wire->dev, -EINVAL, "label is not a string\n");

	config->label = wire->index < count ? labels[wire->index] : "";

	return 0;
}

static int textlcd_read_sequence(struct textlcd_config *config, struct textlcd_wire *wire)
{
	struct textlcd_sequence *sequence = &config->sequence;
	const char *name = "textlcd,init-sequence";
	int count = textlcd_count_cells(wire->dev, name);
	u32 built_in[TEXTLCD_MAX_OWN_STEPS], *steps;

	if (count < 0)
		return count;

	/* One step past the limit is enough for the check to refuse it. */
	sequence->count = count ? min(count, TEXTLCD_MAX_STEPS + 1) :
				  wire->controller->init(built_in, &config->spec);
	sequence->bus_width = wire->bus_width;

	steps = devm_kcalloc(wire->dev, sequence->count, sizeof(*steps), GFP_KERNEL);
	if (!steps)
		return -ENOMEM;
	sequence->steps = steps;

	if (count)
		return device_property_read_u32_array(wire->dev, name, steps, sequence->count);

	memcpy(steps, built_in, sequence->count * sizeof(*steps));

	return 0;
}

static void textlcd_fill_spec(struct textlcd_config *config, const struct textlcd_wire *wire,
			      bool high_supply)
{
	config->spec = (struct textlcd_spec){
		.rom = config->rom->name,
		.function = TEXTLCD_FUNCTION,
		.rows = config->geometry.rows,
		.bus_width = wire->bus_width,
		.high_supply = high_supply,
	};

	if (wire->bus_width == 8)
		config->spec.function |= TEXTLCD_FUNCTION_8BIT;
	if (config->geometry.two_lines)
		config->spec.function |= TEXTLCD_FUNCTION_TWO_LINES;
}

int textlcd_check_rom(const struct textlcd_config *config, const struct textlcd_wire *wire,
		      const struct textlcd_rom *rom)
{
	const struct textlcd_controller *controller = wire->controller;
	const char *fault;

	fault = controller->check_rom ? controller->check_rom(rom->name, &config->spec) : NULL;
	if (!fault)
		return 0;

	dev_err_ratelimited(wire->dev, "textlcd,rom cannot be \"%s\": %s\n", rom->name, fault);

	return -EINVAL;
}

/* Also sets the wire's timing. Logs one line about the first property that is wrong. */
int textlcd_config_read(struct textlcd_config *config, struct textlcd_wire *wire, bool high_supply)
{
	int ret;

	ret = textlcd_read_size(&config->geometry, wire);
	if (ret)
		return ret;

	ret = textlcd_read_map(config, wire);
	if (ret)
		return ret;

	ret = textlcd_read_charset(config, wire);
	if (ret)
		return ret;

	ret = textlcd_read_stream(config, wire->dev);
	if (ret)
		return ret;

	ret = textlcd_read_timing(config, wire);
	if (ret)
		return ret;

	ret = textlcd_read_label(config, wire);
	if (ret)
		return ret;

	ret = textlcd_read_text(wire->dev, "textlcd,greeting", &config->greeting);
	if (ret)
		return ret;

	config->farewell = TEXTLCD_DEFAULT_FAREWELL;
	ret = textlcd_read_text(wire->dev, "textlcd,farewell", &config->farewell);
	if (ret)
		return ret;

	textlcd_fill_spec(config, wire, high_supply);
	ret = textlcd_check_rom(config, wire, config->rom);
	if (ret)
		return ret;

	return textlcd_read_sequence(config, wire);
}
