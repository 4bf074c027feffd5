/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel remembers: its wire log, its violations and its past pictures */

#ifndef TEXTLCD_SIM_RECORD_H
#define TEXTLCD_SIM_RECORD_H

#include <linux/compiler.h>
#include <linux/types.h>

struct device;
struct seq_file;
struct sim_panel;

/* Keeps the latest @capacity entries. */
struct sim_ring {
	void *entries;
	size_t entry_size;
	unsigned int capacity;
	unsigned int next;
	unsigned int count;
};

enum sim_log_kind {
	SIM_LOG_CMD,
	SIM_LOG_DATA,
	SIM_LOG_NIBBLE,
	SIM_LOG_HALF,
	SIM_LOG_DROP,
	SIM_LOG_START,
	SIM_LOG_STOP,
	SIM_LOG_BYTE,
	SIM_LOG_REPLY,
	SIM_LOG_PINS,
	SIM_LOG_POWER,
	SIM_LOG_RESET,
};

int devm_sim_records_init(struct sim_panel *panel);

/* These need the panel's lock. */
void sim_log(struct sim_panel *panel, s64 time, enum sim_log_kind kind, u8 value,
	     unsigned int controller);
void sim_history_record(struct sim_panel *panel, s64 time);
bool sim_disturbed(const struct sim_panel *panel);
__printf(4, 5) void sim_violation(struct sim_panel *panel, s64 time, bool excused,
				  const char *format, ...);

/* A violation that an injected fault can bring about in a faultless driver */
__printf(3, 4) void sim_misuse(struct sim_panel *panel, s64 time, const char *format, ...);

/* These take it. */
int sim_log_show(struct seq_file *s, struct sim_panel *panel);
int sim_log_show_wire(struct seq_file *s, struct sim_panel *panel);
int sim_log_clear(struct sim_panel *panel);
int sim_history_show(struct seq_file *s, struct sim_panel *panel);
int sim_history_show_shapes(struct seq_file *s, struct sim_panel *panel);
int sim_history_restart(struct sim_panel *panel);
int sim_violations_show(struct seq_file *s, struct sim_panel *panel);
int sim_violations_clear(struct sim_panel *panel);

int sim_all_violations_count_show(struct seq_file *s, void *unused);
int sim_all_violations_show(struct seq_file *s, void *unused);

#endif
