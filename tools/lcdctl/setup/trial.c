// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../file.h"
#include "../prompt.h"
#include "trial.h"

#define NOTES	"/run/lcdctl"

static struct {
	const struct bus *bus;
	int address;
	bool existed;
	struct description description;
} before;

static void put_back(void)
{
	if (!before.bus)
		return;

	live_delete(before.bus, before.address);
	if (before.existed)
		live_create(before.bus, before.address, &before.description);
	before.bus = NULL;
}

void trial_begin(const struct trial *trial)
{
	before.bus = trial->bus;
	before.address = trial->address;
	before.existed = live_describe(trial->bus, trial->address, &before.description);
	atexit(put_back);
	exit_at_next_question();
}

static char *note_of(const struct bus *bus, int address)
{
	return format(NOTES "/%d-%04x", bus->number, address);
}

bool trial_was_kept(const struct bus *bus, int address)
{
	return !access(note_of(bus, address), F_OK);
}

void trial_end(bool keep)
{
	if (keep && !before.existed) {
		mkdir(NOTES, 0755);
		close(creat(note_of(before.bus, before.address), 0644));
	}
	if (keep)
		before.bus = NULL;
	put_back();
}

const char *trial_try(struct trial *trial)
{
	struct description present;
	const char *fault = NULL;

	description_set(&trial->description, "compatible", trial->board->compatible);
	if (!live_describe(trial->bus, trial->address, &present) ||
	    !description_equals(&present, &trial->description)) {
		live_delete(trial->bus, trial->address);
		fault = live_create(trial->bus, trial->address, &trial->description);
	}

	if (!fault && !live_find(trial->bus, trial->address, &trial->lcd))
		fault = "its driver is not bound; 'dmesg | tail' says why";
	return fault;
}

void trial_restart(struct trial *trial)
{
	const char *fault = trial_try(trial);

	if (fault)
		errx(EXIT_FAILURE, "cannot make the display at 0x%02x on i2c-%d: %s",
		     trial->address, trial->bus->number, fault);
}

void trial_show(const struct trial *trial, const char *text)
{
	FILE *out = display_begin(&trial->lcd);

	fprintf(out, "\f%s", text);
	display_commit(&trial->lcd, out);
}

void trial_set_size(struct trial *trial, int columns, int rows)
{
	description_set(&trial->description, "display-width-chars", format("%d", columns));
	description_set(&trial->description, "display-height-chars", format("%d", rows));
	description_unset(&trial->description, "textlcd,row-offsets");
}
