// SPDX-License-Identifier: GPL-2.0
/* The simulator's files in debugfs; Documentation/development/simulator.rst describes them */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "address.h"
#include "debugfs.h"
#include "glass.h"
#include "keys.h"
#include "record_files.h"

struct sim_file_type {
	const char *name;
	/* The present state, printed under the panel's lock ... */
	void (*show_state)(struct seq_file *s, struct sim_panel *panel);
	/* ... or a record, which any write empties */
	int (*show_record)(struct seq_file *s, struct sim_panel *panel);
	int (*clear)(struct sim_panel *panel);
	bool strangers_too;	/* it needs no glass */
};

struct sim_file {
	const struct sim_file_type *type;
	struct sim_panel *panel;
};

static struct dentry *sim_debugfs_root;

static void sim_print_dot_rows(struct seq_file *s, const u8 *rows, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		seq_printf(s, "%02lX%c", rows[i] & GENMASK(SIM_DOT_COLUMNS - 1, 0),
			   i + 1 < count ? ' ' : '\n');
}

static void sim_show_glyphs(struct seq_file *s, struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->controllers; i++)
		for (unsigned int slot = 0; slot < panel->glyph_slots; slot++)
			sim_print_dot_rows(s, panel->controller[i].cgram + slot * SIM_GLYPH_ROWS,
					   SIM_GLYPH_ROWS);
}

static void sim_show_icons(struct seq_file *s, struct sim_panel *panel)
{
	if (panel->model->has_icons)
		sim_print_dot_rows(s, panel->controller->icons, SIM_ICON_SIZE);
	else
		seq_puts(s, "none\n");
}

static void sim_show_size(struct seq_file *s, struct sim_panel *panel)
{
	seq_printf(s, "%u %u\n", panel->columns, panel->rows);
}

static void sim_print_level(struct seq_file *s, bool exists, unsigned int level)
{
	if (exists)
		seq_printf(s, "%u\n", level);
	else
		seq_puts(s, "none\n");
}

static unsigned int sim_duty(const struct sim_pwm_input *pwm, bool active_low)
{
	u8 high = READ_ONCE(pwm->wire->duty[pwm->channel]);

	return active_low ? SIM_FULL_DUTY - high : high;
}

static void sim_show_contrast(struct seq_file *s, struct sim_panel *panel)
{
	if (panel->contrast_pwm.wire)
		sim_print_level(s, true, sim_duty(&panel->contrast_pwm, true));
	else
		sim_print_level(s, panel->max_contrast, panel->contrast);
}

static void sim_show_max_contrast(struct seq_file *s, struct sim_panel *panel)
{
	sim_print_level(s, panel->max_contrast, panel->max_contrast);
}

static void sim_show_backlight(struct seq_file *s, struct sim_panel *panel)
{
	if (panel->backlight_pwm.wire)
		sim_print_level(s, true,
				sim_duty(&panel->backlight_pwm, panel->backlight_active_low));
	else
		sim_print_level(s, panel->has_backlight, panel->backlight);
}

static void sim_show_colour(struct seq_file *s, struct sim_panel *panel)
{
	const struct sim_colour *colour = &panel->colour;

	if (panel->has_colour)
		seq_printf(s, "%u %u %u\n", colour->red, colour->green, colour->blue);
	else
		seq_puts(s, "none\n");
}

static void sim_print_controller(struct seq_file *s, const struct sim_panel *panel,
				 const struct sim_controller *ctl)
{
	static const char * const targets[] = {
		[SIM_DDRAM] = "ddram",
		[SIM_CGRAM] = "cgram",
		[SIM_ICONS] = "icons",
	};
	const char *suffix = ctl->index ? "_1" : "";
	int lines = ctl->two_lines ? 2 : 1;

	if (ctl->grid.lines)
		lines = ctl->grid.lines;

	seq_printf(s, "bits%s=%d\n", suffix, ctl->eight_bit ? 8 : 4);
	seq_printf(s, "half%s=%d\n", suffix, ctl->holds_half);
	seq_printf(s, "lines%s=%d\n", suffix, lines);
	seq_printf(s, "tall%s=%d\n", suffix, ctl->tall);
	seq_printf(s, "display%s=%d\n", suffix, ctl->display);
	seq_printf(s, "underline%s=%d\n", suffix, ctl->underline);
	seq_printf(s, "blink%s=%d\n", suffix, ctl->blink);
	seq_printf(s, "increment%s=%d\n", suffix, ctl->increment);
	seq_printf(s, "autoshift%s=%d\n", suffix, ctl->autoshift);
	seq_printf(s, "shift%s=%u\n", suffix, ctl->shift % sim_line_length(panel, ctl));
	seq_printf(s, "address%s=%u\n", suffix, ctl->address);
	seq_printf(s, "target%s=%s\n", suffix, targets[ctl->target]);
}

static void sim_show_registers(struct seq_file *s, struct sim_panel *panel)
{
	seq_printf(s, "powered=%d\n", panel->powered);
	for (unsigned int i = 0; i < panel->controllers; i++)
		sim_print_controller(s, panel, &panel->controller[i]);
	if (panel->model->show_registers)
		panel->model->show_registers(panel, s);
}

