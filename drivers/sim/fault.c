// SPDX-License-Identifier: GPL-2.0
/* The fault file: noise, lost power and failing buses, on demand */

#include <linux/module.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "debugfs.h"
#include "glass.h"
#include "history.h"

#define SIM_FAULT_ARGS		3

struct sim_fault {
	struct sim_panel *panel;
	struct sim_controller *ctl;
	s64 time;
	unsigned int arg[SIM_FAULT_ARGS];
};

static int sim_fault_pulse(const struct sim_fault *f)
{
	if (!f->panel->model->stray_pulse)
		return -EOPNOTSUPP;

	sim_panel_disturb(f->panel);
	if (f->panel->powered)
		f->panel->model->stray_pulse(f->panel, f->ctl, f->time);
	return 0;
}

/* Leaves E high, as an expander does if it misses the write that ends a pulse. */
static int sim_fault_enable_high(const struct sim_fault *f)
{
	u32 enable = BIT(SIM_PIN_E + f->ctl->index);

	if (!(f->panel->wired_pins & enable))
		return -EOPNOTSUPP;

	sim_panel_disturb(f->panel);
	f->panel->pins |= enable;
	return 0;
}

static int sim_fault_lose(const struct sim_fault *f)
{
	f->panel->faults.lose_in = f->arg[0];
	return 0;
}

static int sim_fault_instruction(const struct sim_fault *f)
{
	sim_panel_disturb(f->panel);
	sim_controller_execute(f->panel, f->ctl, f->time, false, f->arg[0]);
	/* Executing it may have advanced the recovery, which only the driver may do. */
	sim_panel_disturb(f->panel);
	if (f->ctl->eight_bit)
		f->ctl->holds_half = false;
	return 0;
}

static int sim_fault_data(const struct sim_fault *f)
{
	sim_panel_disturb(f->panel);
	sim_controller_execute(f->panel, f->ctl, f->time, true, f->arg[0]);
	return 0;
}

static int sim_fault_register(const struct sim_fault *f)
{
	if (!f->panel->model->stray_write)
		return -EOPNOTSUPP;

	return f->panel->model->stray_write(f->panel, f->time, f->arg[0], f->arg[1]);
}

static int sim_fault_cell(const struct sim_fault *f)
{
	struct sim_panel *panel = f->panel;
	struct sim_controller *ctl;
	int address;

	if (f->arg[0] >= panel->rows || f->arg[1] >= panel->columns)
		return -ERANGE;

	address = sim_glass_address(panel, f->arg[0] * panel->columns + f->arg[1], &ctl);
	if (address >= 0)
		ctl->ddram[address] = f->arg[2];
	return 0;
}

static int sim_fault_glyph(const struct sim_fault *f)
{
	if (f->arg[0] >= f->panel->glyph_slots || f->arg[1] >= SIM_GLYPH_ROWS)
		return -ERANGE;

	f->ctl->cgram[f->arg[0] * SIM_GLYPH_ROWS + f->arg[1]] = f->arg[2];
	return 0;
}

static int sim_fault_icon(const struct sim_fault *f)
{
	if (!f->panel->model->has_icons)
		return -EOPNOTSUPP;
	if (f->arg[0] >= SIM_ICON_SIZE)
		return -ERANGE;

	f->ctl->icons[f->arg[0]] = f->arg[1];
	return 0;
}

static int sim_fault_power_cycle(const struct sim_fault *f)
{
	if (f->panel->powered) {
		sim_panel_disturb(f->panel);
		sim_panel_power(f->panel, f->time, false);
		sim_panel_power(f->panel, f->time, true);
	}
	return 0;
}

static int sim_fault_absent(const struct sim_fault *f)
{
	f->panel->faults.absent = true;
	f->panel->selected = false;
	f->panel->light_selected = false;
	return 0;
}

static int sim_fault_present(const struct sim_fault *f)
{
	if (f->panel->faults.absent)
		sim_panel_disturb(f->panel);
	f->panel->faults.absent = false;
	return 0;
}

static int sim_fault_light(const struct sim_fault *f, bool absent)
{
	if (!f->panel->light)
		return -EOPNOTSUPP;

	f->panel->faults.light_absent = absent;
	if (absent)
		f->panel->light_selected = false;
	return 0;
}

static int sim_fault_light_absent(const struct sim_fault *f)
{
	return sim_fault_light(f, true);
}

static int sim_fault_light_present(const struct sim_fault *f)
{
	return sim_fault_light(f, false);
}

static int sim_fault_fail_byte(const struct sim_fault *f)
{
	if (!f->panel->bus)
		return -EOPNOTSUPP;

	f->panel->faults.fail_byte_in = f->arg[0];
	return 0;
}

static int sim_fault_fail_transfers(const struct sim_fault *f)
{
	if (!f->panel->bus)
		return -EOPNOTSUPP;

	f->panel->faults.fail_transfers = f->arg[0];
	return 0;
}

static int sim_fault_interface(const struct sim_fault *f, bool eight_bit, bool holds_half)
{
	if (!f->panel->model->parallel)
		return -EOPNOTSUPP;

	sim_panel_disturb(f->panel);
	f->ctl->eight_bit = eight_bit;
	f->ctl->holds_half = holds_half;
	f->ctl->half = f->arg[0];
	return 0;
}

static int sim_fault_8bit(const struct sim_fault *f)
{
	return sim_fault_interface(f, true, false);
}

