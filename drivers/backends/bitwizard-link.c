// SPDX-License-Identifier: GPL-2.0
/*
 * Paced writes to a BitWizard board, and the parsing of its identity.
 *
 * The board takes bytes faster than its panel does, into a small buffer. Writes are
 * always paced by the clock, since not every board can be read. A board that can be
 * read is also asked how full its buffer is, in case it is slower than expected.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "bitwizard.h"

#define BITWIZARD_DRAIN_TIMEOUT_MS	1000

/* Ask the board until @need bytes fit. */
static int bitwizard_poll_room(struct bitwizard *bw, unsigned int need)
{
	ktime_t timeout = ktime_add_ms(ktime_get(), BITWIZARD_DRAIN_TIMEOUT_MS);

	while (bw->has_level && bw->room < need) {
		u8 level;
		int ret;

		ret = bw->bus->read(bw, BITWIZARD_READ_LEVEL, &level, 1);
		if (ret || level > BITWIZARD_BUFFER)
			return ret;

		bw->room = BITWIZARD_BUFFER - level;
		if (bw->room >= need)
			break;
		if (ktime_after(ktime_get(), timeout)) {
			/*
			 * The meaning of the level port is only inferred, and pacing by
			 * the clock is enough without it.
			 */
			dev_warn(bw->wire.dev, "ignoring a buffer level that stays at %u\n", level);
			bw->level_stuck = true;
			bw->has_level = false;
			break;
		}
		textlcd_sleep_until(ktime_add_ns(ktime_get(),
						 (need - bw->room) * bw->wire.timing.data_ns));
	}

	return 0;
}

/* The buffer drains by one byte in each data_ns, and is empty at the wire's ready time. */
int bitwizard_wait_room(struct bitwizard *bw, unsigned int need)
{
	textlcd_wait_ready(&bw->wire, (BITWIZARD_BUFFER - need) * bw->wire.timing.data_ns);

	return bitwizard_poll_room(bw, need);
}

/* One transaction, whose last byte keeps the board busy for @busy_ns */
int bitwizard_write(struct bitwizard *bw, u8 port, const u8 *bytes, size_t len, u32 busy_ns)
{
	unsigned int size = BITWIZARD_HEADER + len;
	u32 data_ns = bw->wire.timing.data_ns;
	ktime_t now, first_begins, last_begins;
	int ret;

	ret = bitwizard_wait_room(bw, size);
	if (ret)
		return ret;

	ret = bw->bus->write(bw, port, bytes, len);

	/* The bus may have been slow to start, so count back from the end. */
	now = ktime_get();
	first_begins = max(bw->wire.ready, ktime_sub_ns(now, size * bw->wire.byte_ns));
	last_begins = max(now, ktime_add_ns(first_begins, (size - 1) * data_ns));
	bw->wire.ready = ktime_add_ns(last_begins, max(busy_ns, data_ns));
	bw->room -= min(bw->room, size);

	return ret;
}

int bitwizard_write_byte(struct bitwizard *bw, u8 port, u8 byte, u32 busy_ns)
{
	return bitwizard_write(bw, port, &byte, 1, busy_ns);
}

/* With no MISO wire a read gives all zeroes or all ones. */
bool bitwizard_is_ident(const u8 *bytes)
{
	return isascii(bytes[0]) && isalpha(bytes[0]);
}

/* The identity ends in the version, as in "spi_lcd 1.6". An unknown one is taken as current. */
bool bitwizard_older_than_1_6(const struct bitwizard *bw)
{
	const char *version = strrchr(bw->ident, ' ');
	unsigned int major, minor;

	if (!version || sscanf(version, " %u.%u", &major, &minor) != 2)
		return false;

	return major < 1 || (major == 1 && minor < 6);
}
