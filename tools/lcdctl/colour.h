/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_COLOUR_H
#define LCDCTL_COLOUR_H

#define CHANNELS	3
#define WHITE		0xffffff

/* A colour is 0xrrggbb. This exits if @text names none. */
unsigned int colour_parse(const char *text);

/* To and from the intensities of an LED whose channels go up to @max */
void colour_split(unsigned int colour, unsigned int max, unsigned int intensity[CHANNELS]);
unsigned int colour_join(const unsigned int intensity[CHANNELS], unsigned int max);

#endif
