// SPDX-License-Identifier: GPL-2.0
/* Finds the panel's pins among a capture's channels, by their names and by --channels. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "wiring.h"

#define DATA_PINS	(LOW_DATA_PINS | HIGH_DATA_PINS)
#define SERIAL_PINS	(PIN_BIT(PIN_CLK) | PIN_BIT(PIN_DATA))

/* As plain_name() leaves them. The first is the one that messages use. */
static const char * const spellings[PINS] = {
	"d0 db0 data0", "d1 db1 data1", "d2 db2 data2", "d3 db3 data3",
	"d4 db4 data4", "d5 db5 data5", "d6 db6 data6", "d7 db7 data7",
	[PIN_RS] = "rs dc cd a0 registerselect",
	[PIN_RW] = "rw rnw readwrite",
	[PIN_E] = "e en ena enable",
	[PIN_CLK] = "clk sck scl sclk clock",
	[PIN_DATA] = "data mosi si sda sdi sid din copi dat",
	[PIN_CS] = "cs csb ncs csn ss nss ssel ce enable",
	[PIN_STB] = "stb nstb strb strobe",
};

static const struct {
	const char *name;
	unsigned int required;
	unsigned int optional;
} buses[BUSES] = {
	[BUS_PARALLEL] = { "a parallel bus", PIN_BIT(PIN_RS) | PIN_BIT(PIN_E) | HIGH_DATA_PINS,
			   PIN_BIT(PIN_RW) | LOW_DATA_PINS },
	[BUS_SPI] = { "SPI", PIN_BIT(PIN_RS) | SERIAL_PINS, PIN_BIT(PIN_CS) },
	[BUS_STROBE] = { "a strobe bus", PIN_BIT(PIN_STB) | SERIAL_PINS, 0 },
};

struct search {
	const struct recording *recording;
	uint64_t candidates[PINS];	/* masks of channels */
	uint64_t taken;			/* by the option */
	unsigned int given;		/* pins that the option speaks of */
	bool by_probe_names;
	bool has_probe_names;
};

/* "LCD_R/W" is "rw". */
static const char *plain_name(const char *name, size_t length)
{
	static char plain[sizeof(struct channel)];
	size_t used = 0;

	for (const unsigned char *c = (const void *)name; length--; c++)
		if (used < sizeof(plain) - 1 && (isalnum(*c) || *c >= 0x80))
			plain[used++] = tolower(*c);
	plain[used] = '\0';
	return !strncmp(plain, "lcd", 3) || !strncmp(plain, "spi", 3) ? plain + 3 : plain;
}

static bool names_pin(const char *name, size_t length, int pin)
{
	const char *plain = plain_name(name, length);

	for (const char *word = spellings[pin]; *word; word += strspn(word, " ")) {
		size_t size = strcspn(word, " ");

		if (size == strlen(plain) && !strncmp(word, plain, size))
			return true;
		word += size;
	}
	return false;
}

/* sigrok calls its probes D0, D1 and so on until they are renamed. Returns -1 for other names. */
static int probe_number(const char *name)
{
	size_t digits = strspn(name + 1, "0123456789");

	return *name == 'D' && digits && digits <= 2 && !name[1 + digits] ? atoi(name + 1) : -1;
}

void list_channels(const struct recording *recording, uint64_t mask)
{
	const char *separator = "";

	for (int i = 0; i < recording->count; i++) {
		if (!(mask >> i & 1))
			continue;
		fprintf(stderr, "%s%s%s", separator, recording->channels[i].name,
			recording->channels[i].is_logic ? "" : " (not a single logic line)");
		separator = ", ";
	}
}

static void list_pins(unsigned int pins)
{
	const char *separator = "";

	for (int i = 0; i < PINS; i++) {
		int pin = (PIN_RS + i) % PINS;

		if (!(pins & PIN_BIT(pin)))
			continue;
		fprintf(stderr, "%s%.*s=NAME", separator, (int)strcspn(spellings[pin], " "),
			spellings[pin]);
		separator = ",";
	}
}

