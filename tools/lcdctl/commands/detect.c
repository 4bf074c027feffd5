// SPDX-License-Identifier: GPL-2.0
/* lcdctl detect. */

#include <err.h>
#include <stdlib.h>
#include <unistd.h>

#include "../detect/live.h"
#include "../detect/scan.h"
#include "../json.h"
#include "commands.h"

static void print_finding_as_json(FILE *out, const struct finding *found)
{
	static const char *const verdicts[] = {
		[HELD] = "held", [NOT_EXAMINED] = "not-examined", [NO_DISPLAY] = "no-display",
		[FAULTY] = "faulty", [MAYBE_DISPLAY] = "maybe-display", [DISPLAY] = "display",
	};
	const struct description *description = &found->description;

	fprintf(out, "{\"bus\": %d, \"address\": %d, \"verdict\": \"%s\", ", found->bus->number,
		found->address, verdicts[found->verdict]);
	fprintf(out, "\"title\": %s, \"boards\": [", json_string(found->title));
	for (int i = 0; i < MAX_CHOICES && found->choice[i]; i++)
		fprintf(out, "%s%s", i ? ", " : "", json_string(found->choice[i]->name));

	fputs("], \"properties\": {", out);
	for (int i = 0; i < description->count; i++) {
		const struct property *property = &description->property[i];

		fprintf(out, "%s%s: %s", i ? ", " : "", json_string(property->name),
			property->value ? json_string(property->value) : "true");
	}
	fputs("}}", out);
}

static void print_json(FILE *out, const struct scan *scan)
{
	fputc('[', out);
	for (int i = 0; i < scan->count; i++) {
		fputs(i ? ",\n  " : "\n  ", out);
		print_finding_as_json(out, &scan->finding[i]);
	}
	fputs(scan->count ? "\n]\n" : "]\n", out);
	if (fclose(out))
		err(EXIT_FAILURE, "standard output");
}

/* Sends the questions and the sentences to standard error, and returns standard output. */
static FILE *set_output_aside(void)
{
	FILE *out = fdopen(dup(STDOUT_FILENO), "w");

	if (!out || dup2(STDERR_FILENO, STDOUT_FILENO) < 0)
		err(EXIT_FAILURE, "standard output");
	return out;
}

void cmd_detect(const struct request *req)
{
	FILE *json = req->json ? set_output_aside() : NULL;
	struct scan scan = scan_buses(req);
	bool in_use = false;
	struct display lcd;

	if (json)
		print_json(json, &scan);
	if (!scan.count)
		errx(EXIT_FAILURE, "%s", scan.advice);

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
