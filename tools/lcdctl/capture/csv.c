// SPDX-License-Identifier: GPL-2.0
/* Reads a table of levels (CSV), as logic analysers and spreadsheets save it. */

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "csv.h"

#define MOST_HEAD_LINES	100
/* What may come between "Time" and its unit */
#define UNIT_MARKS	"[(_/ "

/* What comes before the first row of levels */
struct head {
	struct row titles;
	/* From sigrok's comment */
	struct row channels;
	double hertz;
	/* The titles are not in a comment, so no comment replaces them. */
	bool has_plain_titles;
};

/* "; Samplerate: 500 kHz" or "#Sample rate: 1e+08Hz" */
static void read_rate(struct head *head, const char *line)
{
	const char *text = strcasestr(line, "samplerate") ?: strcasestr(line, "sample rate");
	char number[32] = "", prefix = 0;
	double hertz;

	if (!text || sscanf(text, "%*[^0-9]%31[0-9.,e+] %c", number, &prefix) < 1)
		return;
	while (!isdigit(number[strlen(number) - 1]))
		number[strlen(number) - 1] = '\0';
	prefix = toupper((unsigned char)prefix);
	hertz = number_in(number) *
		(prefix == 'G' ? 1e9 : prefix == 'M' ? 1e6 : prefix == 'K' ? 1e3 : 1);
	if (hertz >= 1 && hertz <= 1e12)
		head->hertz = hertz;
}

/* Returns 0 if @title is not that of a time with a unit, as "Time [ms]" and "seconds" are. */
static double unit_in(const char *title)
{
	static const struct {
		const char *name;
		double ns;
	} units[] = {
		{ "s", 1e9 }, { "sec", 1e9 }, { "seconds", 1e9 }, { "ms", 1e6 },
		{ "milliseconds", 1e6 }, { "us", 1e3 }, { "µs", 1e3 }, { "μs", 1e3 },
		{ "microseconds", 1e3 }, { "ns", 1 }, { "nanoseconds", 1 }, { "ps", 0.001 },
		{ "picoseconds", 0.001 }, { "msec", 1e6 }, { "usec", 1e3 }, { "nsec", 1 },
	};
	char name[16];

	if (tolower((unsigned char)*title) == 't')
		title += strcspn(title, UNIT_MARKS);
	else if (!strcasestr(title, "seconds"))
		return 0;
	if (sscanf(title + strspn(title, UNIT_MARKS), "%15[^])]", name) != 1)
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (!strcasecmp(name, units[i].name))
			return units[i].ns;
	return 0;
}

/* Reads up to the first row, which has levels or else follows the title of a time. */
static bool find_first_row(struct csv *csv, struct tokens *tokens, struct head *head)
{
	char line[sizeof(csv->row.text)];

	for (int i = 0; i < MOST_HEAD_LINES && tokens_next_line(tokens, line, sizeof(line)); i++) {
		const char *names = strstr(line, "Channels (") ? strstr(line, "):") : NULL;
		bool comment = is_comment(line);

		csv->separator = separator_of(line + comment);
		split_copy(&csv->row, line, csv->separator);
		if (!comment && (has_levels(&csv->row) ||
				 (head->titles.count > 1 && unit_in(*head->titles.field))))
			return true;

		read_rate(head, line);
		if (names) {
			for (char *c = line; *c; c++)
				*c = strchr(";\t", *c) ? ',' : *c == '"' ? ' ' : *c;
			split_copy(&head->channels, names + 2, ',');
		} else if (!comment || (csv->row.count > 2 && !head->has_plain_titles)) {
			head->has_plain_titles = !comment;
			split_copy(&head->titles, line + strspn(line, "#;/"), csv->separator);
		}
	}
	return false;
}

bool is_csv(struct input *in)
{
	struct head head = { };
	struct csv csv = { };
	struct tokens tokens;
	int count;

	tokens_start(&tokens, in, true);
	if (!find_first_row(&csv, &tokens, &head))
		return false;
	if (head.channels.count || (head.titles.count > 1 && unit_in(*head.titles.field)))
		return true;

	/* A listing may have one such line, as in 0,0,0,0,0. */
	count = csv.row.count;
	tokens_next_line(&tokens, csv.row.text, sizeof(csv.row.text));
	split(&csv.row, csv.separator);
	return csv.row.count == count && has_levels(&csv.row);
}

