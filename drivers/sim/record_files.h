/* SPDX-License-Identifier: GPL-2.0 */
/* The debugfs files that print and empty a panel's log, history and violations */

#ifndef TEXTLCD_SIM_RECORD_FILES_H
#define TEXTLCD_SIM_RECORD_FILES_H

struct seq_file;
struct sim_panel;

/* These take the panel's lock. */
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
