/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KNOB_H
#define KNOB_H

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdbool.h>

struct knob {
	char path[96];
	int fd;
	int max;	/* 0 if the display has no such knob */
	atomic_int wanted;
	atomic_bool stop;
	sem_t wake;
	pthread_t thread;
};

int knob_open(struct knob *knob, const char *path, int max);
void knob_set(struct knob *knob, int value);
void knob_close(struct knob *knob);

#endif
