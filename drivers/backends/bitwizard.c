// SPDX-License-Identifier: GPL-2.0
/* BitWizard's SPI_LCD and I2C_LCD: a microcontroller in front of an HD44780 */

#include <linux/bitfield.h>
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../controllers/bitwizard.h"
#include "bitwizard.h"

#define BITWIZARD_CURSOR_ROW		GENMASK(7, 5)
#define BITWIZARD_CURSOR_COLUMN		GENMASK(4, 0)

/*
 * The EEPROM is taken to last 100,000 writes. The allowance is enough to step
 * through every contrast by hand, and refills with 52,560 writes a year.
 */
#define BITWIZARD_CONTRAST_GAP_MS	500
#define BITWIZARD_ALLOWANCE		256
#define BITWIZARD_REFILL_MINUTES	10
#define BITWIZARD_REFILL_MS		(BITWIZARD_REFILL_MINUTES * 60 * MSEC_PER_SEC)

static int bitwizard_finish(struct textlcd_wire *wire)
{
	return bitwizard_wait_room(to_bitwizard(wire), BITWIZARD_BUFFER);
}

/*
 * The firmware tracks the cursor itself, so an instruction goes through the firmware's
 * port for it if there is one.
 */
static int bitwizard_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	struct bitwizard *bw = to_bitwizard(wire);
	unsigned int row, column;

	if (byte == TEXTLCD_CLEAR)
		return bitwizard_write_byte(bw, BITWIZARD_CLEAR, 0, busy_ns);

	if ((byte & TEXTLCD_SET_DDRAM) &&
	    textlcd_locate(wire, byte & ~TEXTLCD_SET_DDRAM, &row, &column) &&
	    column <= FIELD_MAX(BITWIZARD_CURSOR_COLUMN))
		return bitwizard_write_byte(bw, BITWIZARD_CURSOR,
					    FIELD_PREP(BITWIZARD_CURSOR_ROW, row) | column,
					    busy_ns);

	return bitwizard_write_byte(bw, BITWIZARD_INSTRUCTION, byte, busy_ns);
}

static int bitwizard_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct bitwizard *bw = to_bitwizard(wire);
	int ret = 0;

	while (len && !ret) {
		size_t part = min(len, bw->max_payload);

		ret = bitwizard_write(bw, BITWIZARD_DATA, bytes, part, wire->timing.data_ns);
		bytes += part;
		len -= part;
	}

	return ret;
}

/* Returns the value, or a negative error. */
static int bitwizard_read_stored(struct bitwizard *bw, u8 port)
{
	u8 byte;
	int ret;

	ret = bw->bus->read(bw, port, &byte, 1);
	if (ret)
		return ret;

	return byte;
}

/* Returns the time at which the allowance permits the next write. */
static ktime_t bitwizard_allowed_at(const struct bitwizard *bw)
{
	return ktime_sub_ms(bw->refilled_at, (BITWIZARD_ALLOWANCE - 1) * BITWIZARD_REFILL_MS);
}

/* A forced write, as at suspend, can empty the allowance but never takes it below zero. */
static void bitwizard_spend_allowance(struct bitwizard *bw)
{
	ktime_t now = ktime_get();
	ktime_t gap_ends = ktime_add_ms(now, BITWIZARD_CONTRAST_GAP_MS);

	bw->refilled_at = min(ktime_add_ms(max(bw->refilled_at, now), BITWIZARD_REFILL_MS),
			      ktime_add_ms(now, BITWIZARD_ALLOWANCE * BITWIZARD_REFILL_MS));
	bw->wire.contrast_ready = max(gap_ends, bitwizard_allowed_at(bw));

	if (bw->wire.contrast_ready != gap_ends && !bw->wear_logged) {
		bw->wear_logged = true;
		dev_notice(bw->wire.dev,
			   "the contrast changes too often for the EEPROM; sending one change every %d minutes\n",
			   BITWIZARD_REFILL_MINUTES);
	}
}

static int bitwizard_store_contrast(struct bitwizard *bw, int contrast)
{
	int ret = bitwizard_write_byte(bw, BITWIZARD_CONTRAST, contrast, BITWIZARD_EEPROM_NS);

	/* A transfer that failed may still have reached the EEPROM. */
	bitwizard_spend_allowance(bw);
	if (!ret)
		WRITE_ONCE(bw->contrast, contrast);

	return ret;
}

/*
 * Learn the contrast, or restore it if noise has changed it. A single wrong read causes no
 * EEPROM write, and a board that does not keep the value is written only once.
 */
