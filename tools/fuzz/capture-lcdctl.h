/* SPDX-License-Identifier: GPL-2.0 */

#ifndef FUZZ_CAPTURE_LCDCTL_H
#define FUZZ_CAPTURE_LCDCTL_H

#include <stddef.h>

struct encoded {
	unsigned int cells[1024];
	unsigned int count;	/* 0 if lcdctl refused the capture */
	unsigned int bus_width;
};

/* The linker's --wrap gives exit() this name. */
void __real_exit(int status);

/* Decodes and encodes a file as lcdctl does. @channels may be NULL. */
void run_lcdctl(const void *file, size_t size, const char *channels, struct encoded *result);

#endif