static const struct sim_file_type sim_file_types[] = {
	{ "text", sim_glass_show_text },
	{ "shapes", sim_glass_show_shapes },
	{ "memory", sim_glass_show_memory },
	{ "codes", sim_glass_show_codes },
	{ "dots", sim_glass_show_dots },
	{ "cursor", sim_glass_show_cursor },
	{ "glyphs", sim_show_glyphs },
	{ "icons", sim_show_icons },
	{ "size", sim_show_size },
	{ "contrast", sim_show_contrast },
	{ "max_contrast", sim_show_max_contrast },
	{ "backlight", sim_show_backlight },
	{ "colour", sim_show_colour },
	{ "registers", sim_show_registers, .strangers_too = true },
	{ "violations", NULL, sim_violations_show, sim_violations_clear, .strangers_too = true },
	{ "log", NULL, sim_log_show, sim_log_clear, .strangers_too = true },
	{ "wire", NULL, sim_log_show_wire, sim_log_clear, .strangers_too = true },
	{ "history", NULL, sim_history_show, sim_history_restart },
	{ "history_shapes", NULL, sim_history_show_shapes, sim_history_restart },
};

static int sim_file_show(struct seq_file *s, void *unused)
{
	const struct sim_file *file = s->private;
	struct sim_panel *panel = file->panel;
	unsigned long flags;

	if (file->type->show_record)
		return file->type->show_record(s, panel);

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_catch_up(panel);
	file->type->show_state(s, panel);
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}

static int sim_file_open(struct inode *inode, struct file *filp)
{
	return single_open(filp, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *filp, const char __user *buf, size_t count, loff_t *pos)
{
	const struct sim_file *file = file_inode(filp)->i_private;
	int ret;

	if (!file->type->clear)
		return -EPERM;

	ret = file->type->clear(file->panel);
	if (ret)
		return ret;

	return count;
}

static const struct file_operations sim_file_fops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

struct sim_counter_file {
	struct sim_panel *panel;
	u64 *value;
};

#define SIM_COUNTER(name)	{ #name, offsetof(struct sim_counters, name) }

static const struct {
	const char *name;
	size_t offset;
} sim_counter_types[] = {
	SIM_COUNTER(instructions),
	SIM_COUNTER(data),
	SIM_COUNTER(clears),
	SIM_COUNTER(display_offs),
	SIM_COUNTER(reads),
	SIM_COUNTER(pulses),
	SIM_COUNTER(bus_bytes),
	SIM_COUNTER(bus_reads),
	SIM_COUNTER(bus_writes),
	SIM_COUNTER(transfers),
	SIM_COUNTER(clicks),
	SIM_COUNTER(backlight_changes),
	SIM_COUNTER(eeprom_writes),
	SIM_COUNTER(overruns),
	SIM_COUNTER(dropped),
	SIM_COUNTER(violations),
	SIM_COUNTER(excused),
	SIM_COUNTER(last_byte_ns),
	SIM_COUNTER(last_press_ns),
};

static int sim_counter_get(void *data, u64 *value)
{
	const struct sim_counter_file *counter = data;
	unsigned long flags;

	spin_lock_irqsave(&counter->panel->lock, flags);
	sim_panel_catch_up(counter->panel);
	*value = *counter->value;
	spin_unlock_irqrestore(&counter->panel->lock, flags);

	return 0;
}

static int sim_counter_set(void *data, u64 value)
{
	const struct sim_counter_file *counter = data;
	unsigned long flags;

	spin_lock_irqsave(&counter->panel->lock, flags);
	sim_panel_catch_up(counter->panel);
	*counter->value = value;
	spin_unlock_irqrestore(&counter->panel->lock, flags);

	return 0;
}

DEFINE_DEBUGFS_ATTRIBUTE(sim_counter_fops, sim_counter_get, sim_counter_set, "%llu\n");

struct sim_directory {
	struct sim_file files[ARRAY_SIZE(sim_file_types)];
	struct sim_counter_file counters[ARRAY_SIZE(sim_counter_types)];
};

static void sim_debugfs_remove(void *dentry)
{
	debugfs_remove_recursive(dentry);
}

int devm_sim_debugfs_add(struct sim_panel *panel)
{
	struct dentry *root, *counters;
	struct sim_directory *dir;

	dir = devm_kzalloc(panel->dev, sizeof(*dir), GFP_KERNEL);
	if (!dir)
		return -ENOMEM;

	root = debugfs_create_dir(panel->name, sim_debugfs_root);
	debugfs_create_file("fault", 0200, root, panel, &sim_fault_fops);
	debugfs_create_file("replay", 0200, root, panel, &sim_replay_fops);
	if (panel->keys)
		debugfs_create_file("keys", 0200, root, panel, &sim_keys_fops);

	for (unsigned int i = 0; i < ARRAY_SIZE(dir->files); i++) {
		const struct sim_file_type *type = &sim_file_types[i];

		if (panel->model->stranger && !type->strangers_too)
			continue;

		dir->files[i] = (struct sim_file) { type, panel };
		debugfs_create_file(type->name, type->clear ? 0644 : 0444, root, &dir->files[i],
				    &sim_file_fops);
	}

	counters = debugfs_create_dir("counters", root);
	for (unsigned int i = 0; i < ARRAY_SIZE(dir->counters); i++) {
		dir->counters[i].panel = panel;
		dir->counters[i].value = (void *)&panel->counters + sim_counter_types[i].offset;
		debugfs_create_file_unsafe(sim_counter_types[i].name, 0644, counters,
					   &dir->counters[i], &sim_counter_fops);
	}

	return devm_add_action_or_reset(panel->dev, sim_debugfs_remove, root);
}

DEFINE_SHOW_ATTRIBUTE(sim_all_violations_count);
DEFINE_SHOW_ATTRIBUTE(sim_all_violations);

void sim_debugfs_init(void)
{
	sim_debugfs_root = debugfs_create_dir(KBUILD_MODNAME, NULL);
	debugfs_create_file("violations", 0444, sim_debugfs_root, NULL,
			    &sim_all_violations_count_fops);
	debugfs_create_file("last_violations", 0444, sim_debugfs_root, NULL,
			    &sim_all_violations_fops);
}

void sim_debugfs_exit(void)
{
	debugfs_remove_recursive(sim_debugfs_root);
}
