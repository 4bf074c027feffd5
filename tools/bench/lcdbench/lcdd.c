// SPDX-License-Identifier: GPL-2.0
/* A client of LCDd, which shows the same frames as a widget for each row */

#include <arpa/inet.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdbench.h"

/* A whole number of LCDd's own periods, and long enough for any frame to reach the panel */
#define WINDOW	SECOND

static void say(int fd, const char *commands)
{
	char replies[1024];

	must_write(fd, commands, strlen(commands));
	while (recv(fd, replies, sizeof(replies), MSG_DONTWAIT) > 0)
		continue;
}

/* @display->device is the server's port on the loopback. */
static int connect_to_server(const struct display *display)
{
	struct sockaddr_in server = {
		.sin_family = AF_INET,
		.sin_port = htons(atoi(display->device)),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int fd = socket(AF_INET, SOCK_STREAM, 0);
	char command[64];

	if (connect(fd, (struct sockaddr *)&server, sizeof(server)))
		err(1, "LCDd");

	say(fd, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n");
	for (int row = 1; row <= display->rows; row++) {
		sprintf(command, "widget_add s %d string\n", row);
		say(fd, command);
	}
	return fd;
}

/* Returns the CPU time of the window that follows. */
static long send_frame(int fd, const struct display *display, const struct frame *frame)
{
	char commands[512], *end = commands;
	long cpu;

	for (int row = 0; row < display->rows; row++)
		end += sprintf(end, "widget_set s %d 1 %d {%.*s}\n", row + 1, row + 1,
			       display->columns, frame->glass + row * (display->columns + 1));

	cpu = -cpu_time();
	say(fd, commands);
	sleep_for(WINDOW);
	return cpu + cpu_time();
}

static long idle_cpu_time(void)
{
	long cpu = -cpu_time();

	sleep_for(WINDOW);
	return cpu + cpu_time();
}

/* Prints the median time on the bus, CPU time beyond that of an idle LCDd, and bus bytes. */
void measure_lcdd(const struct display *display, frame_maker make)
{
	long time[RUNS], cpu[RUNS], bytes[RUNS];
	int fd = connect_to_server(display);
	struct frame frame;

	make(&frame, display, 0);
	send_frame(fd, display, &frame);

	for (int run = 0; run < RUNS; run++) {
		make(&frame, display, run + 1);
		bytes[run] = -display_bus_bytes(display);
		display_empty_log(display);
		cpu[run] = send_frame(fd, display, &frame);
		time[run] = display_logged_time(display);
		bytes[run] += display_bus_bytes(display);
		display_check(display, &frame);
		cpu[run] -= idle_cpu_time();
	}
	printf("%ld %ld %ld\n", median(time, RUNS), median(cpu, RUNS), median(bytes, RUNS));
}
