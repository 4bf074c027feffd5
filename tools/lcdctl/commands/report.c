// SPDX-License-Identifier: GPL-2.0
/* lcdctl report. Only files that are named here are read, so no serial number gets in. */

#include <arpa/inet.h>
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <dt-bindings/auxdisplay/textlcd.h>

#include "../detect/bus.h"
#include "../detect/description.h"
#include "../display.h"
#include "../file.h"
#include "../setup/stored.h"
#include "../system.h"
#include "commands.h"

#define SYSLOG_READ_ALL		3
#define SYSLOG_BUFFER_SIZE	10
#define LOG_LINES		30
#define INIT_SEQUENCE		"textlcd,init-sequence"

static void print_field(const char *indent, const char *name, const char *value)
{
	if (value && *value)
		printf("%s%-*s %s\n", indent, 31 - (int)strlen(indent), name, value);
}

static const char *system_name(void)
{
	char *text = read_file("/etc/os-release", NULL);
	struct description fields;

	return text && !description_parse(&fields, text) ? description_get(&fields, "PRETTY_NAME") :
							   NULL;
}

static void print_versions(void)
{
	struct utsname kernel;

	uname(&kernel);
	print_field("", "lcdctl", VERSION);
	print_field("", "module", access(DRIVER_MODULE, F_OK) ? "not loaded" :
		    read_line(DRIVER_MODULE, "version") ?: "loaded");
	print_field("", "module source", read_line(DRIVER_MODULE, "srcversion"));
	print_field("", "kernel", format("%s %s", kernel.release, kernel.machine));
	print_field("", "system", system_name());
	print_field("", "board", read_line(DEVICE_TREE, "model") ?:
		    read_line("/sys/class/dmi/id", "product_name"));
}

static void print_bus(const struct bus *bus)
{
	char *path = format(I2C_DEVICES "/i2c-%d/of_node/clock-frequency", bus->number);
	size_t length = 0;
	uint32_t *hz = (uint32_t *)read_file(path, &length);

	print_field("  ", format("i2c-%d", bus->number),
		    length < sizeof(*hz) ? bus->name : format("%s, %u Hz", bus->name, ntohl(*hz)));
	for (int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		print_field("    ", format("0x%02x", address),
			    read_line(bus_client(bus, address), "name"));
}

static void print_buses(void)
{
	struct bus *buses;
	int count = bus_list(&buses), printed = 0;

	puts("\nbuses, and the devices that are declared on them");
	for (int i = 0; i < count; i++) {
		if (bus_is_internal(&buses[i]))
			continue;
		print_bus(&buses[i]);
		printed++;
	}
	if (!printed)
		puts("  There is no I2C bus.");
}

/* These say what is on the screen. */
static bool is_private(const char *property)
{
	return !strcmp(property, "textlcd,greeting") || !strcmp(property, "textlcd,farewell") ||
	       !strcmp(property, "textlcd,glyphs") || strstr(property, "serial");
}

/* The data in an init sequence is often a greeting. */
static const char *append_cell(const char *text, const char *property, uint32_t cell)
{
	bool hidden = !strcmp(property, INIT_SEQUENCE) && (cell & ~0xff) == TEXTLCD_DATA(0);

	if (hidden)
		return format("%s%sdata", text, *text ? "," : "");
	return format(cell > 0xffff || !strcmp(property, "reg") ? "%s%s%#x" : "%s%s%u", text,
		      *text ? "," : "", cell);
}

static const char *node_value(const char *property, char *bytes, size_t length)
{
	bool is_text = length > 1 && *bytes && !bytes[length - 1];
	const char *text = "";

	for (size_t i = 0; i + 1 < length; i++)
		is_text &= (unsigned char)bytes[i] >= ' ' || (i && bytes[i - 1] && !bytes[i]);
	if (is_text) {
		for (size_t i = 0; i + 1 < length; i++)
			bytes[i] = bytes[i] ?: ' ';
		return bytes;
	}

	for (size_t i = 0; i < length / sizeof(uint32_t); i++)
		text = append_cell(text, property, ntohl(((uint32_t *)bytes)[i]));
	return text;
}

static void print_property(const char *name, const char *value)
{
	print_field("    ", name, is_private(name) ? "(left out)" : *value ? value : "yes");
}

static void print_node(const char *directory)
{
	struct dirent **entries;
	int count = scandir(directory, &entries, NULL, alphasort);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		size_t length;
		char *bytes = read_file(format("%s/%s", directory, name), &length);

		if (bytes && strcmp(name, "name") && strcmp(name, "phandle"))
			print_property(name, node_value(name, bytes, length));
	}
}

