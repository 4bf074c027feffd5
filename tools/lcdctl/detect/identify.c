// SPDX-License-Identifier: GPL-2.0
/* Tells the kinds of board apart. */

#include <string.h>

#include "../file.h"
#include "../lcdctl.h"
#include "backpack.h"
#include "identify.h"

#define US2066_PART_ID		0x21
#define BITWIZARD_IDENT_PORT	0x01
#define BITWIZARD_IDENT		"i2c_lcd"
#define BITWIZARD_IDENT_LENGTH	20

/* The boards that have an AiP31068 differ in the address of their backlight's chip. */
static const struct {
	int address;
	enum board_id board;
	/* What may have the same chip, or BOARDS */
	enum board_id twin[2];
} light_chips[] = {
	{ 0x62, BOARD_GROVE_V4, { BOARDS } },
	{ 0x30, BOARD_GROVE_V5, { BOARDS } },
	{ 0x60, BOARD_WAVESHARE_RGB, { BOARD_DFROBOT_V1_0, BOARD_DFROBOT_MONO_V1_0 } },
	{ 0x2d, BOARD_DFROBOT_V2_0, { BOARDS } },
	/* The first gives its LEDs the lower current. */
	{ 0x6b, BOARD_DFROBOT_MONO_V1_1, { BOARD_WAVESHARE_MONO, BOARDS } },
};

bool answers_a_write(struct i2c *i2c)
{
	if (i2c->can_knock)
		return i2c_knock(i2c);

	i2c_write(i2c, 0);
	return !i2c->failed;
}

const char *light_addresses(void)
{
	const char *list = "";

	for (size_t i = 0; i < ARRAY_SIZE(light_chips); i++)
		list = format("%s 0x%02x", list, light_chips[i].address);
	return list;
}

static void find_light_chip(struct finding *finding, struct i2c *i2c)
{
	for (size_t i = 0; i < ARRAY_SIZE(light_chips); i++) {
		if (!i2c_select(i2c, light_chips[i].address) || !answers_a_write(i2c))
			continue;

		conclude(finding, DISPLAY, light_chips[i].board);
		add_note(finding, format("That is so if the chip at 0x%02x is its backlight.",
					 light_chips[i].address));
		for (size_t n = 0; n < 2 && light_chips[i].twin[n] != BOARDS; n++) {
			add_choice(finding, light_chips[i].twin[n]);
			finding->title = format("%s, or %s", finding->title,
						boards[light_chips[i].twin[n]].title);
		}
		return;
	}
}

static void identify_unreadable(struct finding *finding, struct i2c *i2c)
{
	find_light_chip(finding, i2c);

	/* An ST7032 stays blank as an AiP31068, but the reverse shows text with wrong glyphs. */
	add_choice(finding, BOARD_AIP31068);
	add_choice(finding, BOARD_ST7032);
	add_choice(finding, BOARD_ST7036);
	if (finding->verdict == DISPLAY)
		return;

	finding->verdict = MAYBE_DISPLAY;
	finding->title = "an AiP31068, an ST7032, an ST7036 or a PCF8574 backpack";
	add_note(finding, "There is no telling which, since a read here can hang an AiP31068.");
}

/* After a control byte, it gives its address counter and its part number in turn. */
static bool is_us2066(struct i2c *i2c)
{
	i2c_write(i2c, 0);
	for (int i = 0; i < 2; i++)
		if ((i2c_read(i2c) & 0x7f) == US2066_PART_ID)
			return true;
	return false;
}

static void identify_bitwizard(struct finding *finding, struct i2c *i2c)
{
	char ident[BITWIZARD_IDENT_LENGTH + 1] = "";

	i2c_write(i2c, BITWIZARD_IDENT_PORT);
	if (!i2c_read_block(i2c, ident, BITWIZARD_IDENT_LENGTH) ||
	    strncmp(ident, BITWIZARD_IDENT, strlen(BITWIZARD_IDENT)))
		return;

	ident[strspn(ident, BITWIZARD_IDENT " .0123456789")] = '\0';
	conclude(finding, DISPLAY, BOARD_BITWIZARD);
	add_note(finding, format("It calls itself \"%s\".", ident));
}

static void identify_readable(struct finding *finding, struct i2c *i2c)
{
	struct expander expander = expander_open(i2c, finding->address);

	if (expander.chip)
		examine_backpack(finding, &expander);
	else if (is_controller_address(finding->address) && is_us2066(i2c))
		conclude(finding, DISPLAY, BOARD_US2066);

	if (i2c->failed && finding->verdict != NO_DISPLAY) {
		finding->verdict = FAULTY;
		finding->title = "a device that does not always answer";
		finding->notes = NULL;
		add_note(finding, "Check its wires and its supply, or slow the bus to 100 kHz.");
	}
}

void identify(struct finding *finding, struct i2c *i2c, bool readable)
{
	finding->verdict = NO_DISPLAY;
	finding->title = "not a character display";

	if (readable) {
		identify_readable(finding, i2c);
	} else if (finding->address == UNREADABLE_ADDRESS) {
		identify_unreadable(finding, i2c);
	} else if (!is_controller_address(finding->address)) {
		identify_bitwizard(finding, i2c);
	} else {
		conclude(finding, DISPLAY, BOARD_ST7036);
		add_note(finding,
			 "It refuses reads, and no other known display does so at this address.");
	}
}
