// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <glob.h>
#include <stdlib.h>

#include "../file.h"
#include "bus.h"
#include "mux.h"

#define IDLE_DISCONNECT	"-2"

static glob_t paths;
static char **before;

void close_idle_channels(void)
{
	if (glob(I2C_DEVICES "/*/idle_state", 0, NULL, &paths))
		return;
	before = calloc(paths.gl_pathc, sizeof(*before));
	if (!before)
		err(EXIT_FAILURE, NULL);

	atexit(restore_idle_channels);
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		before[i] = read_file(paths.gl_pathv[i], NULL);
		write_attribute(paths.gl_pathv[i], IDLE_DISCONNECT);
	}
}

void restore_idle_channels(void)
{
	for (size_t i = 0; before && i < paths.gl_pathc; i++)
		if (before[i])
			write_attribute(paths.gl_pathv[i], before[i]);
	before = NULL;
}
