// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../file.h"
#include "../prompt.h"
#include "config-txt.h"
#include "lasting.h"
#include "overlay.h"
#include "stored.h"

static void print_indented(const char *text)
{
	for (int length; *text; text += length + 1) {
		length = strcspn(text, "\n");
		printf("    %.*s\n", length, text);
	}
}

static void keep_in_config_txt(const struct request *req, struct config_txt *config, int address,
			       const char *line, const char *stale_file)
{
	const char *old = config_txt_line(config, address);
	bool changes = !config_txt_applies(config, address) || strcmp(old, line);

	if (!changes && !stale_file) {
		printf("%s has its line already.\n", config->path);
		return;
	}

	if (changes && old)
		printf("In %s, this line:\n    %s\nwill become:\n    %s\n", config->path, old,
		       line);
	else if (changes)
		printf("This line will be added to %s:\n    %s\n", config->path, line);
	if (config_txt_has_unmarked(config))
		puts("If its other textlcd line is for this display too, take that one out.");
	if (stale_file)
		printf("%s will be removed.\n", stale_file);
	if (!ask_go_ahead(req->yes))
		return;

	config_txt_put(config, address, line);
	if (changes)
		replace_file(config->path, config->text);
	if (stale_file)
		retire_file(stale_file);
}

/* @config has a line for this display that is now wrong, or is NULL. */
static void keep_in_file(const struct request *req, const char *path, const char *text,
			 struct config_txt *config, int address)
{
	printf("%s will hold this, which is applied at each boot:\n", path);
	print_indented(text);
	if (config)
		printf("This line will be taken out of %s:\n    %s\n", config->path,
		       config_txt_line(config, address));
	if (!ask_go_ahead(req->yes))
		return;

	if (mkdir(STORED_DIRECTORY, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make " STORED_DIRECTORY);
	replace_file(path, text);
	if (config) {
		config_txt_drop(config, address);
		replace_file(config->path, config->text);
	}
}

/* An overlay would have switched the bus on as well. */
static void remind_of_bus(const struct config_txt *config)
{
	if (!config_txt_has(config, "dtparam=i2c_arm=on") &&
	    !config_txt_has(config, "dtparam=i2c=on"))
		printf("If the bus is off at boot, %s needs the line dtparam=i2c_arm=on.\n",
		       config->path);
}

void make_lasting(const struct request *req, const struct bus *bus, int address,
		  const struct description *description)
{
	struct config_txt config = { };
	bool on_pi = bus_is_pi_header(bus) && config_txt_load(&config);
	const char *line = on_pi ? overlay_line(address, description) : NULL;
	struct stored old;
	bool has_file = stored_find(bus, address, &old);

	if (line && (!has_file || old.from_setup)) {
		keep_in_config_txt(req, &config, address, line, has_file ? old.path : NULL);
		return;
	}

	if (has_file && description_equals(&old.description, description)) {
		printf("%s describes it already.\n", old.path);
	} else if (has_file && !old.from_setup) {
		printf("%s is your own, so it stays. To keep these answers, put in it:\n",
		       old.path);
		print_indented(description_text(description));
	} else {
		keep_in_file(req, has_file ? old.path : stored_unused_path(),
			     stored_text(bus, address, description),
			     on_pi && config_txt_line(&config, address) ? &config : NULL, address);
	}

	if (config.text)
		remind_of_bus(&config);
}
