// SPDX-License-Identifier: GPL-2.0
/*
 * The benchmark's workloads. Each prints its figures on one line, times in
 * nanoseconds, and fails if a panel ends up with the wrong picture.
 */

#include <err.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "lcdbench.h"

/* Long enough for any panel to fall idle, and out of step with the kernel's tick */
#define REST		(50 * MS + 271 * US)
#define MAX_DISPLAYS	16

#define BUSY_WRITES	400
#define FLOOD_FRAMES	250
#define FLOOD_ROUNDS	8
#define UPDATES		10

static struct display displays[MAX_DISPLAYS];
static int display_count;

/* Prints the median time, CPU time and bus bytes. */
static void measure_frames(frame_maker make)
{
	long time[RUNS], cpu[RUNS], bytes[RUNS];
	struct frame frame;

	make(&frame, displays, 0);
	display_show(displays, &frame);

	for (int run = 0; run < RUNS; run++) {
		make(&frame, displays, run + 1);
		bytes[run] = -display_bus_bytes(displays);
		sleep_for(REST);
		cpu[run] = -cpu_time();
		time[run] = display_show(displays, &frame);
		cpu[run] += cpu_time();
		display_check(displays, &frame);
		bytes[run] += display_bus_bytes(displays);
	}
	printf("%ld %ld %ld\n", median(time, RUNS), median(cpu, RUNS), median(bytes, RUNS));
}

static void trace_frame(frame_maker make)
{
	struct frame frame;

	make(&frame, displays, 0);
	display_show(displays, &frame);

	make(&frame, displays, 1);
	sleep_for(REST);
	trace(true);
	display_show(displays, &frame);
	/* A call that does next to nothing shows what the tracer adds to each. */
	syscall(SYS_getegid);
	trace(false);
	display_check(displays, &frame);
}

static void repaint(void)
{
	measure_frames(frame_repaint);
}

static void tick(void)
{
	measure_frames(frame_tick);
}

static void lcdd_repaint(void)
{
	measure_lcdd(displays, frame_repaint);
}

static void lcdd_tick(void)
{
	measure_lcdd(displays, frame_tick);
}

static void traced_repaint(void)
{
	trace_frame(frame_repaint);
}

static void traced_tick(void)
{
	trace_frame(frame_tick);
}

static atomic_bool stop;

static void *keep_bus_busy(void *unused)
{
	struct frame frame;

	for (int number = 0; !stop; number++) {
		frame_repaint(&frame, displays, number);
		display_show(displays, &frame);
	}

	return unused;
}

/*
 * Prints the median time of a write in ASCII and in Cyrillic, the longest of those
 * that were not preempted, and the longest of all with the moment that it began.
 */
static void busy_write(void)
{
	static const frame_maker makers[] = { frame_repaint, frame_cyrillic };
	int fd = must_open(displays->device);
	long time[BUSY_WRITES], longest_alone = 0, longest = 0, longest_began = 0;
	struct frame frame;
	pthread_t thread;

	if (pthread_create(&thread, NULL, keep_bus_busy, NULL))
		errx(1, "cannot start a thread");

	trace(true);
	for (size_t kind = 0; kind < ARRAY_SIZE(makers); kind++) {
		for (int i = 0; i < BUSY_WRITES; i++) {
			long began, before;

			makers[kind](&frame, displays, 7 * i);
			sleep_for(100 * US + random() % (400 * US));
			before = preemptions();
			began = now();
			must_write(fd, frame.bytes, frame.len);
			time[i] = now() - began;

			if (preemptions() == before && time[i] > longest_alone)
				longest_alone = time[i];
			if (time[i] > longest) {
				longest = time[i];
				longest_began = began;
			}
		}
		printf("%ld ", median(time, BUSY_WRITES));
	}
	trace(false);
	printf("%ld %ld %ld\n", longest_alone, longest, longest_began);

	stop = true;
	pthread_join(thread, NULL);
	frame_repaint(&frame, displays, 0);
	must_write(fd, frame.bytes, frame.len);
	must_close(fd);
	display_check(displays, &frame);
}

/* Prints the longest time from the last of a flood of frames to its last byte on the panel. */
static void flood(void)
{
	int fd = must_open(displays->device), number = 0;
	struct frame frame;
	long worst = 0;

	/* Each round stops at another point of the repaint that is under way. */
	for (int round = 0; round < FLOOD_ROUNDS; round++) {
		long start = now(), written = 0, lag;

		for (int i = 0; i < FLOOD_FRAMES + 4 * round; i++) {
			frame_repaint(&frame, displays, number++);
			sleep_until(start + i * MS);
			written = now();
			must_write(fd, frame.bytes, frame.len);
		}
		sleep_for(SECOND);
		display_check(displays, &frame);
		lag = display_counter(displays, "last_byte_ns") - written;
		if (lag > worst)
			worst = lag;
	}
	must_close(fd);
	printf("%ld\n", worst);
}

