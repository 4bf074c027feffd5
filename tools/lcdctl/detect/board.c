// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <string.h>

#include "../file.h"
#include "../lcdctl.h"
#include "board.h"

const struct board boards[BOARDS] = {
	[BOARD_PCF8574] = {
		.name = "pcf8574", .title = "a panel on a PCF8574 backpack",
		.compatible = "textlcd,pcf8574-backpack", .overlay = "textlcd-pcf8574",
		.expander = PCF8574, .two_lines = true, .any_rom = true,
	},
	[BOARD_MCP23008] = {
		.name = "mcp23008", .title = "a panel on an MCP23008 backpack",
		.compatible = "textlcd,mcp23008-backpack", .overlay = "textlcd-mcp23008",
		.expander = MCP23008, .two_lines = true, .any_rom = true,
	},
	[BOARD_PLATE] = {
		.name = "adafruit-plate", .title = "Adafruit's RGB LCD plate",
		.compatible = "adafruit,rgb-lcd-plate", .overlay = "textlcd-adafruit-plate",
		.expander = MCP23017, .two_lines = true, .any_rom = true,
	},
	[BOARD_AIP31068] = {
		.name = "aip31068", .title = "an AiP31068",
		.compatible = "icore,aip31068", .overlay = "textlcd-aip31068",
		.two_lines = true, .any_rom = true,
	},
	[BOARD_GROVE_V4] = {
		.name = "grove-v4", .title = "a Grove LCD RGB Backlight v4",
		.compatible = "seeed,grove-lcd-rgb-v4", .overlay = "textlcd-grove",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_GROVE_V5] = {
		.name = "grove-v5", .title = "a Grove LCD RGB Backlight v5",
		.compatible = "seeed,grove-lcd-rgb-v5", .overlay = "textlcd-grove,v5",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_DFROBOT_V1_0] = {
		.name = "dfrobot-v1.0", .title = "a DFRobot LCD1602 RGB 1.0",
		.compatible = "dfrobot,lcd-rgb-v1.0", .overlay = "textlcd-dfrobot",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_DFROBOT_V1_1] = {
		.name = "dfrobot-v1.1", .title = "a DFRobot LCD1602 1.1 with colour files",
		.compatible = "dfrobot,lcd-rgb-v1.1", .overlay = "textlcd-dfrobot,v1_1",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_DFROBOT_V2_0] = {
		.name = "dfrobot-v2.0", .title = "a DFRobot LCD1602 RGB 2.0",
		.compatible = "dfrobot,lcd-rgb-v2.0", .overlay = "textlcd-dfrobot,v2_0",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_DFROBOT_MONO_V1_0] = {
		.name = "dfrobot-mono-v1.0", .title = "a single-colour DFRobot LCD1602 1.0",
		.compatible = "dfrobot,lcd-v1.0", .overlay = "textlcd-dfrobot,mono_v1_0",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_DFROBOT_MONO_V1_1] = {
		.name = "dfrobot-mono-v1.1", .title = "a single-colour DFRobot LCD1602 1.1",
		.compatible = "dfrobot,lcd-v1.1", .overlay = "textlcd-dfrobot,mono_v1_1",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_WAVESHARE_RGB] = {
		.name = "waveshare-rgb", .title = "a Waveshare LCD1602 RGB Module",
		.compatible = "waveshare,lcd1602-rgb", .overlay = "textlcd-waveshare",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_WAVESHARE_MONO] = {
		.name = "waveshare-mono", .title = "a Waveshare LCD1602 I2C Module",
		.compatible = "waveshare,lcd1602-i2c", .overlay = "textlcd-waveshare,mono",
		.two_lines = true, .has_light_chip = true,
	},
	[BOARD_ST7032] = {
		.name = "st7032", .title = "an ST7032",
		.compatible = "sitronix,st7032", .overlay = "textlcd-st7032-i2c",
		.two_lines = true, .has_follower = true,
	},
	[BOARD_ST7036] = {
		.name = "st7036", .title = "an ST7036",
		.compatible = "sitronix,st7036", .overlay = "textlcd-st7036-i2c",
		.has_follower = true,
	},
	[BOARD_US2066] = {
		.name = "us2066", .title = "a US2066 OLED",
		.compatible = "wisechip,us2066", .overlay = "textlcd-us2066-i2c",
	},
	[BOARD_BITWIZARD] = {
		.name = "bitwizard", .title = "a BitWizard I2C_LCD",
		.compatible = "bitwizard,i2c-lcd", .overlay = "textlcd-bitwizard-i2c",
		.any_rom = true,
	},
};

const struct board *board_named(const char *name)
{
	const char *names = "";

	for (int i = 0; i < BOARDS; i++) {
		if (!strcasecmp(boards[i].name, name))
			return &boards[i];
		names = format("%s %s", names, boards[i].name);
	}
	errx(EXIT_USAGE, "there is no board '%s'; the boards are:%s", name, names);
}

const struct board *board_described_by(const struct description *description)
{
	const char *compatible = description_get(description, "compatible");

	for (int i = 0; i < BOARDS; i++)
		if (compatible && !strcmp(boards[i].compatible, compatible))
			return &boards[i];
	return NULL;
}