static void print_description(const char *text)
{
	struct description description;
	const char *fault = text ? description_parse(&description, text) : strerror(errno);

	if (fault) {
		printf("    It cannot be read: %s.\n", fault);
		return;
	}

	for (int i = 0; i < description.count; i++) {
		const struct property *property = &description.property[i];
		const char *value = property->value ?: "";

		if (!strcmp(property->name, INIT_SEQUENCE)) {
			char *cells = format("%s", value);

			for (value = ""; cells;)
				value = append_cell(value, INIT_SEQUENCE,
						    strtoul(strsep(&cells, ","), NULL, 0));
		}
		print_property(property->name, value);
	}
}

static const char *link_name(const struct display *lcd, const char *link)
{
	char *path = realpath(format(CLASS_DIR "/%s/%s", lcd->name, link), NULL);

	return path ? basename(path) : NULL;
}

static void print_display(const struct display *lcd)
{
	static const char *const files[] = {
		"status", "errors", "row_offsets", "rom", "glyph_slots", "encoding", "mode",
		"contrast", "max_contrast", "repair_interval_ms", "backlight_timeout_ms",
		"backlight_wake", "board/ident",
	};
	char *description = read_file(format(CLASS_DIR "/%s/device/description", lcd->name), NULL);
	char value[VALUE_SIZE];

	printf("\n%s\n", lcd->name);
	print_field("  ", "driver", link_name(lcd, "device/driver"));
	print_field("  ", "device", link_name(lcd, "device"));
	print_field("  ", "size", format("%dx%d", lcd->columns, lcd->rows));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		if (display_try_get(lcd, files[i], value) || errno != ENOENT)
			print_field("  ", files[i], *value ? value : "(cannot be read)");

	puts(description ? "  properties, given at run time" : "  properties");
	if (description)
		print_description(description);
	else
		print_node(format(CLASS_DIR "/%s/device/of_node", lcd->name));
}

static void print_stored_files(void)
{
	glob_t paths = { };

	if (glob(STORED_FILES, 0, NULL, &paths))
		puts("\n" STORED_DIRECTORY " describes no display.");
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		printf("\n%s\n", paths.gl_pathv[i]);
		print_description(read_file(paths.gl_pathv[i], NULL));
	}
	globfree(&paths);
}

/* Sections and includes decide whether a line applies. One that starts [0 is a serial number. */
static bool is_about_displays(const char *line)
{
	static const char *const patterns[] = {
		"\\[[!0]*", "include *", "dt*textlcd*", "dt*i2c*", "dt*spi*", "#*dt*i2c*",
		"# Added by lcdctl*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], line, 0))
			return true;
	return false;
}

static void print_boot_lines(const char *name)
{
	char *path = format("%s/%s", boot_partition(), name), *text = read_file(path, NULL), *line;

	if (!text)
		return;
	printf("\n%s\n", path);
	text = (char *)skip_byte_order_mark(text);
	for (int number = 1; (line = strsep(&text, "\n")); number++) {
		char *greeting = strstr(line, "greeting=");

		line[strcspn(line, "\r")] = '\0';
		if (greeting)
			line = format("%.*sgreeting=(left out)%s", (int)(greeting - line), line,
				      strchrnul(greeting, ','));
		if (is_about_displays(line + strspn(line, " \t")))
			printf("  %3d  %s\n", number, line);
	}
}

/* Other lines can name the driver too, such as the kernel's command line with its secrets. */
static bool is_ours(const char *line)
{
	const char *text = strchr(line, '>');

	if (text && text[1] == '[')
		text = strchr(text, ']');
	return text && !strncmp(text + 1 + strspn(text + 1, " "), "textlcd", strlen("textlcd"));
}

/* The kernel does not say which module's signature it has refused. */
static bool is_refusal(const char *line)
{
	return (strstr(line, "Loading of ") && strstr(line, " is rejected")) ||
	       strstr(line, "unsigned module loading is restricted");
}

static void print_log(void)
{
	int size = klogctl(SYSLOG_BUFFER_SIZE, NULL, 0), count = 0;
	char *log = size > 0 ? calloc(2, size) : NULL, *line;
	const char *latest[LOG_LINES];

	puts("\nlog");
	if (!log || klogctl(SYSLOG_READ_ALL, log, 2 * size - 1) < 0) {
		puts("  It cannot be read; run 'sudo lcdctl report'.");
		return;
	}

	while ((line = strsep(&log, "\n")))
		if (is_ours(line) || is_refusal(line))
			latest[count++ % LOG_LINES] = strchr(line, '>') + 1;
	for (int i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		printf("  %s\n", latest[i % LOG_LINES]);
	if (!count)
		puts("  The driver has logged nothing.");
}

void cmd_report(const struct request *req)
{
	struct display *displays = NULL;
	int count = access(CLASS_DIR, F_OK) ? 0 : display_scan(&displays);

	(void)req;
	print_versions();
	print_buses();
	for (int i = 0; i < count; i++)
		print_display(&displays[i]);
	if (!count)
		puts("\nThere is no display.");
	print_stored_files();
	if (boot_partition()) {
		print_boot_lines("config.txt");
		print_boot_lines("userconfig.txt");
	}
	print_log();
	free(displays);
}
