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
#include "scan.h"

#define ADDRESSES	0x80
/* No device may have it. */
#define RESERVED_ADDRESS 0x03

struct search {
	const struct request *req;
	struct scan scan;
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
	struct finding *finding = add_finding(search, address);
	char *link = format("%s/driver", bus_client(search->bus, address));
	char *driver = realpath(link, NULL);
	struct display lcd;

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

static bool is_wanted(const struct request *req, int address)
{
	if (req->address != ANY)
		return address == req->address;
	return is_expander_address(address) || address == BITWIZARD_ADDRESS;
}

/* Returns false if a display could be there, and only a write with data would tell. */
static bool look_at(struct search *search, int address)
{
	struct i2c *i2c = &search->i2c;

	if (!i2c_select(i2c, address)) {
		report_holder(search, address);
		return true;
	}

	if (is_expander_address(address) && address != UNREADABLE_ADDRESS) {
		i2c_read(i2c);
		if (!i2c->failed) {
			examine(search, address, true, false);
			return true;
		}
		if (!is_controller_address(address))
			return true;
	}

	if (!i2c->can_knock)
		return false;
	if (i2c_select(i2c, address) && i2c_knock(i2c))
		examine(search, address, false, false);
	return true;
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

	if (answers_everywhere(&search->i2c)) {
		printf("i2c-%d: skipped, since every address seems to answer. Is SDA held low?\n",
		       search->bus->number);
		return;
	}

	for (int address = 0; address < ADDRESSES; address++) {
		unsure[address] = is_wanted(search->req, address) && !look_at(search, address);
		if (unsure[address])
			list = format("%s 0x%02x", list ?: "", address);
	}
	if (list)
		search_by_writing(search, unsure, list);
}

struct scan scan_buses(const struct request *req)
{
	struct search search = { .req = req };
	const char *searched = NULL, *others = "";
	struct bus *buses;
	int count = bus_list(&buses);

	for (search.bus = buses; search.bus < buses + count; search.bus++) {
		if (req->bus == ANY ? bus_is_internal(search.bus) :
				      req->bus != search.bus->number) {
			others = format("%s\n  i2c-%d: %s", others, search.bus->number,
					search.bus->name);
			continue;
		}
		search.i2c = i2c_open(search.bus);
		search_bus(&search);
		close(search.i2c.fd);
		searched = format("%s i2c-%d", searched ?: "", search.bus->number);
	}
	fflush(stdout);

	if (*others)
		others = format("\nWith --bus, these can be searched too:%s", others);
	if (!searched && req->bus != ANY)
		errx(EXIT_FAILURE, "there is no bus i2c-%d.\n%s%s", req->bus,
		     bus_how_to_switch_on(), others);
	if (!searched)
		errx(EXIT_FAILURE, "there is no I2C bus.\n%s%s", bus_how_to_switch_on(), others);
	if (!search.scan.count)
		errx(EXIT_FAILURE,
		     "no display has answered on%s.\nCheck its power, and that SDA and SCL are not swapped. Its bus may also be off.\n%s%s",
		     searched, bus_how_to_switch_on(), others);
	return search.scan;
}

void cmd_detect(const struct request *req)
{
	struct scan scan = scan_buses(req);
	bool in_use = false;
	struct display lcd;

	for (const struct finding *found = scan.finding; found < scan.finding + scan.count;
	     found++) {
		if (found->verdict >= MAYBE_DISPLAY) {
			puts("To bring a display up, run 'sudo lcdctl setup'.");
			return;
		}
		in_use |= live_find(found->bus, found->address, &lcd) && !display_is_offline(&lcd);
	}
	fflush(stdout);
	if (!in_use)
		errx(EXIT_FAILURE, "no working display was found");
}
