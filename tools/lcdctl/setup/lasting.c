// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../file.h"
#include "../prompt.h"
#include "../system.h"
#include "config-txt.h"
#include "lasting.h"
#include "overlay.h"
#include "stored.h"

/* Room for the longest entry that setup adds */
#define ENTRY_SIZE	256

/* Where a display is kept now */
struct keeping {
	const struct request *req;
	const struct bus *bus;
	int address;
	bool has_file;
	struct stored file;
	/* The display is on a Pi's header, and config.txt keeps what is put in it. */
	bool on_pi;
	struct config_txt config;
	const char *line;
	/* What that line has: as properties, and as parameters that setup does not know */
	struct description from_line;
	const char *others;
};

static struct keeping find_keeping(const struct bus *bus, int address)
{
	struct keeping now = { .bus = bus, .address = address };

	now.has_file = stored_find(bus, address, &now.file);
	now.on_pi = bus_is_pi_header(bus) && config_txt_load(&now.config);
	now.line = now.on_pi ? config_txt_line(&now.config, address) : NULL;
	now.others = now.line ? overlay_read(now.line, &now.from_line) : "";
	return now;
}

static bool is_wiring(const char *property)
{
	return !strcmp(property, "textlcd,pin-map") || !strcmp(property, "textlcd,row-offsets") ||
	       !strcmp(property, "textlcd,backlight-active-low");
}

static bool suits_any_board(const char *property)
{
	return strcmp(property, "textlcd,contrast") && strcmp(property, "textlcd,follower-ratio") &&
	       strcmp(property, "textlcd,rom") && strcmp(property, "textlcd,controller");
}

static void add_missing(struct description *description, const struct description *old,
			bool same_board)
{
	for (const struct property *kept = old->property; kept < old->property + old->count; kept++)
		if (!description_get(description, kept->name) && !is_wiring(kept->name) &&
		    strcmp(kept->name, "compatible") && (same_board || suits_any_board(kept->name)))
			description_set(description, kept->name, kept->value);
}

struct description recall_additions(const struct bus *bus, int address, const struct board *board)
{
	const char *overlay = format("=%.*s,", (int)strcspn(board->overlay, ","), board->overlay);
	struct keeping now = find_keeping(bus, address);
	struct description additions = { };

	add_missing(&additions, &now.from_line, now.line && strstr(now.line, overlay));
	if (now.has_file)
		add_missing(&additions, &now.file.description,
			    board_described_by(&now.file.description) == board);
	return additions;
}

static void print_indented(const char *text)
{
	for (int length; *text; text += length + 1) {
		length = strcspn(text, "\n");
		printf("    %.*s\n", length, text);
	}
}

static bool keep_in_config_txt(struct keeping *now, const char *line)
{
	struct config_txt *config = &now->config;
	bool changes = !config_txt_applies(config, now->address) || strcmp(now->line, line);

	if (!changes && !now->has_file) {
		printf("%s has its line already.\n", config->path);
		return true;
	}

	if (changes && now->line)
		printf("In %s, this line:\n    %s\nwill become:\n    %s\n", config->path, now->line,
		       line);
	else if (changes)
		printf("This line will be added to %s:\n    %s\n", config->path, line);
	if (config_txt_has_unmarked(config))
		puts("If its other textlcd line is for this display too, take that one out.");
	if (now->has_file)
		printf("%s will be removed.\n", now->file.path);
	if (!ask_go_ahead(now->req->yes))
		return false;

	config_txt_put(config, now->address, line);
	if (changes)
		config_txt_save(config);
	if (now->has_file)
		retire_file(now->file.path);
	return true;
}

