// SPDX-License-Identifier: GPL-2.0
/*
 * A relay board looks just like a backpack, and any write may switch it. So the
 * search itself only reads, or sends an address with no data where a read would
 * not do. Everything else waits for the user's consent.
 */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../file.h"
#include "../prompt.h"
#include "identify.h"
#include "live.h"
#include "mux.h"
#include "scan.h"

#define ADDRESSES	0x80
/* No device may have it. */
#define RESERVED_ADDRESS 0x03

#define WIRING_ADVICE \
	"Check its power, and that SDA and SCL are not swapped. Its bus may also be off."
#define OTHER_BUSES_ADVICE \
	"A panel on GPIOs or SPI cannot be detected. It needs an overlay; see wiring.rst in\n" \
	"the manual."

struct search {
	const struct request *req;
	struct scan scan;
	struct bus *buses;
	int bus_count;
	const struct bus *bus;
	struct i2c i2c;
	bool warned;
};

static struct finding *add_finding(struct search *search, int address)
{
	struct scan *scan = &search->scan;

	scan->finding = reallocarray(scan->finding, scan->count + 1, sizeof(*scan->finding));
	if (!scan->finding)
		err(EXIT_FAILURE, NULL);
	scan->finding[scan->count] = (struct finding){ .bus = search->bus, .address = address };
	return &scan->finding[scan->count++];
}

static void report_holder(struct search *search, int address)
{
	const char *client = bus_client(search->bus, address);
	char *driver = realpath(format("%s/driver", client), NULL);
	struct finding *finding;
	struct display lcd;

	/* It is then on the other side of a multiplexer, and is reported there. */
	if (access(client, F_OK) && search->req->bus == ANY)
		return;

	finding = add_finding(search, address);
	finding->verdict = HELD;
	finding->title = format("skipped, since %s holds it",
				driver ? format("the driver %s", basename(driver)) : "a driver");
	if (live_find(search->bus, address, &lcd)) {
		finding->title = format("already in use as %s", lcd.name);
		if (display_is_offline(&lcd))
			add_note(finding,
				 "It is offline. If the panel is found at another address, this one is wrong.");
	}
	print_finding(finding);
}

static bool may_write(struct search *search, const char *question)
{
	if (search->req->yes)
		return true;
	if (!search->warned)
		puts("Only a write tells a display from other chips.\n"
		     "On a relay board, it switches the relays.");
	search->warned = true;
	return ask_consent(question);
}

