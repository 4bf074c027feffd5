/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator's files in debugfs */

#ifndef TEXTLCD_SIM_DEBUGFS_H
#define TEXTLCD_SIM_DEBUGFS_H

#include <linux/fs.h>

struct sim_panel;

void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int devm_sim_debugfs_add(struct sim_panel *panel);

extern const struct file_operations sim_fault_fops;
extern const struct file_operations sim_replay_fops;

#endif