/* An overlay would have switched the bus on as well. Returns whether config.txt changes. */
static bool hand_over_from_config_txt(struct keeping *now)
{
	struct config_txt *config = &now->config;
	bool bus_is_off = !config_txt_has_bus_on(config);

	if (now->line)
		printf("This line will be taken out of %s:\n    %s\n", config->path, now->line);
	if (*now->others)
		printf("Add the properties for %s to the new file yourself.\n", now->others + 1);
	config_txt_drop(config, now->address);

	if (bus_is_off) {
		printf("This line will be added to %s:\n    " BUS_ON_LINE "\n", config->path);
		config_txt_put(config, BUS_ON, BUS_ON_LINE);
	}
	return now->line || bus_is_off;
}

static bool file_will_last(void)
{
	if (!is_kept_in_ram(STORED_DIRECTORY))
		return true;
	printf("%s is kept in RAM, so that file will not last. Switch the overlay file\n"
	       "system off and run setup again, or put the file into the system's image.\n",
	       STORED_DIRECTORY);
	return false;
}

static bool keep_in_file(struct keeping *now, const struct description *description)
{
	bool same = now->has_file && description_equals(&now->file.description, description);
	const char *path = now->has_file ? now->file.path : stored_unused_path();
	const char *text = format("%s%s", stored_text(now->bus, now->address, description),
				  now->has_file ? now->file.remarks : "");
	bool config_changes;

	if (!same && now->has_file && !now->file.from_setup) {
		printf("%s is your own, so it stays. To keep these answers, put in it:\n", path);
		print_indented(description_text(description));
		return false;
	}

	if (same) {
		printf("%s describes it already.\n", path);
	} else {
		printf("%s will hold this, for udev to apply when the bus appears:\n", path);
		print_indented(text);
	}

	config_changes = now->on_pi && hand_over_from_config_txt(now);
	if ((config_changes || !same) && !ask_go_ahead(now->req->yes))
		return false;

	if (mkdir(STORED_DIRECTORY, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "the display lasts only until the next boot: cannot make %s",
		    STORED_DIRECTORY);
	if (!same)
		replace_file(path, text);
	if (config_changes)
		config_txt_save(&now->config);
	return file_will_last();
}

/* Exits if config.txt cannot be changed, and its old line would overrule a file. */
static bool can_use_config_txt(const struct keeping *now, const char *line)
{
	const char *obstacle = obstacle_to_replacing(boot_partition(),
						     strlen(now->config.text) + ENTRY_SIZE);

	if (!obstacle || (now->line && line && !strcmp(now->line, line)))
		return true;

	printf("%s cannot be changed: %s.\n", now->config.path, obstacle);
	fflush(stdout);
	if (now->line)
		errx(EXIT_FAILURE,
		     "the next boot brings back the old settings. Make room in %s, or remount it for writing, and run setup again",
		     boot_partition());
	return false;
}

static void advise_on_pwm_line(const struct keeping *now, struct description rest)
{
	char *parameters = format("%s", overlay_take_parameters(&rest));

	printf("Its line in %s stays, since only an overlay can set up a PWM.\n", now->config.path);
	if (*parameters)
		puts("To keep these answers, put these lines below it:");
	for (char *word = strtok(parameters, ","); word; word = strtok(NULL, ","))
		printf("    dtparam=%s\n", word);

	if (rest.count) {
		puts("These have no parameter, so they need an overlay of your own:");
		print_indented(description_text(&rest));
	}
}

bool make_lasting(const struct request *req, const struct bus *bus, int address,
		  const struct description *description)
{
	struct keeping now = find_keeping(bus, address);
	const char *line = now.on_pi ? overlay_line(address, description, now.others) : NULL;

	now.req = req;
	now.on_pi = now.on_pi && can_use_config_txt(&now, line);
	if (now.on_pi && line && (!now.has_file || (now.file.from_setup && !*now.file.remarks)))
		return keep_in_config_txt(&now, line);

	if (now.on_pi && strstr(now.others, ",pwm_")) {
		advise_on_pwm_line(&now, *description);
		return false;
	}
	if (!now.on_pi && now.config.text && !config_txt_has_bus_on(&now.config))
		printf("If the bus is off at boot, %s needs the line " BUS_ON_LINE ".\n",
		       now.config.path);
	return keep_in_file(&now, description);
}