static bool starts(const char *text, const char *prefix)
{
	return !strncasecmp(text, prefix, strlen(prefix));
}

static void find_time(struct csv *csv, const struct head *head)
{
	const char *title = head->titles.count ? *head->titles.field : "";
	const struct tokens *tokens = &csv->recording->tokens;
	bool bare = starts(title, "time") || !strcasecmp(title, "t");

	if (!head->titles.count)
		bare = csv->row.count > head->channels.count;
	csv->unit_ns = unit_in(title);
	csv->has_time = csv->unit_ns || bare || starts(title, "sample");

	if (!csv->unit_ns && bare) {
		if (strpbrk(title, UNIT_MARKS))
			input_fail(tokens->in, tokens->line,
				   "the unit in '%.40s' is not known; write it as in 'Time [ms]'",
				   title);
		/* sigrok counts in the largest unit that is no longer than a sample. */
		csv->unit_ns = 1e9;
		while (head->channels.count && csv->unit_ns * head->hertz > 1.001e9)
			csv->unit_ns /= 1000;
	} else if (!csv->unit_ns) {
		if (!head->hertz)
			input_fail(tokens->in, tokens->line,
				   "no time column or sample rate measures the waits; add a first line such as '; Samplerate: 1 MHz'");
		csv->unit_ns = 1e9 / head->hertz;
	}
}

static void check_count(const struct csv *csv, int columns)
{
	const struct tokens *tokens = &csv->recording->tokens;

	if (csv->row.count != columns)
		input_fail(tokens->in, tokens->line,
			   "this row has %d fields for %d columns; the file is damaged or cut short",
			   csv->row.count, columns);
}

void csv_read_header(struct csv *csv, struct recording *recording, struct input *in)
{
	struct tokens *tokens = &recording->tokens;
	struct head head = { };
	char *const *names;
	int count;

	*csv = (struct csv){ .recording = recording, .row_pending = true };
	tokens_start(tokens, in, false);
	find_first_row(csv, tokens, &head);
	if (!head.titles.count && !head.channels.count)
		input_fail(in, tokens->line,
			   "no line names the columns; add one such as 'Time [s],RS,E,D4,D5,D6,D7'");
	find_time(csv, &head);

	/* sigrok gives each column the title "logic", unless it is told otherwise. */
	names = head.channels.count ? head.channels.field : head.titles.field + csv->has_time;
	count = head.channels.count ?: head.titles.count - csv->has_time;
	check_count(csv, count + csv->has_time);
	for (int i = 0; i < count; i++) {
		const char *value = csv->row.field[i + csv->has_time];

		add_channel(recording, names[i], isnan(number_in(value)) || !strpbrk(value, ".,"));
	}
}

static long long read_time(struct csv *csv)
{
	const struct tokens *tokens = &csv->recording->tokens;
	double time = csv->has_time ? number_in(*csv->row.field) : csv->rows;

	if (isnan(time))
		input_fail(tokens->in, tokens->line, "'%.40s' is not a time such as 0.0015",
			   *csv->row.field);
	if (!csv->rows++)
		csv->first_time = time;
	else if (time < csv->time)
		input_fail(tokens->in, tokens->line,
			   "time runs backwards; the file is damaged, or two are joined");
	csv->time = time;

	time = (time - csv->first_time) * csv->unit_ns;
	if (!(time <= MAX_NS))
		input_fail(tokens->in, tokens->line, "the time is too large");
	return time + 0.5;
}

bool csv_next(struct csv *csv, struct sample *sample)
{
	struct recording *recording = csv->recording;
	struct tokens *tokens = &recording->tokens;

	while (!csv->row_pending) {
		if (!tokens_next_line(tokens, csv->row.text, sizeof(csv->row.text)))
			return false;
		if (is_comment(csv->row.text))
			continue;
		split(&csv->row, csv->separator);
		csv->row_pending = csv->row.count;
	}
	csv->row_pending = false;
	check_count(csv, recording->count + csv->has_time);

	*sample = (struct sample){ .ns = read_time(csv), .line = tokens->line };
	for (int i = 0; i < recording->count; i++) {
		const char *text = csv->row.field[i + csv->has_time];

		if (!recording->channels[i].is_logic)
			continue;
		if (!is_level(text))
			input_fail(tokens->in, tokens->line,
				   "'%.40s' is not a level; export the digital channels, not voltages or a decoder's table",
				   text);
		set_level(sample, i, *text);
	}
	return true;
}
