// SPDX-License-Identifier: GPL-2.0
/* Reads a value change dump (VCD), as logic analysers export it. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "vcd.h"

/* A wider vector is no panel's bus, and stays one channel. */
#define WIDEST_VECTOR	8

static bool token_is(const struct tokens *tokens, const char *text)
{
	return !strcmp(tokens->text, text);
}

/* Other text may come first, such as the "META samplerate" line of sigrok-cli. */
bool is_vcd(struct input *in)
{
	struct tokens tokens;

	tokens_start(&tokens, in, true);
	for (int line = 0; tokens_next(&tokens); line = tokens.line) {
		if (!line && (token_is(&tokens, "$date") || token_is(&tokens, "$version") ||
			      token_is(&tokens, "$comment")))
			return true;
		if (tokens.line != line &&
		    (token_is(&tokens, "$timescale") || token_is(&tokens, "$var") ||
		     token_is(&tokens, "$enddefinitions")))
			return true;
	}
	return false;
}

/* Returns false at the $end of the section that began on @line. */
static bool next_in_section(struct tokens *tokens, int line)
{
	if (!tokens_next(tokens))
		input_fail(tokens->in, line, "this section has no $end; the file is cut short");
	return !token_is(tokens, "$end");
}

static void skip_section(struct tokens *tokens)
{
	int line = tokens->line;

	while (next_in_section(tokens, line))
		;
}

/* Joins the rest of a section with spaces, as far as there is room. */
static void read_words(struct tokens *tokens, char *text, size_t size)
{
	int line = tokens->line;

	*text = '\0';
	while (next_in_section(tokens, line)) {
		if (token_is(tokens, "$var") || token_is(tokens, "$enddefinitions"))
			input_fail(tokens->in, line, "this section has no $end");
		if (*text)
			strncat(text, " ", size - strlen(text) - 1);
		strncat(text, tokens->text, size - strlen(text) - 1);
	}
}

static void read_timescale(struct vcd *vcd)
{
	static const char * const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	double unit_ns = 0.000001, number;
	char text[32], *unit;

	read_words(vcd->tokens, text, sizeof(text));
	number = strtod(text, &unit);
	unit += strspn(unit, " ");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, unit_ns *= 1000) {
		if (!strcasecmp(unit, units[i]) && number > 0 && number < 1e9) {
			vcd->tick_ns = number * unit_ns;
			return;
		}
	}
	input_fail(vcd->tokens->in, vcd->tokens->line, "'%s' is not a timescale such as '10 ns'",
		   text);
}

static struct channel *declare(struct vcd *vcd, const char *name, bool is_logic, const char *code,
			       int bit)
{
	struct channel *channel = add_channel(vcd->recording, name, is_logic);
	int index = channel - vcd->recording->channels;

	snprintf(vcd->code[index], sizeof(*vcd->code), "%s", code);
	vcd->bit[index] = bit;
	if (!code[1])
		vcd->by_short_code[(unsigned char)*code] |= 1ULL << index;
	return channel;
}

/* "db [7:4]" gives the channels db[4] to db[7]. */
static void declare_vector(struct vcd *vcd, const char *name, const char *code, int width)
{
	int length = strcspn(name, "[");
	signed char left = width - 1, right = 0;

	if (sscanf(name + length, "[%3hhd:%3hhd]", &left, &right) == 1)
		left = width - 1;
	while (length && name[length - 1] == ' ')
		length--;

	for (int bit = 0; bit < width; bit++) {
		char bit_name[sizeof(struct channel)];

		snprintf(bit_name, sizeof(bit_name), "%.*s[%d]", length, name,
			 left < right ? right - bit : right + bit);
		declare(vcd, bit_name, true, code, bit)->vector_width = width;
	}
}

static void read_channel(struct vcd *vcd)
{
	char text[160], type[16], size[16], code[sizeof(*vcd->code)];
	int line = vcd->tokens->line, name_at = 0;
	long width;

	read_words(vcd->tokens, text, sizeof(text));
	if (sscanf(text, "%15s %15s %15s%*1[ ]%n", type, size, code, &name_at) < 3 || !name_at)
		input_fail(vcd->tokens->in, line,
			   "a $var needs a type, a width, a short code and a name");

	width = strcmp(type, "real") ? strtol(size, NULL, 10) : 0;
	if (width > 1 && width <= WIDEST_VECTOR)
		declare_vector(vcd, text + name_at, code, width);
	else
		declare(vcd, text + name_at, width == 1, code, 0);
}

