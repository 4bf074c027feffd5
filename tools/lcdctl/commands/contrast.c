// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast and tune. */

#include <err.h>
#include <stdlib.h>

#include "../argument.h"
#include "../contrast.h"
#include "commands.h"

void cmd_contrast(const struct request *req)
{
	struct display lcd = display_find(req->display);
	int max = max_contrast(&lcd), contrast;

	if (req->args[0]) {
		set_contrast(&lcd, parse_argument("the contrast", req->args[0], max), UNKNOWN);
		return;
	}

	contrast = get_contrast(&lcd);
	if (contrast == UNKNOWN)
		errx(EXIT_FAILURE,
		     "%s: the board reports no value, so the contrast is unknown until it has been set",
		     lcd.name);
	printf("%d\n", contrast);
}

void cmd_tune(const struct request *req)
{
	struct display lcd = display_find(req->display);
	int contrast = tune_contrast(&lcd);

	if (contrast >= 0)
		printf("To start with this value: textlcd,contrast = <%d>;\n", contrast);
}
