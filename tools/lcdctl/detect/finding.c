// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "../file.h"
#include "finding.h"

void add_note(struct finding *finding, const char *note)
{
	finding->notes = format("%s  %s\n", finding->notes ?: "", note);
}

void add_choice(struct finding *finding, enum board_id board)
{
	int i = 0;

	while (finding->choice[i])
		i++;
	finding->choice[i] = &boards[board];
}

void conclude(struct finding *finding, enum verdict verdict, enum board_id board)
{
	finding->verdict = verdict;
	finding->title = boards[board].title;
	finding->choice[0] = &boards[board];
}

void print_finding(const struct finding *finding)
{
	printf("i2c-%d 0x%02x: %s\n%s", finding->bus->number, finding->address, finding->title,
	       finding->notes ?: "");
	if (finding->verdict == DISPLAY)
		puts("  Its size cannot be detected.");
}