/* Ends a message that has said what is wrong. */
static noreturn void fail_with_advice(const struct search *search)
{
	fputs("The capture's channels are: ", stderr);
	list_channels(search->recording, UINT64_MAX);
	if (search->has_probe_names && !search->by_probe_names)
		fputs("\nNames such as D4 are taken as the analyser's probes, not as data lines.",
		      stderr);
	fputs("\nSay which is which:\n", stderr);
	for (int bus = 0; bus < BUSES; bus++) {
		fprintf(stderr, "  for %s: --channels ", buses[bus].name);
		list_pins(buses[bus].required);
		if (buses[bus].optional) {
			fputs("\n    and, if they were recorded, ", stderr);
			list_pins(buses[bus].optional);
		}
		fputc('\n', stderr);
	}
	exit(EXIT_BAD_INPUT);
}

/* Saleae's Logic exports "Channel 0" as "Channel_0". */
static int fold(unsigned char c)
{
	return c == ' ' ? '_' : tolower(c);
}

static bool is_called(const struct channel *channel, const char *name, size_t length, bool exactly)
{
	if (!channel->is_logic || strlen(channel->name) != length)
		return false;
	for (size_t i = 0; i < length; i++)
		if (exactly ? channel->name[i] != name[i] : fold(channel->name[i]) != fold(name[i]))
			return false;
	return true;
}

static void assign(struct search *search, int pin, const char *name, int length)
{
	const struct recording *recording = search->recording;
	uint64_t found = 0;

	for (int exactly = 1; exactly >= 0 && !found; exactly--)
		for (int i = 0; i < recording->count; i++)
			if (is_called(&recording->channels[i], name, length, exactly))
				found |= 1ULL << i;
	if (__builtin_popcountll(found) != 1) {
		warnx("%s: %s logic channel is called '%.*s'", recording->tokens.in->name,
		      found ? "more than one" : "no", length, name);
		fail_with_advice(search);
	}
	if (found & search->taken)
		errx(EXIT_USAGE, "--channels gives '%.*s' to two pins", length, name);
	search->taken |= found;
	search->candidates[pin] = found;
}

static void apply_option(struct search *search, const char *item)
{
	for (; item && *item; item += strspn(item, ", ")) {
		int length = strcspn(item, ","), key = strcspn(item, "=,"), pin = 0;

		while (pin < PINS && !names_pin(item, key, pin))
			pin++;
		if (key == length || pin == PINS)
			errx(EXIT_USAGE,
			     "--channels takes PIN=NAME, not '%.*s'; the pins are rs, rw, e, d0 to d7, clk, data, cs and stb",
			     length, item);
		if (search->given & PIN_BIT(pin))
			errx(EXIT_USAGE, "--channels gives the pin '%.*s' twice", key, item);

		search->given |= PIN_BIT(pin);
		if (key + 1 < length)
			assign(search, pin, item + key + 1, length - key - 1);
		item += length;
	}
}

/*
 * D4 to D7, or D0 to D7, are data lines only if no other such name is left, and
 * nothing else is called a data line.
 */
static void weigh_probe_names(struct search *search)
{
	const struct recording *recording = search->recording;
	unsigned int numbers = 0;
	bool doubtful = false;

	for (int i = 0; i < recording->count; i++) {
		const char *name = recording->channels[i].name;
		int number = probe_number(name);

		if (number >= 0) {
			numbers |= PIN_BIT(number <= PIN_D7 ? number : PINS);
			doubtful |= search->taken >> i & 1;
			continue;
		}
		for (int pin = PIN_D0; pin <= PIN_D7; pin++)
			doubtful |= names_pin(name, strlen(name), pin) ||
				    search->candidates[pin];
	}
	search->has_probe_names = numbers;
	search->by_probe_names = !doubtful && (numbers == HIGH_DATA_PINS || numbers == DATA_PINS);
}

static void match_names(struct search *search)
{
	for (int i = 0; i < search->recording->count; i++) {
		const struct channel *channel = &search->recording->channels[i];

		if (!channel->is_logic || search->taken >> i & 1 ||
		    (probe_number(channel->name) >= 0 && !search->by_probe_names))
			continue;
		for (int pin = 0; pin < PINS; pin++)
			if (!(search->given & PIN_BIT(pin)) &&
			    names_pin(channel->name, strlen(channel->name), pin))
				search->candidates[pin] |= 1ULL << i;
	}
}

