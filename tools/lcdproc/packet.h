/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PACKET_H
#define PACKET_H

#include "frame.h"

/* The kernel never mixes a write of this size with another. */
#define PACKET_SIZE	4096

struct packet {
	size_t len;
	unsigned char byte[PACKET_SIZE];
};

void packet_make(struct packet *packet, const struct frame *frame);
void packet_escape(struct packet *packet, const char *format, ...);

#endif
