// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <err.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../file.h"
#include "../lcdctl.h"
#include "../system.h"
#include "bus.h"

#define SYS_DEVICES	"/sys/devices/"

static int is_adapter(const struct dirent *entry)
{
	int number, end = 0;

	return sscanf(entry->d_name, "i2c-%d%n", &number, &end) == 1 && !entry->d_name[end];
}

/* Counts the adapters before this one on the same chip, such as a multiplexer's channels. */
static int count_elder_siblings(const char *directory, int number)
{
	struct dirent **entries;
	int count = scandir(directory, &entries, is_adapter, NULL), elder = 0;

	for (int i = 0; i < count; i++) {
		elder += atoi(entries[i]->d_name + strlen("i2c-")) < number;
		free(entries[i]);
	}
	if (count >= 0)
		free(entries);
	return elder;
}

/* One step of a path in sysfs, without the numbers that follow the order of probing */
static char *lasting_step(const char *directory, const char *step)
{
	if (!fnmatch("i2c-[0-9]*", step, 0))
		return format("i2c.%d",
			      count_elder_siblings(directory, atoi(step + strlen("i2c-"))));
	if (!fnmatch("usb[0-9]*", step, 0))
		return format("usb");
	if (!fnmatch("????:????:????.*", step, 0))
		return format("hid");
	if (!fnmatch("*.[0-9]*.auto", step, 0))
		return format("%.*s", (int)strcspn(step, "."), step);
	/* A device on USB or I2C starts with the number of its bus. */
	if (!fnmatch("[0-9]*-[0-9]*", step, 0) && step[strspn(step, "0123456789")] == '-')
		return format("%s", strchr(step, '-') + 1);
	return format("%s", step);
}

static char *find_place(const char *link)
{
	char *path = realpath(link, NULL), *place = format("%s", "");

	if (!path)
		err(EXIT_FAILURE, "%s", link);

	for (char *step = path + strlen(SYS_DEVICES); *step; step += *step == '/') {
		char *directory = strndup(path, step - path);
		char *name = strndup(step, strcspn(step, "/"));
		char *lasting = lasting_step(directory, name), *before = place;

		place = format("%s%s%s", before, *before ? "/" : "", lasting);
		step += strlen(name);
		free(before);
		free(lasting);
		free(name);
		free(directory);
	}
	free(path);
	return place;
}

/* In sysfs, a multiplexer's channel lies directly below the bus in front of it. */
static void find_parent(struct bus *bus, const struct bus *buses, int count)
{
	char *link = format(I2C_DEVICES "/i2c-%d/..", bus->number), *above = realpath(link, NULL);
	int number;

	if (above && sscanf(basename(above), "i2c-%d", &number) == 1)
		for (int i = 0; i < count; i++)
			if (buses[i].number == number)
				bus->parent = &buses[i];
	free(above);
	free(link);
}

const struct bus *bus_root(const struct bus *bus)
{
	return bus->parent ? bus_root(bus->parent) : bus;
}

int bus_list(struct bus **buses)
{
	struct dirent **entries;
	int count = scandir(I2C_DEVICES, &entries, is_adapter, versionsort);

	*buses = NULL;
	if (count <= 0)
		return 0;
	*buses = calloc(count, sizeof(**buses));
	if (!*buses)
		err(EXIT_FAILURE, NULL);

	for (int i = 0; i < count; i++) {
		char *link = format(I2C_DEVICES "/%s", entries[i]->d_name);

		(*buses)[i] = (struct bus){
			.number = atoi(entries[i]->d_name + strlen("i2c-")),
			.name = read_line(link, "name") ?: "",
			.place = find_place(link),
		};
		free(link);
		free(entries[i]);
	}
	free(entries);
	for (int i = 0; i < count; i++)
		find_parent(*buses + i, *buses, count);
	return count;
}

static bool is_same_file(const char *a, const char *b)
{
	struct stat first, second;

	return !stat(a, &first) && !stat(b, &second) && first.st_dev == second.st_dev &&
	       first.st_ino == second.st_ino;
}

/* A Pi names its HDMI buses after their registers, so the name alone does not tell. */
static bool serves_a_monitor(const struct bus *bus)
{
	char *adapter = format(I2C_DEVICES "/i2c-%d", bus->number);
	char *compatible = read_line(adapter, "of_node/compatible");
	bool found = compatible && (strstr(compatible, "hdmi") || strstr(compatible, "brcmstb"));
	glob_t links = { };

	glob("/sys/class/drm/*/ddc", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++)
		found |= is_same_file(links.gl_pathv[i], adapter);
	globfree(&links);
	free(compatible);
	free(adapter);
	return found;
}

bool bus_is_internal(const struct bus *bus)
{
	static const char *const names[] = {
		"SMBus *", "*ddc*", "*hdmi*", "*aux*", "*gmbus*", "dpmst*", "amdgpu*", "radeon*",
		"nvidia*", "nvkm*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!fnmatch(names[i], bus->name, FNM_CASEFOLD))
			return true;
	return serves_a_monitor(bus);
}

bool bus_is_pi_header(const struct bus *bus)
{
	char *label = read_line(DEVICE_TREE "/__symbols__", "i2c1");
	char *by_label = format(DEVICE_TREE "%s", label ?: "/none");
	char *by_bus = format(I2C_DEVICES "/i2c-%d/of_node", bus->number);
	bool same = boot_partition() && is_same_file(by_label, by_bus);

	free(by_bus);
	free(by_label);
	free(label);
	return same;
}

char *bus_client(const struct bus *bus, int address)
{
	return format(I2C_DEVICES "/%d-%04x", bus->number, address);
}

const char *bus_how_to_switch_on(void)
{
	if (boot_partition())
		return "To switch on the bus of pins 3 and 5, run 'sudo dtparam i2c_arm=on'.\n"
		       "Or add the line dtparam=i2c_arm=on to config.txt, and reboot.";
	if (!access("/boot/armbianEnv.txt", F_OK))
		return "To switch on the bus of the board's header, enable its i2c overlay in\n"
		       "armbian-config, and reboot.";
	return "On a board, switch on the bus of its header in the device tree. On a PC, plug in\n"
	       "a USB I2C adapter.";
}
