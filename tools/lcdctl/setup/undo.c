// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup --remove. */

#include <string.h>

#include "../detect/live.h"
#include "../file.h"
#include "../prompt.h"
#include "config-txt.h"
#include "lasting.h"
#include "stored.h"
#include "trial.h"

struct removal {
	const struct request *req;
	struct bus *buses;
	int bus_count;
	struct stored *stored;
	int stored_count;
};

static bool is_chosen(const struct request *req, const struct bus *bus, int address)
{
	return (req->bus == ANY || (bus && bus->number == req->bus)) &&
	       (req->address == ANY || req->address == address);
}

static bool is_from_setup(const struct bus *bus, int address)
{
	struct description description;
	struct stored stored;

	if (!live_describe(bus, address, &description))
		return false;
	return stored_find(bus, address, &stored) ? stored.from_setup :
						    trial_was_kept(bus, address);
}

/* These three only say what they would do unless @really, and return how much that is. */

static int remove_files(const struct removal *removal, bool really)
{
	int count = 0;

	for (int i = 0; i < removal->stored_count; i++) {
		const struct stored *stored = &removal->stored[i];
		const struct bus *bus = stored_bus(stored, removal->buses, removal->bus_count);

		if (!stored->from_setup || !is_chosen(removal->req, bus, stored->address))
			continue;
		if (really)
			retire_file(stored->path);
		else
			printf("%s will be removed.\n", stored->path);
		count++;
	}
	return count;
}

static int remove_lines(const struct removal *removal, bool really)
{
	const struct request *req = removal->req;
	bool chosen = req->bus == ANY;
	struct config_txt config;
	const char *line;
	int count = 0;

	for (int i = 0; i < removal->bus_count; i++)
		chosen |= removal->buses[i].number == req->bus &&
			  bus_is_pi_header(&removal->buses[i]);
	if (!chosen || !config_txt_load(&config))
		return 0;

	for (; (line = config_txt_line(&config, req->address)); count++) {
		if (!really)
			printf("This line will be taken out of %s:\n    %s\n", config.path, line);
		config_txt_drop(&config, req->address);
	}
	if (count && really) {
		config_txt_save(&config);
		puts("A display that such a line has made stays until the next boot.");
	}
	return count;
}

static int remove_displays(const struct removal *removal, bool really)
{
	int count = 0;

	for (const struct bus *bus = removal->buses; bus < removal->buses + removal->bus_count;
	     bus++) {
		for (int address = 0; address <= LAST_ADDRESS; address++) {
			if (!is_chosen(removal->req, bus, address) ||
			    !is_from_setup(bus, address))
				continue;
			if (really)
				live_delete(bus, address);
			else
				printf("The display at 0x%02x on i2c-%d will be deleted.\n",
				       address, bus->number);
			count++;
		}
	}
	return count;
}

static int remove_all(const struct removal *removal, bool really)
{
	/* The files tell whose the displays are, so they go last. */
	int count = remove_displays(removal, really);

	count += remove_lines(removal, really);
	return count + remove_files(removal, really);
}

void undo_setup(const struct request *req)
{
	struct removal removal = { .req = req };
	int faults = 0;

	removal.bus_count = bus_list(&removal.buses);
	removal.stored_count = stored_list(&removal.stored, &faults);

	if (!remove_all(&removal, false))
		puts("There is nothing to remove.");
	else if (ask_go_ahead(req->yes))
		remove_all(&removal, true);
}
