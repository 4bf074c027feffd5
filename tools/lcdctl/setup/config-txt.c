// SPDX-License-Identifier: GPL-2.0
/* An entry is the mark, [all] if a filter would otherwise apply, and one line. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../file.h"
#include "../lcdctl.h"
#include "../system.h"
#include "config-txt.h"

#define MARK		"# Added by lcdctl setup (version 1)"
#define NO_FILTER	"[all]"
#define OVERLAY		"dtoverlay=textlcd-"
#define ADDRESS		",addr="
/* Volumio rewrites config.txt, which includes this file for the user's lines. */
#define USER_FILE	"userconfig.txt"

struct entry {
	const char *mark;
	/* Its own [all], if any, lies between these two. */
	const char *after_mark;
	const char *after_filter;
	const char *line;
	const char *end;
};

static bool starts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

static const char *next_line(const char *line)
{
	const char *end = strchrnul(line, '\n');

	return end + !!*end;
}

static int line_length(const char *line)
{
	return strcspn(line, "\r\n");
}

static const char *first_word(const char *line)
{
	return line + strspn(line, " \t");
}

static char *between(const char *start, const char *end)
{
	return format("%.*s", (int)(end - start), start);
}

/* A line of ours that the user has commented out ends its entry. What follows is theirs. */
static bool is_remark(const char *line)
{
	const char *text = line + strspn(line, "# \t");

	return *line && !starts(line, MARK) && strchr("#\r\n", *first_word(line)) &&
	       !starts(text, OVERLAY) && !starts(text, BUS_ON_LINE);
}

static bool find_entry(const char *text, int address, struct entry *entry)
{
	for (entry->mark = text; *entry->mark; entry->mark = next_line(entry->mark)) {
		const char *addr;

		if (!starts(entry->mark, MARK))
			continue;
		entry->after_mark = next_line(entry->mark);
		entry->after_filter = entry->after_mark;
		if (starts(entry->after_filter, NO_FILTER))
			entry->after_filter = next_line(entry->after_filter);
		for (entry->line = entry->after_filter; is_remark(entry->line);)
			entry->line = next_line(entry->line);
		entry->end = next_line(entry->line);

		addr = memmem(entry->line, line_length(entry->line), ADDRESS, strlen(ADDRESS));
		if (starts(entry->line, BUS_ON_LINE) && (address == ANY || address == BUS_ON))
			return true;
		if (starts(entry->line, OVERLAY) &&
		    (address == ANY ||
		     (addr && strtol(addr + strlen(ADDRESS), NULL, 0) == address)))
			return true;
	}
	return false;
}

/* An included file may end inside a section too. */
static bool is_under_filter(const struct config_txt *config, const char *place)
{
	bool filtered = config->included;

	for (const char *line = config->text; line < place; line = next_line(line))
		if (*first_word(line) == '[' || starts(first_word(line), "include"))
			filtered = !starts(first_word(line), NO_FILTER);
	return filtered;
}

/* The first line from @text on that starts so, or else the end of the text */
static const char *find_line(const char *text, const char *start)
{
	while (*text && !starts(first_word(text), start))
		text = next_line(text);
	return text;
}

/* Returns false if it is not text. */
static bool load(struct config_txt *config, const char *name)
{
	const char *whole = "";
	size_t length = 0;

	config->path = format("%s/%s", boot_partition(), name);
	if (!access(config->path, F_OK))
		whole = read_file(config->path, &length);
	if (!whole)
		err(EXIT_FAILURE, "%s", config->path);
	config->text = format("%s", skip_byte_order_mark(whole));
	config->byte_order_mark = between(whole, skip_byte_order_mark(whole));
	return strlen(whole) == length;
}

bool config_txt_load(struct config_txt *config)
{
	*config = (struct config_txt){ };
	if (!boot_partition() || !load(config, "config.txt"))
		return false;

	config->included = *find_line(config->text, "include " USER_FILE) &&
			   !config_txt_line(config, ANY);
	if (config->included)
		return load(config, USER_FILE);

	/* Debian's own images write the file anew for each kernel, and say so in it. */
	return !strstr(config->text, "automatically generated");
}

void config_txt_save(const struct config_txt *config)
{
	replace_file(config->path, format("%s%s", config->byte_order_mark, config->text));
}

char *config_txt_line(const struct config_txt *config, int address)
{
	struct entry entry;

	if (!find_entry(config->text, address, &entry))
		return NULL;
	return format("%.*s", line_length(entry.line), entry.line);
}

bool config_txt_applies(const struct config_txt *config, int address)
{
	struct entry entry;

	return find_entry(config->text, address, &entry) && !is_under_filter(config, entry.line);
}

bool config_txt_has_bus_on(const struct config_txt *config)
{
	for (const char *line = config->text; *line; line = next_line(line))
		if ((starts(first_word(line), BUS_ON_LINE) ||
		     starts(first_word(line), "dtparam=i2c=on")) && !is_under_filter(config, line))
			return true;
	return false;
}

bool config_txt_has_unmarked(const struct config_txt *config)
{
	struct config_txt rest = *config;

	while (config_txt_line(&rest, ANY))
		config_txt_drop(&rest, ANY);
	return *find_line(rest.text, OVERLAY);
}

void config_txt_put(struct config_txt *config, int address, const char *line)
{
	const char *text = config->text, *end = strstr(text, "\r\n") ? "\r\n" : "\n", *filter = "";
	struct entry entry;

	if (find_entry(text, address, &entry) && !is_under_filter(config, entry.line)) {
		config->text = format("%.*s%s%s", (int)(entry.line - text), text, line,
				      entry.line + line_length(entry.line));
		return;
	}

	config_txt_drop(config, address);
	text = config->text;
	if (is_under_filter(config, text + strlen(text)))
		filter = format(NO_FILTER "%s", end);
	if (*text && text[strlen(text) - 1] != '\n')
		text = format("%s%s", text, end);
	config->text = format("%s" MARK "%s%s%s%s", text, end, filter, line, end);
}

/* A dtparam line belongs to the last overlay above it, unless an empty dtoverlay ends that. */
static bool would_misdirect(const struct config_txt *config, const struct entry *entry)
{
	return starts(entry->line, OVERLAY) && find_line(config->text, "dtoverlay") < entry->mark &&
	       find_line(entry->end, "dtparam") < find_line(entry->end, "dtoverlay");
}

void config_txt_drop(struct config_txt *config, int address)
{
	const char *filter, *rest;
	struct entry entry;

	if (!find_entry(config->text, address, &entry))
		return;

	/* Lines that have been added since rely on the entry's [all]. One of ours takes it over. */
	filter = between(entry.after_mark, entry.after_filter);
	rest = entry.end;
	if (would_misdirect(config, &entry))
		rest = format("dtoverlay=%s", entry.line + line_length(entry.line));
	if (starts(rest, MARK) && !starts(next_line(rest), NO_FILTER))
		rest = format("%s%s%s", between(rest, next_line(rest)), filter, next_line(rest));
	else if (*rest && !starts(rest, MARK))
		rest = format("%s%s", filter, rest);

	config->text = format("%s%s%s", between(config->text, entry.mark),
			      between(entry.after_filter, entry.line), rest);
}