void vcd_read_header(struct vcd *vcd, struct recording *recording, struct input *in)
{
	struct tokens *tokens = &recording->tokens;
	bool begun = false;

	*vcd = (struct vcd){ .recording = recording, .tokens = tokens };
	tokens_start(tokens, in, false);
	for (;;) {
		if (!tokens_next(tokens))
			input_fail(in, tokens->line,
				   "the header has no $enddefinitions; the file is cut short");
		if (token_is(tokens, "$enddefinitions"))
			break;

		begun |= *tokens->text == '$';
		if (token_is(tokens, "$var"))
			read_channel(vcd);
		else if (token_is(tokens, "$timescale"))
			read_timescale(vcd);
		else if (*tokens->text == '$' && !token_is(tokens, "$end"))
			skip_section(tokens);
		else if (begun)
			input_fail(in, tokens->line, "'%.40s' comes before $enddefinitions",
				   tokens->text);
	}
	if (!recording->count)
		input_fail(in, tokens->line, "the header declares no channel with $var");
	if (!vcd->tick_ns)
		input_fail(in, tokens->line, "the header has no $timescale to measure waits by");
	vcd->pending.line = tokens->line;
}

/* Several channels may share a code. */
static uint64_t find_code(const struct vcd *vcd, const char *code)
{
	uint64_t mask = 0;

	if (!*code)
		input_fail(vcd->tokens->in, vcd->tokens->line,
			   "a value has no channel's code; the file may be cut short");
	if (!code[1])
		mask = vcd->by_short_code[(unsigned char)*code];
	else
		for (int i = 0; i < vcd->recording->count; i++)
			mask |= (uint64_t)!strcmp(vcd->code[i], code) << i;
	if (!mask)
		input_fail(vcd->tokens->in, vcd->tokens->line, "no $var declares the code '%.40s'",
			   code);
	return mask;
}

/* A value that is shorter than its vector is filled from the left with 0, x or z. */
static void set_levels(struct vcd *vcd, const char *code, const char *value, size_t length)
{
	char fill = *value == '1' ? '0' : *value;

	for (uint64_t mask = find_code(vcd, code); mask; mask &= mask - 1) {
		int channel = __builtin_ctzll(mask);
		size_t bit = vcd->bit[channel];

		set_level(&vcd->pending, channel, bit < length ? value[length - 1 - bit] : fill);
	}
}

/* Times before a trigger may be negative. */
static void read_time(struct vcd *vcd)
{
	const struct tokens *tokens = vcd->tokens;
	long long tick;
	char *end;
	double ns;

	errno = 0;
	tick = strtoll(tokens->text + 1, &end, 10);
	if (end == tokens->text + 1 || *end)
		input_fail(tokens->in, tokens->line, "'%.40s' is not a timestamp", tokens->text);
	if (!vcd->timed)
		vcd->first_tick = tick;
	else if (tick < vcd->tick)
		input_fail(tokens->in, tokens->line,
			   "time runs backwards, from #%lld to #%lld; the file is damaged or cut short",
			   vcd->tick, tick);

	ns = ((unsigned long long)tick - vcd->first_tick) * vcd->tick_ns;
	if (errno || ns > MAX_NS)
		input_fail(tokens->in, tokens->line, "the timestamp '%.40s' is too large",
			   tokens->text);
	vcd->timed = true;
	vcd->tick = tick;
	vcd->pending.ns = ns + 0.5;
	vcd->pending.line = tokens->line;
}

/* The $dump sections hold ordinary changes. */
static void read_keyword(struct tokens *tokens)
{
	if (token_is(tokens, "$comment"))
		skip_section(tokens);
	else if (!token_is(tokens, "$end") && strncmp(tokens->text, "$dump", strlen("$dump")))
		input_fail(tokens->in, tokens->line,
			   "'%.40s' comes after the header; are two files joined?", tokens->text);
}

bool vcd_next(struct vcd *vcd, struct sample *sample)
{
	struct tokens *tokens = vcd->tokens;

	if (vcd->ended)
		return false;
	while (tokens_next(tokens)) {
		long long tick = vcd->tick;
		bool timed = vcd->timed;
		char value[sizeof(tokens->text)];

		switch (*tokens->text) {
		case '#':
			*sample = vcd->pending;
			read_time(vcd);
			if (timed && vcd->tick != tick)
				return true;
			break;
		case '0': case '1': case 'x': case 'X': case 'z': case 'Z':
			set_levels(vcd, tokens->text + 1, tokens->text, 1);
			break;
		case 'b': case 'B': case 'r': case 'R':
			memcpy(value, tokens->text + 1, sizeof(value) - 1);
			tokens_next(tokens);
			set_levels(vcd, tokens->text, value, strlen(value));
			break;
		case '$':
			read_keyword(tokens);
			break;
		default:
			input_fail(tokens->in, tokens->line,
				   "'%.40s' is neither a timestamp nor a change", tokens->text);
		}
	}
	*sample = vcd->pending;
	vcd->ended = true;
	return true;
}
