/* SPDX-License-Identifier: GPL-2.0 */
/* A display for a machine whose firmware describes no simulated one */

#ifndef TEXTLCD_SIM_DESK_H
#define TEXTLCD_SIM_DESK_H

#include <linux/printk.h>

#if IS_REACHABLE(CONFIG_I2C)
int sim_desk_create(void);
void sim_desk_destroy(void);
#else
static inline int sim_desk_create(void)
{
	pr_warn(KBUILD_MODNAME ": no desk display, because the kernel has no I2C\n");
	return 0;
}

static inline void sim_desk_destroy(void)
{
}
#endif

#endif