static const struct channel *candidate(const struct search *search, int pin)
{
	uint64_t mask = search->candidates[pin];

	return mask ? &search->recording->channels[__builtin_ctzll(mask)] : NULL;
}

/* A vector of four data lines is D4 to D7, however its bits are numbered. */
static void raise_nibble_vector(struct search *search)
{
	const struct channel *lowest = candidate(search, PIN_D0);

	if (!lowest || lowest->vector_width != 4 || search->given & DATA_PINS ||
	    candidate(search, PIN_D4))
		return;
	for (int pin = PIN_D0; pin < PIN_D4; pin++) {
		search->candidates[PIN_D4 + pin] = search->candidates[pin];
		search->candidates[pin] = 0;
	}
}

static void refuse_i2c(const struct search *search, unsigned int found)
{
	const struct channel *data = candidate(search, PIN_DATA);

	if (found == SERIAL_PINS && strcasestr(data->name, "sda"))
		errx(EXIT_BAD_INPUT,
		     "%s: SDA and SCL alone are an I2C bus, whose captures lcdctl cannot read.\n"
		     "'sudo lcdctl detect' identifies such a display without one. For its bytes, list\n"
		     "what the analyser's I2C decoder shows. If this is SPI, record RS too.",
		     search->recording->tokens.in->name);
}

static enum bus choose_bus(const struct search *search, unsigned int found)
{
	const char *name = search->recording->tokens.in->name;
	int chosen = -1, nearest = -1, most = 1;

	for (int bus = 0; bus < BUSES; bus++) {
		unsigned int required = buses[bus].required;

		if (search->given & found & ~(required | buses[bus].optional))
			continue;
		if (__builtin_popcount(required & found) > most) {
			most = __builtin_popcount(required & found);
			nearest = bus;
		}
		if (required & ~found)
			continue;
		if (chosen >= 0) {
			warnx("%s: the channels fit both %s and %s", name, buses[chosen].name,
			      buses[bus].name);
			fail_with_advice(search);
		}
		chosen = bus;
	}
	if (chosen >= 0)
		return chosen;

	refuse_i2c(search, found);
	warnx("%s: cannot tell which channel is on which pin of the panel", name);
	if (nearest >= 0) {
		fprintf(stderr, "If this is %s, it lacks ", buses[nearest].name);
		list_pins(buses[nearest].required & ~found);
		fputc('\n', stderr);
	}
	fail_with_advice(search);
}

struct wiring find_wiring(const struct recording *recording, const char *option)
{
	struct search search = { .recording = recording };
	struct wiring wiring = { };

	apply_option(&search, option);
	weigh_probe_names(&search);
	match_names(&search);
	raise_nibble_vector(&search);
	for (int pin = 0; pin < PINS; pin++)
		if (search.candidates[pin])
			wiring.pins |= PIN_BIT(pin);

	wiring.bus = choose_bus(&search, wiring.pins);
	wiring.pins &= buses[wiring.bus].required | buses[wiring.bus].optional;
	wiring.by_probe_names = search.by_probe_names;
	if (wiring.pins & LOW_DATA_PINS && ~wiring.pins & LOW_DATA_PINS) {
		warnx("%s: only some of the data lines d0 to d3 have a channel",
		      recording->tokens.in->name);
		fail_with_advice(&search);
	}

	for (int pin = 0; pin < PINS; pin++) {
		if (!(wiring.pins & PIN_BIT(pin)))
			continue;
		if (__builtin_popcountll(search.candidates[pin]) > 1) {
			warnx("%s: more than one channel could be the pin %.*s",
			      recording->tokens.in->name, (int)strcspn(spellings[pin], " "),
			      spellings[pin]);
			fail_with_advice(&search);
		}
		wiring.channel[pin] = __builtin_ctzll(search.candidates[pin]);
	}
	return wiring;
}
