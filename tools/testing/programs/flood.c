// SPDX-License-Identifier: GPL-2.0
/*
 * Write seeded rubbish to a display.
 *
 *   bytes KB     any bytes; prints milliseconds, and the KiB that the kernel grew by
 *   escapes KB   the same, with little but the makings of escapes and UTF-8
 *   signal KB    one write of that size, with a signal due; prints the KB that it took
 */
#include <signal.h>
#include <sys/time.h>
#include <sys/uio.h>

#include "util.h"

#define KB		1000
#define BLOCK		(50 * KB)
#define MAX_BLOCKS	1024

static char block[BLOCK];

static void fill_with_bytes(void)
{
	for (size_t i = 0; i < BLOCK; i++)
		block[i] = below(256);
}

static void fill_with_escapes(void)
{
	static const char * const starts[] = { "\033[L", "\033[", "\033[LG", "\033[?", "\033]" };
	static const char rest[] = "0123456789999;;;xyABCDFGHIJKLNRbcdfhklmnrsu+-*\a\b\f\n\r\t"
				   "\xc4\xcc\xd0\xe2\xf0\x81\x85\x96\xbf";

	for (size_t i = 0; i < BLOCK; i++) {
		if (below(6) || i + 8 > BLOCK)
			block[i] = rest[below(sizeof(rest) - 1)];
		else
			i = stpcpy(block + i, starts[below(COUNT(starts))]) - block - 1;
	}
}

static long kernel_kib(int meminfo)
{
	static const char * const fields[] = { "\nSlab:", "\nVmallocUsed:", "\nKernelStack:" };
	const char *text = get(meminfo);
	long sum = 0;

	for (size_t i = 0; i < COUNT(fields); i++)
		sum += atol(strstr(text, fields[i]) + strlen(fields[i]));
	return sum;
}

static void pour(int lcd, long size, void (*fill)(void))
{
	int meminfo = must_open("/proc", "meminfo", O_RDONLY);
	long before = kernel_kib(meminfo), peak = before;
	long long spent = 0;

	for (; size > 0; size -= BLOCK) {
		long long began;
		long used;

		fill();
		began = now();
		if (write(lcd, block, BLOCK) != BLOCK)
			err(1, "write");
		spent += now() - began;

		used = kernel_kib(meminfo);
		if (used > peak)
			peak = used;
	}
	printf("%lld %ld\n", spent / MS, peak - before);
}

static void on_alarm(int number)
{
	(void)number;
}

static void interrupt(int lcd, long size)
{
	const struct itimerval soon = { .it_value.tv_usec = 5000 };
	static struct iovec blocks[MAX_BLOCKS];
	ssize_t written;

	fill_with_bytes();
	for (size_t i = 0; i < MAX_BLOCKS; i++)
		blocks[i] = (struct iovec){ block, BLOCK };

	signal(SIGALRM, on_alarm);
	setitimer(ITIMER_REAL, &soon, NULL);
	written = writev(lcd, blocks, size / BLOCK);
	if (written < 0)
		err(1, "writev");
	printf("%zd\n", written / KB);
}

int main(int argc, char **argv)
{
	long size;
	int lcd;

	if (argc != 5)
		errx(2, "usage: flood DEVICE SEED bytes|escapes|signal KB");
	lcd = must_open(argv[1], "", O_WRONLY);
	random_seed = number(argv[2]);
	size = number(argv[4]) * KB;

	if (!strcmp(argv[3], "bytes"))
		pour(lcd, size, fill_with_bytes);
	else if (!strcmp(argv[3], "escapes"))
		pour(lcd, size, fill_with_escapes);
	else if (!strcmp(argv[3], "signal"))
		interrupt(lcd, size);
	else
		errx(2, "there is no mode '%s'", argv[3]);

	if (close(lcd))
		err(1, "close");
	return 0;
}
