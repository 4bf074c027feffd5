// SPDX-License-Identifier: GPL-2.0
/* Reads a value change dump (VCD), as logic analysers export it. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "vcd.h"

/* Leaves room to multiply a time by a small number. */
#define MAX_NS	1e17

static bool token_is(const struct tokens *tokens, const char *text)
{
	return !strcmp(tokens->text, text);
}

static bool starts_with(const struct input *in, const char *magic)
{
	return in->size >= strlen(magic) && !memcmp(in->text, magic, strlen(magic));
}

void refuse_archive(const struct input *in)
{
	if (starts_with(in, "PK\3\4"))
		errx(EXIT_BAD_INPUT,
		     "%s: this is a zip file, not a text file. Convert a sigrok session (.sr) with\n"
		     "  sigrok-cli -i FILE.sr -O vcd -o FILE.vcd\n"
		     "or export a value change dump (VCD) from the analyser's program.", in->name);
	if (starts_with(in, "\x1f\x8b"))
		errx(EXIT_BAD_INPUT, "%s: this is a gzip file, not a text file; unpack it first",
		     in->name);
	if (starts_with(in, "<SALEAE>"))
		errx(EXIT_BAD_INPUT,
		     "%s: this is Saleae's binary export, not a text file; export a VCD instead",
		     in->name);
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

	read_words(&vcd->tokens, text, sizeof(text));
	number = strtod(text, &unit);
	unit += strspn(unit, " ");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, unit_ns *= 1000) {
		if (!strcasecmp(unit, units[i]) && number > 0 && number < 1e9) {
			vcd->tick_ns = number * unit_ns;
			return;
		}
	}
	input_fail(vcd->tokens.in, vcd->tokens.line, "'%s' is not a timescale such as '10 ns'",
		   text);
}

static void read_channel(struct vcd *vcd)
{
	struct channel *channel = &vcd->channels[vcd->count];
	const struct input *in = vcd->tokens.in;
	int line = vcd->tokens.line, name_at = 0;
	char text[160], type[16], width[16];

	if (vcd->count == MAX_CHANNELS)
		input_fail(in, line, "more than %d channels; export only the panel's",
			   MAX_CHANNELS);
	read_words(&vcd->tokens, text, sizeof(text));
	if (sscanf(text, "%15s %15s %15s%*1[ ]%n", type, width, channel->code, &name_at) < 3 ||
	    !name_at)
		input_fail(in, line, "a $var needs a type, a width, a short code and a name");

	snprintf(channel->name, sizeof(channel->name), "%s", text + name_at);
	channel->is_logic = !strcmp(width, "1") && strcmp(type, "real");
	if (!channel->code[1])
		vcd->by_short_code[(unsigned char)*channel->code] |= 1ULL << vcd->count;
	vcd->count++;
}

void vcd_read_header(struct vcd *vcd, struct input *in)
{
	struct tokens *tokens = &vcd->tokens;
	bool begun = false;

	*vcd = (struct vcd){ };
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
	if (!vcd->count)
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
		input_fail(vcd->tokens.in, vcd->tokens.line,
			   "a value has no channel's code; the file may be cut short");
	if (!code[1])
		mask = vcd->by_short_code[(unsigned char)*code];
	else
		for (int i = 0; i < vcd->count; i++)
			mask |= (uint64_t)!strcmp(vcd->channels[i].code, code) << i;
	if (!mask)
		input_fail(vcd->tokens.in, vcd->tokens.line, "no $var declares the code '%.40s'",
			   code);
	return mask;
}

static void set_level(struct vcd *vcd, const char *code, char level)
{
	uint64_t mask = find_code(vcd, code);
	struct sample *sample = &vcd->pending;

	vcd->changed |= mask & sample->known & (level == '1' ? ~sample->high : sample->high);
	sample->high = level == '1' ? sample->high | mask : sample->high & ~mask;
	sample->known = level == '0' || level == '1' ? sample->known | mask : sample->known & ~mask;
}

/* Times before a trigger may be negative. */
static void read_time(struct vcd *vcd)
{
	const struct tokens *tokens = &vcd->tokens;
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
	struct tokens *tokens = &vcd->tokens;

	if (vcd->ended)
		return false;
	while (tokens_next(tokens)) {
		long long tick = vcd->tick;
		bool timed = vcd->timed;
		char level;

		switch (*tokens->text) {
		case '#':
			*sample = vcd->pending;
			read_time(vcd);
			if (timed && vcd->tick != tick)
				return true;
			break;
		case '0': case '1': case 'x': case 'X': case 'z': case 'Z':
			set_level(vcd, tokens->text + 1, *tokens->text);
			break;
		case 'b': case 'B': case 'r': case 'R':
			level = tokens->text[strlen(tokens->text) - 1];
			tokens_next(tokens);
			set_level(vcd, tokens->text, level);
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