static pthread_barrier_t barrier;
static long together_time[MAX_DISPLAYS][RUNS];
static long together_start;

static void *repaint_in_step(void *data)
{
	struct display *display = data;
	struct frame frame;

	for (int run = 0; run < RUNS; run++) {
		frame_repaint(&frame, display, run + 1);
		pthread_barrier_wait(&barrier);
		sleep_until(together_start);
		display_show(display, &frame);
		together_time[display - displays][run] = now() - together_start;
		pthread_barrier_wait(&barrier);
	}

	return NULL;
}

/* Prints each display's median time, from the one moment at which all are to repaint. */
static void together(void)
{
	pthread_t threads[MAX_DISPLAYS];
	struct frame frame;

	pthread_barrier_init(&barrier, NULL, display_count + 1);
	for (int i = 0; i < display_count; i++)
		if (pthread_create(&threads[i], NULL, repaint_in_step, &displays[i]))
			errx(1, "cannot start a thread");

	for (int run = 0; run < RUNS; run++) {
		together_start = now() + REST;
		pthread_barrier_wait(&barrier);
		pthread_barrier_wait(&barrier);
		for (int i = 0; i < display_count; i++) {
			frame_repaint(&frame, &displays[i], run + 1);
			display_check(&displays[i], &frame);
		}
	}

	for (int i = 0; i < display_count; i++) {
		pthread_join(threads[i], NULL);
		printf("%ld ", median(together_time[i], RUNS));
	}
	putchar('\n');
}

/* Traces text, glyph loads and timed updates on a file that is already open. */
static void updates(void)
{
	static const frame_maker makers[] = { frame_cyrillic, frame_tick, frame_repaint };
	int fd = must_open(displays->device);
	struct frame frame;

	/* The first pass takes this program's own page faults. */
	for (int pass = 0; pass < 2; pass++) {
		sleep_for(SECOND);
		trace(pass);
		for (size_t i = 0; i < UPDATES * ARRAY_SIZE(makers); i++) {
			makers[i % ARRAY_SIZE(makers)](&frame, displays, i);
			must_write(fd, frame.bytes, frame.len);
			if (i % 2)
				must_sync(fd);
			else
				sleep_for(REST);
		}
		trace(false);
	}
	must_close(fd);
	display_check(displays, &frame);
}

/* Traces a sleep, and prints the CPU time that the whole machine took meanwhile. */
static void idle(long seconds)
{
	long cpu;

	trace(false);
	cpu_time();
	sleep_for(SECOND);
	trace(true);
	cpu = -cpu_time();
	sleep_for(seconds * SECOND);
	cpu += cpu_time();
	trace(false);
	printf("%ld\n", cpu);
}

/* Traces a probe and what follows it, and prints the time that the probe took. */
static void bind_device(const char *file, const char *name)
{
	int fd = must_open(file);
	long time;

	trace(false);
	sleep_for(SECOND);
	trace(true);
	time = -now();
	must_write(fd, name, strlen(name));
	time += now();
	sleep_for(2 * SECOND);
	trace(false);
	printf("%ld\n", time);
}

static const struct {
	const char *name;
	void (*run)(void);
} workloads[] = {
	{ "repaint", repaint },
	{ "tick", tick },
	{ "lcdd-repaint", lcdd_repaint },
	{ "lcdd-tick", lcdd_tick },
	{ "traced-repaint", traced_repaint },
	{ "traced-tick", traced_tick },
	{ "write", busy_write },
	{ "flood", flood },
	{ "together", together },
	{ "updates", updates },
};

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "idle")) {
		idle(atol(argv[2]));
		return 0;
	}
	if (argc == 4 && !strcmp(argv[1], "bind")) {
		bind_device(argv[2], argv[3]);
		return 0;
	}

	display_count = argc / 2 - 1;
	if (argc % 2 || display_count < 1 || display_count > MAX_DISPLAYS)
		errx(2, "usage: WORKLOAD DEVICE PANEL... | idle SECONDS | bind FILE NAME");
	for (int i = 0; i < display_count; i++)
		display_init(&displays[i], argv[2 + 2 * i], argv[3 + 2 * i]);

	for (size_t i = 0; i < ARRAY_SIZE(workloads); i++) {
		if (!strcmp(argv[1], workloads[i].name)) {
			workloads[i].run();
			return 0;
		}
	}
	errx(2, "no workload is called '%s'", argv[1]);
}
