// SPDX-License-Identifier: GPL-2.0
/* lcdctl apply, which udev runs when an I2C bus, a GPIO chip or the module appears. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "../detect/live.h"
#include "../setup/stored.h"
#include "../system.h"
#include "commands.h"

static bool apply(const struct stored *stored, const struct bus *bus)
{
	struct description present;
	struct display lcd;
	bool existed = live_describe(bus, stored->address, &present);
	const char *fault;

	if (existed) {
		if (description_equals(&present, &stored->description))
			return true;
		live_delete(bus, stored->address);
	} else if (live_find(bus, stored->address, &lcd)) {
		warnx("%s is not applied, since %s has its address", stored->path, lcd.name);
		return true;
	}

	fault = live_create(bus, stored->address, &stored->description);
	if (fault)
		warnx("%s: %s", stored->path, fault);
	if (fault && existed)
		live_create(bus, stored->address, &present);
	return !fault;
}

static bool is_overruled(const struct stored *stored, const struct bus *bus)
{
	struct stored last;

	if (!stored_find(bus, stored->address, &last) || !strcmp(last.path, stored->path))
		return false;
	warnx("%s is skipped: %s has the same bus and address as its line %d", stored->path,
	      last.path, stored->line);
	return true;
}

/* udev may run several at once. The lock lasts until the process ends. */
static void wait_for_other_runs(void)
{
	int lock = open("/run/lcdctl.lock", O_WRONLY | O_CREAT | O_CLOEXEC, 0600);

	if (lock >= 0)
		flock(lock, LOCK_EX);
}

void cmd_apply(const struct request *req)
{
	int faults = 0, stored_count, bus_count;
	struct stored *list;
	struct bus *buses;

	need_root("apply");
	wait_for_other_runs();
	stored_count = stored_list(&list, &faults);
	bus_count = bus_list(&buses);

	for (const struct stored *stored = list; stored < list + stored_count; stored++) {
		const struct bus *bus = stored_bus(stored, buses, bus_count);

		if (!bus && req->bus == ANY)
			warnx("%s waits for its bus, %s", stored->path, stored->bus);
		else if (bus && (req->bus == ANY || req->bus == bus->number))
			faults += is_overruled(stored, bus) || !apply(stored, bus);
	}
	if (faults)
		exit(EXIT_FAILURE);
}
