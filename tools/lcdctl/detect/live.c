// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../file.h"
#include "../system.h"
#include "live.h"

#define NEW_DISPLAY	"/sys/kernel/textlcd/new_display"
#define DELETE_DISPLAY	"/sys/kernel/textlcd/delete_display"

#define NO_NEW_DISPLAY \
	"the loaded module has no new_display. Reboot if it has just been upgraded;\n" \
	"otherwise the kernel needs CONFIG_TEXTLCD_NEW_DISPLAY"

bool live_find(const struct bus *bus, int address, struct display *lcd)
{
	char *client = bus_client(bus, address), *pattern = format("%s/textlcd/lcd*", client);
	glob_t paths;
	bool found = !glob(pattern, 0, NULL, &paths);

	if (found)
		*lcd = display_find(basename(paths.gl_pathv[0]));
	globfree(&paths);
	free(pattern);
	free(client);
	return found;
}

bool live_describe(const struct bus *bus, int address, struct description *description)
{
	char *client = bus_client(bus, address), *path = format("%s/description", client);
	char *text = read_file(path, NULL);
	bool found = text && !description_parse(description, text);

	if (found) {
		description_unset(description, "bus");
		description_unset(description, "reg");
	}
	free(text);
	free(path);
	free(client);
	return found;
}

const char *live_create(const struct bus *bus, int address, const struct description *description)
{
	const char *fault = load_driver();
	char *properties, *text;

	if (fault)
		return fault;

	properties = description_text(description);
	text = format("bus=%d\nreg=0x%02x\n%s", bus->number, address, properties);
	if (write_attribute(NEW_DISPLAY, text))
		fault = NULL;
	else if (errno == ENOENT)
		fault = NO_NEW_DISPLAY;
	else if (errno == EBUSY)
		fault = "another device is declared there; remove its overlay, and reboot";
	else if (errno == EINVAL)
		fault = "the driver refuses one of its properties; 'dmesg | tail' says which";
	else
		fault = strerror(errno);
	free(text);
	free(properties);
	return fault;
}

void live_delete(const struct bus *bus, int address)
{
	char *client = bus_client(bus, address);

	if (!write_attribute(DELETE_DISPLAY, basename(client)) && errno != ENODEV &&
	    errno != ENOENT)
		warn("cannot delete the display at %s", basename(client));
	free(client);
}
