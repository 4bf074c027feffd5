// SPDX-License-Identifier: GPL-2.0

#include "recording.h"

struct channel *add_channel(struct recording *recording, const char *name, bool is_logic)
{
	struct channel *channel = &recording->channels[recording->count];

	if (recording->count == MAX_CHANNELS)
		input_fail(recording->tokens.in, recording->tokens.line,
			   "more than %d channels; export only the panel's", MAX_CHANNELS);
	recording->count++;
	*channel = (struct channel){ .is_logic = is_logic };
	snprintf(channel->name, sizeof(channel->name), "%.63s", name);
	return channel;
}

void set_level(struct sample *sample, int channel, char level)
{
	uint64_t mask = 1ULL << channel;

	sample->high = level == '1' ? sample->high | mask : sample->high & ~mask;
	sample->known = level == '0' || level == '1' ? sample->known | mask : sample->known & ~mask;
}