static int sim_fault_4bit(const struct sim_fault *f)
{
	return sim_fault_interface(f, false, false);
}

static int sim_fault_half(const struct sim_fault *f)
{
	return f->arg[0] > 0xf ? -ERANGE : sim_fault_interface(f, false, true);
}

static int sim_fault_controller(const struct sim_fault *f)
{
	if (f->arg[0] >= f->panel->controllers)
		return -ERANGE;

	f->panel->faults.controller = f->arg[0];
	return 0;
}

static int sim_fault_miswire(const struct sim_fault *f, enum sim_line_fault fault)
{
	if (!f->panel->has_expander)
		return -EOPNOTSUPP;

	return sim_miswiring_add(&f->panel->faults.wiring, fault, f->arg);
}

static int sim_fault_stuck_low(const struct sim_fault *f)
{
	return sim_fault_miswire(f, SIM_STUCK_LOW);
}

static int sim_fault_stuck_high(const struct sim_fault *f)
{
	return sim_fault_miswire(f, SIM_STUCK_HIGH);
}

static int sim_fault_open_line(const struct sim_fault *f)
{
	return sim_fault_miswire(f, SIM_OPEN_LINE);
}

static int sim_fault_swapped_lines(const struct sim_fault *f)
{
	return sim_fault_miswire(f, SIM_SWAPPED_LINES);
}

static int sim_fault_tolerate(const struct sim_fault *f)
{
	f->panel->faults.tolerate = true;
	return 0;
}

static int sim_fault_none(const struct sim_fault *f)
{
	sim_fault_present(f);
	if (sim_miswired(&f->panel->faults.wiring))
		sim_panel_disturb(f->panel);
	f->panel->faults = (struct sim_faults) { };
	return 0;
}

static const struct sim_fault_type {
	const char *name;
	const char *args;	/* d for a decimal number, x for a byte in hex */
	int (*inject)(const struct sim_fault *f);
	bool needs_controller;
} sim_fault_types[] = {
	{ "pulse", "", sim_fault_pulse },
	{ "enable-high", "", sim_fault_enable_high },
	{ "lose", "d", sim_fault_lose },
	{ "instruction", "x", sim_fault_instruction, .needs_controller = true },
	{ "data", "x", sim_fault_data, .needs_controller = true },
	{ "register", "xx", sim_fault_register },
	{ "cell", "ddx", sim_fault_cell, .needs_controller = true },
	{ "glyph", "ddx", sim_fault_glyph, .needs_controller = true },
	{ "icon", "dx", sim_fault_icon, .needs_controller = true },
	{ "power-cycle", "", sim_fault_power_cycle },
	{ "absent", "", sim_fault_absent },
	{ "present", "", sim_fault_present },
	{ "light-absent", "", sim_fault_light_absent },
	{ "light-present", "", sim_fault_light_present },
	{ "fail-byte", "d", sim_fault_fail_byte },
	{ "fail-transfers", "d", sim_fault_fail_transfers },
	{ "8bit", "", sim_fault_8bit },
	{ "4bit", "", sim_fault_4bit },
	{ "half", "x", sim_fault_half },
	{ "controller", "d", sim_fault_controller, .needs_controller = true },
	{ "stuck-low", "d", sim_fault_stuck_low },
	{ "stuck-high", "d", sim_fault_stuck_high },
	{ "open-line", "d", sim_fault_open_line },
	{ "swapped-lines", "dd", sim_fault_swapped_lines },
	{ "tolerate", "", sim_fault_tolerate },
	{ "none", "", sim_fault_none },
};

static const struct sim_fault_type *sim_fault_find(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(sim_fault_types); i++)
		if (!strcmp(name, sim_fault_types[i].name))
			return &sim_fault_types[i];
	return NULL;
}

static int sim_fault_parse_args(struct sim_fault *f, const char *kinds, char *text)
{
	for (unsigned int i = 0; kinds[i]; i++) {
		bool hex = kinds[i] == 'x';

		if (!text || kstrtouint(strsep(&text, " "), hex ? 16 : 10, &f->arg[i]))
			return -EINVAL;
		if (hex && f->arg[i] > U8_MAX)
			return -ERANGE;
	}

	return text ? -EINVAL : 0;
}

static int sim_fault_inject(struct sim_fault *f, const struct sim_fault_type *type)
{
	struct sim_panel *panel = f->panel;
	struct sim_counters counters;
	unsigned long flags;
	int ret;

	spin_lock_irqsave(&panel->lock, flags);

	f->time = sim_panel_catch_up(panel);
	f->ctl = &panel->controller[panel->faults.controller];

	/* Only bus traffic is counted, so the counters are restored after the fault. */
	counters = panel->counters;
	ret = type->inject(f);
	panel->counters = counters;

	sim_history_record(panel, f->time);

	spin_unlock_irqrestore(&panel->lock, flags);

	return ret;
}

static ssize_t sim_fault_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_fault fault = { .panel = file->private_data };
	const struct sim_fault_type *type;
	char line[48] = "", *args;
	int ret;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	args = strim(line);
	type = sim_fault_find(strsep(&args, " "));
	if (!type)
		return -EINVAL;
	if (type->needs_controller && !fault.panel->controllers)
		return -EOPNOTSUPP;

	ret = sim_fault_parse_args(&fault, type->args, args);
	if (ret)
		return ret;

	ret = sim_fault_inject(&fault, type);
	if (ret)
		return ret;

	return count;
}

const struct file_operations sim_fault_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_fault_write,
};
