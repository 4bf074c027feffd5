// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../detect/identify.h"
#include "../file.h"
#include "../lcdctl.h"
#include "stored.h"

#define FORMAT_VERSION	"1"
#define MARK		"# Written by lcdctl setup"

static bool is_display_address(long address)
{
	return is_expander_address(address) || address == BITWIZARD_ADDRESS;
}

/* i2cdetect prints 27 for 0x27, and the driver takes that as decimal. */
static const char *take_address(struct stored *stored, const char *reg)
{
	long hex = strtol(reg, NULL, 16);
	char *end;

	stored->address = strtol(reg, &end, 0);
	if (is_display_address(hex) && (*end || !is_display_address(stored->address)))
		return format("reg=%s needs its 0x, as in reg=0x%02lx", reg, hex);
	return *end || end == reg ? "reg is not a number" : NULL;
}

static const char *users_remarks(const char *remarks)
{
	const char *mark = strstr(remarks, MARK);

	return mark ? format("%.*s%s", (int)(mark - remarks), remarks, strchr(mark, '\n') + 1) :
		      remarks;
}

static const char *load(struct stored *stored, const char *path)
{
	struct description *description = &stored->description;
	const char *fault, *version, *reg;
	size_t length;
	char *text = read_file(path, &length);

	if (!text)
		return strerror(errno);
	if (strlen(text) != length)
		return "it is not text in UTF-8";
	fault = description_parse(description, text);
	if (fault)
		return fault;

	version = description_get(description, "version");
	if (!version)
		return "version=" FORMAT_VERSION " is missing";
	if (strcmp(version, FORMAT_VERSION))
		return format("it is of version %s, and this lcdctl reads only version %s", version,
			      FORMAT_VERSION);

	stored->path = format("%s", path);
	stored->from_setup = strstr(text, MARK);
	stored->bus = description_get(description, "bus");
	reg = description_get(description, "reg");
	if (!stored->bus || !reg)
		return "it needs both bus and reg";
	fault = take_address(stored, reg);
	if (fault)
		return format("%s, on line %d", fault, description_line(description, "reg"));

	stored->line = description_line(description, "reg");
	stored->remarks = users_remarks(description->remarks);
	description_unset(description, "version");
	description_unset(description, "bus");
	description_unset(description, "reg");
	return NULL;
}

int stored_list(struct stored **list, int *faults)
{
	glob_t paths = { };
	int count = 0;

	glob(STORED_FILES, 0, NULL, &paths);
	*list = calloc(paths.gl_pathc + 1, sizeof(**list));
	if (!*list)
		err(EXIT_FAILURE, NULL);

	for (size_t i = 0; i < paths.gl_pathc; i++) {
		const char *fault = load(*list + count, paths.gl_pathv[i]);

		if (fault)
			warnx("%s is skipped: %s", paths.gl_pathv[i], fault);
		*faults += !!fault;
		count += !fault;
	}
	globfree(&paths);
	return count;
}

/* The bus is named by its place, or as 1, i2c-1 or /dev/i2c-1. */
static bool is_on(const struct stored *stored, const struct bus *bus)
{
	const char *name = stored->bus;
	long number;
	char *end;

	if (!strncmp(name, "/dev/", strlen("/dev/")))
		name += strlen("/dev/");
	if (!strncmp(name, "i2c-", strlen("i2c-")))
		name += strlen("i2c-");
	number = strtol(name, &end, 10);
	return end == name || *end ? !strcmp(stored->bus, bus->place) : number == bus->number;
}

const struct bus *stored_bus(const struct stored *stored, const struct bus *buses, int count)
{
	for (int i = 0; i < count; i++)
		if (is_on(stored, &buses[i]))
			return &buses[i];
	return NULL;
}

bool stored_find(const struct bus *bus, int address, struct stored *stored)
{
	glob_t paths = { };
	bool found = false;

	glob(STORED_FILES, 0, NULL, &paths);
	for (size_t i = paths.gl_pathc; i && !found; i--)
		found = !load(stored, paths.gl_pathv[i - 1]) && is_on(stored, bus) &&
			stored->address == address;
	globfree(&paths);
	return found;
}

char *stored_unused_path(void)
{
	for (int number = 0;; number++) {
		char *path = format(STORED_DIRECTORY "/display%d.conf", number);

		if (access(path, F_OK))
			return path;
		free(path);
	}
}

char *stored_text(const struct bus *bus, int address, const struct description *description)
{
	struct description head = { };

	description_set(&head, "version", FORMAT_VERSION);
	description_set(&head, "bus", bus->place);
	description_set(&head, "reg", format("0x%02x", address));
	return format(MARK "; see 'man lcdctl'.\n%s%s", description_text(&head),
		      description_text(description));
}
