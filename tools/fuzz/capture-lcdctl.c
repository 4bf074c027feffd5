// SPDX-License-Identifier: GPL-2.0
/* Runs lcdctl's reader of captures, and comes back from where it would exit. */

#include <assert.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "../lcdctl/capture/capture.h"
#include "../lcdctl/capture/fit.h"
#include "../lcdctl/capture/screen.h"
#include "capture-lcdctl.h"

/* What input_open() reads. Less than lcdctl's 1 MiB, so that short files are streamed too. */
#define HEAD_SIZE	509

static jmp_buf refusal;
static bool running;

noreturn void __wrap_exit(int status)
{
	if (!running)
		__real_exit(status);
	assert(status == EXIT_BAD_INPUT || status == EXIT_USAGE);
	longjmp(refusal, 1);
}

noreturn void __wrap_errx(int status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	__wrap_exit(status);
}

static void decode_and_encode(struct capture *cap, const char *channels, struct encoded *result)
{
	const struct sequence *seq;

	if (!is_capture(cap))
		return;
	capture_read(cap, channels);
	print_screen(cap, screen_size("20x4"), false);

	seq = fit_capture(cap, false);
	assert(seq->count);
	for (int i = 0; i < seq->count; i++)
		result->cells[i] = TEXTLCD_STEP(seq->steps[i].op, seq->steps[i].arg);
	result->count = seq->count;
	result->bus_width = cap->bus_width;
}

void run_lcdctl(const void *file, size_t size, const char *channels, struct encoded *result)
{
	static char text[MAX_TEXT_SIZE + 1];
	static struct capture cap;

	cap = (struct capture){ .in = { .name = "fuzz", .text = text } };
	cap.in.file = fmemopen((void *)file, size, "r");
	assert(cap.in.file);
	cap.in.size = fread(text, 1, HEAD_SIZE, cap.in.file);

	result->count = 0;
	running = true;
	if (!setjmp(refusal))
		decode_and_encode(&cap, channels, result);
	running = false;

	fclose(cap.in.file);
	free(cap.writes);
	free(cap.steps);
}
