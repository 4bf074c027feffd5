// SPDX-License-Identifier: GPL-2.0
/* An entry is the mark, [all] if a filter would otherwise apply, and the overlay's line. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../file.h"
#include "../lcdctl.h"
#include "../system.h"
#include "config-txt.h"

#define MARK		"# Added by lcdctl setup (version 1)"
#define NO_FILTER	"[all]"
#define OVERLAY		"dtoverlay=textlcd-"
#define ADDRESS		",addr="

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

static bool is_remark(const char *line)
{
	return *line && !starts(line, MARK) && strchr("#\r\n", line[strspn(line, " \t")]);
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
		if (starts(entry->line, OVERLAY) &&
		    (address == ANY ||
		     (addr && strtol(addr + strlen(ADDRESS), NULL, 0) == address)))
			return true;
	}
	return false;
}

/* An included file may end inside a section too. */
static bool is_under_filter(const char *text, const char *place)
{
	bool filtered = false;

	for (; text < place; text = next_line(text)) {
		const char *word = text + strspn(text, " \t");

		if (*word == '[' || starts(word, "include"))
			filtered = !starts(word, NO_FILTER);
	}
	return filtered;
}

bool config_txt_load(struct config_txt *config)
{
	size_t length;

	if (!boot_partition())
		return false;
	config->path = format("%s/config.txt", boot_partition());
	config->text = read_file(config->path, &length);
	if (!config->text)
		err(EXIT_FAILURE, "%s", config->path);

	/* Debian's own images write the file anew for each kernel, and say so in it. */
	return strlen(config->text) == length && !strstr(config->text, "automatically generated");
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

	return find_entry(config->text, address, &entry) &&
	       !is_under_filter(config->text, entry.line);
}

bool config_txt_has(const struct config_txt *config, const char *start)
{
	for (const char *line = config->text; *line; line = next_line(line))
		if (starts(line + strspn(line, " \t"), start))
			return true;
	return false;
}

bool config_txt_has_unmarked(const struct config_txt *config)
{
	struct config_txt rest = *config;

	while (config_txt_line(&rest, ANY))
		config_txt_drop(&rest, ANY);
	return config_txt_has(&rest, OVERLAY);
}

void config_txt_put(struct config_txt *config, int address, const char *line)
{
	const char *text = config->text, *end = strstr(text, "\r\n") ? "\r\n" : "\n", *filter = "";
	struct entry entry;

	if (find_entry(text, address, &entry) && !is_under_filter(text, entry.line)) {
		config->text = format("%.*s%s%s", (int)(entry.line - text), text, line,
				      entry.line + line_length(entry.line));
		return;
	}

	config_txt_drop(config, address);
	text = config->text;
	if (*text && text[strlen(text) - 1] != '\n')
		text = format("%s%s", text, end);
	if (is_under_filter(text, text + strlen(text)))
		filter = format(NO_FILTER "%s", end);
	config->text = format("%s" MARK "%s%s%s%s", text, end, filter, line, end);
}

static char *between(const char *start, const char *end)
{
	return format("%.*s", (int)(end - start), start);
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
	if (starts(rest, MARK) && !starts(next_line(rest), NO_FILTER))
		rest = format("%s%s%s", between(rest, next_line(rest)), filter, next_line(rest));
	else if (*rest && !starts(rest, MARK))
		rest = format("%s%s", filter, rest);

	config->text = format("%s%s%s", between(config->text, entry.mark),
			      between(entry.after_filter, entry.line), rest);
}