static int bitwizard_check_contrast(struct bitwizard *bw)
{
	int first = bitwizard_read_stored(bw, BITWIZARD_CONTRAST), second, ret;

	if (first < 0)
		return first;
	if (first == bw->contrast)
		bw->contrast_restored = false;
	if (first == bw->contrast || bw->contrast_restored)
		return 0;

	second = bitwizard_read_stored(bw, BITWIZARD_CONTRAST);
	if (second != first)
		return min(second, 0);

	if (bw->contrast < 0) {
		WRITE_ONCE(bw->contrast, first);
		return 0;
	}
	if (ktime_before(ktime_get(), bitwizard_allowed_at(bw)))
		return 0;

	ret = bitwizard_store_contrast(bw, bw->contrast);
	bw->contrast_restored = !ret;

	return ret;
}

static int bitwizard_identify(struct bitwizard *bw)
{
	u8 ident[BITWIZARD_IDENT_LENGTH], backlight;
	unsigned int len = 0;
	int ret;

	ret = bw->bus->read(bw, BITWIZARD_READ_IDENT, ident, sizeof(ident));
	if (ret && ret != -EOPNOTSUPP)
		return ret;

	guard(mutex)(&bw->lock);

	if (!ret && bitwizard_is_ident(ident))
		for (; len < sizeof(ident) && isascii(ident[len]) && isprint(ident[len]); len++)
			bw->ident[len] = ident[len];
	bw->ident[len] = '\0';
	bw->has_level = len && !bw->level_stuck && !bitwizard_older_than_1_6(bw);
	if (!len)
		return 0;

	ret = bw->bus->read(bw, BITWIZARD_READ_SERIAL, bw->serial, sizeof(bw->serial));
	if (ret)
		return ret;

	ret = bw->bus->read(bw, BITWIZARD_BACKLIGHT, &backlight, 1);
	if (ret)
		return ret;

	ret = bitwizard_read_stored(bw, BITWIZARD_STARTUP_BACKLIGHT);
	if (ret < 0)
		return ret;
	bw->stored[BITWIZARD_SET_BACKLIGHT] = ret;
	bw->backlight = backlight;

	return bitwizard_check_contrast(bw);
}

static int bitwizard_recover(struct textlcd_wire *wire)
{
	struct bitwizard *bw = to_bitwizard(wire);

	bw->room = 0;
	bw->backlight = -1;

	return bitwizard_identify(bw);
}

/*
 * A board that is still powering up misses the reset, but it too is ready after the power-
 * on time.
 */
static int bitwizard_reset(struct textlcd_wire *wire)
{
	struct bitwizard *bw = to_bitwizard(wire);

	bw->has_level = false;

	return bitwizard_write_byte(bw, BITWIZARD_REINIT, 0, 0);
}

static int bitwizard_set_backlight(struct textlcd_wire *wire)
{
	struct bitwizard *bw = to_bitwizard(wire);

	if (bw->backlight == wire->brightness)
		return 0;
	bw->backlight = wire->brightness;

	return bitwizard_write_byte(bw, BITWIZARD_BACKLIGHT, wire->brightness, 0);
}

/* Storing a start-up backlight changes the present one too. */
static int bitwizard_commit(struct textlcd_wire *wire)
{
	int ret = bitwizard_board_commit(to_bitwizard(wire));

	if (ret)
		return ret;

	return bitwizard_set_backlight(wire);
}

/* To spare the EEPROM, a default is sent only to a board that is known to differ. */
static int bitwizard_set_contrast(struct textlcd_wire *wire, unsigned int contrast, bool asked)
{
	struct bitwizard *bw = to_bitwizard(wire);

	if (bw->contrast == contrast || (bw->contrast < 0 && !asked))
		return 0;

	return bitwizard_store_contrast(bw, contrast);
}

static int bitwizard_get_contrast(struct textlcd_wire *wire)
{
	int contrast = READ_ONCE(to_bitwizard(wire)->contrast);

	return contrast == BITWIZARD_ERASED ? -ENODATA : contrast;
}

static const struct textlcd_backend bitwizard_backend = {
	.instruction = bitwizard_instruction,
	.data = bitwizard_data,
	.finish = bitwizard_finish,
	.reset = bitwizard_reset,
	.recover = bitwizard_recover,
	.commit = bitwizard_commit,
	.set_backlight = bitwizard_set_backlight,
	.set_contrast = bitwizard_set_contrast,
	.get_contrast = bitwizard_get_contrast,
};

/* The bus side has set bus, max_payload, and the wire's byte_ns, index and location. */
int devm_bitwizard_register(struct bitwizard *bw, struct device *dev, u8 address)
{
	struct textlcd_wire *wire = &bw->wire;
	int ret;

	bw->contrast = -ENODATA;
	wire->dev = dev;
	wire->backend = &bitwizard_backend;
	wire->controller = &textlcd_bitwizard;
	wire->group = &bitwizard_board_group;
	wire->seek_ns = 2 * BITWIZARD_HEADER * wire->byte_ns;
	wire->max_brightness = U8_MAX;
	wire->max_contrast = BITWIZARD_MAX_VALUE;

	ret = devm_bitwizard_board_init(bw, address);
	if (ret)
		return ret;

	return devm_textlcd_register(wire);
}