/* A signal waits until an expander has its outputs back. */
static void identify_whole(struct finding *finding, struct i2c *i2c, bool readable)
{
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	i2c_select(i2c, finding->address);
	identify(finding, i2c, readable);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

static void examine(struct search *search, int address, bool readable, bool agreed)
{
	struct finding *finding = add_finding(search, address);
	const char *more = "";

	/* Where the adapter has no empty writes, the search for a backlight writes too. */
	if (address == UNREADABLE_ADDRESS) {
		more = format(", and look for a backlight at%s", light_addresses());
		agreed = false;
	}

	if (agreed || may_write(search, format("A device is at 0x%02x on i2c-%d. Write to it%s?",
					       address, search->bus->number, more))) {
		identify_whole(finding, &search->i2c, readable);
	} else {
		finding->verdict = NOT_EXAMINED;
		finding->title = "not examined; answer y, or give --yes, to allow that";
	}
	print_finding(finding);
}

static bool was_found_in_front(const struct search *search, int address)
{
	for (const struct bus *bus = search->bus->parent; bus; bus = bus->parent)
		for (int i = 0; i < search->scan.count; i++)
			if (search->scan.finding[i].bus == bus &&
			    search->scan.finding[i].address == address)
				return true;
	return false;
}

static bool is_wanted(const struct search *search, int address)
{
	if (was_found_in_front(search, address))
		return false;
	if (search->req->address != ANY)
		return address == search->req->address;
	return is_expander_address(address) || address == BITWIZARD_ADDRESS;
}

/* UNSURE means that a display could be there, and only a write with data would tell. */
enum answer { SILENT, UNSURE, BUSY, TAKES_WRITES, READABLE };

static enum answer listen_at(struct i2c *i2c, int address)
{
	if (!i2c_select(i2c, address))
		return BUSY;

	if (is_expander_address(address) && address != UNREADABLE_ADDRESS) {
		i2c_read(i2c);
		if (!i2c->failed)
			return READABLE;
		if (!is_controller_address(address))
			return SILENT;
	}

	if (!i2c->can_knock)
		return UNSURE;
	return i2c_select(i2c, address) && i2c_knock(i2c) ? TAKES_WRITES : SILENT;
}

/* Some multiplexers always leave a channel open. Opening another then silences the device. */
static bool is_behind_mux(const struct search *search, int address)
{
	bool silent = false;

	for (int i = 0; i < search->bus_count && !silent; i++) {
		struct i2c channel;

		if (search->buses[i].parent != search->bus || bus_is_internal(&search->buses[i]))
			continue;
		channel = i2c_open(&search->buses[i]);
		silent = listen_at(&channel, address) == SILENT;
		close(channel.fd);
	}
	return silent;
}

static enum answer look_at(struct search *search, int address)
{
	enum answer answer = listen_at(&search->i2c, address);

	if (answer == BUSY)
		report_holder(search, address);
	else if (answer >= TAKES_WRITES && !is_behind_mux(search, address))
		examine(search, address, answer == READABLE, false);
	return answer;
}

static bool has_found_display(const struct search *search)
{
	for (int i = 0; i < search->scan.count; i++)
		if (search->scan.finding[i].verdict == DISPLAY)
			return true;
	return false;
}

/* Some adapters do, and any bus whose SDA is held low. A PCA9633 answers only writes here. */
static bool answers_everywhere(struct i2c *i2c)
{
	if (!i2c_select(i2c, RESERVED_ADDRESS))
		return false;

	i2c_read(i2c);
	return !i2c->failed;
}

static void search_by_writing(struct search *search, const bool *unsure, const char *list)
{
	int number = search->bus->number;

	/* One who has a display already is spared the question. */
	if ((!search->req->yes && has_found_display(search)) ||
	    !may_write(search, format("Some displays answer only writes. On i2c-%d, write to%s?",
				      number, list))) {
		printf("i2c-%d: not tried:%s. To try one of them, give its --address.\n", number,
		       list);
		return;
	}

	for (int address = 0; address < ADDRESSES; address++)
		if (unsure[address] && i2c_select(&search->i2c, address) &&
		    answers_a_write(&search->i2c))
			examine(search, address, false, true);
}

static void search_bus(struct search *search)
{
	bool unsure[ADDRESSES] = { };
	const char *list = NULL;

	if (!(search->req->board && search->req->address != ANY) &&
	    answers_everywhere(&search->i2c)) {
		printf("i2c-%d: skipped, since every address seems to answer. Is SDA held low?\n"
		       "If the adapter always does that, give setup both --address and --board.\n",
		       search->bus->number);
		return;
	}

	for (int address = 0; address < ADDRESSES; address++) {
		unsure[address] = is_wanted(search, address) && look_at(search, address) == UNSURE;
		if (unsure[address])
			list = format("%s 0x%02x", list ?: "", address);
	}
	if (list)
		search_by_writing(search, unsure, list);
}

/* A bus is searched before its channels, whose numbers may be lower. */
static const char *search_tree(struct search *search, const struct bus *parent, const char **others)
{
	const struct request *req = search->req;
	const char *searched = "";

	for (int i = 0; i < search->bus_count; i++) {
		const struct bus *bus = &search->buses[i];

		if (bus->parent != parent)
			continue;
		if (req->bus == ANY ? bus_is_internal(bus) : req->bus != bus->number) {
			*others = format("%s\n  i2c-%d: %s", *others, bus->number, bus->name);
		} else {
			search->bus = bus;
			search->i2c = i2c_open(bus);
			search_bus(search);
			close(search->i2c.fd);
			searched = format("%s i2c-%d", searched, bus->number);
		}
		searched = format("%s%s", searched, search_tree(search, bus, others));
	}
	return searched;
}

struct scan scan_buses(const struct request *req)
{
	struct search search = { .req = req };
	const char *searched, *others = "", *cause;

	search.bus_count = bus_list(&search.buses);
	close_idle_channels();
	searched = search_tree(&search, NULL, &others);
	restore_idle_channels();
	fflush(stdout);

	if (*searched)
		cause = format("no display has answered on%s.\n" WIRING_ADVICE, searched);
	else if (req->bus != ANY)
		cause = format("there is no bus i2c-%d.", req->bus);
	else
		cause = "there is no I2C bus.";
	if (*others)
		others = format("\nWith --bus, these can be searched too:%s", others);
	search.scan.advice = format("%s\n%s\n" OTHER_BUSES_ADVICE "%s", cause,
				    bus_how_to_switch_on(), others);
	return search.scan;
}
