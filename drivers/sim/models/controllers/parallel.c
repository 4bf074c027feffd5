// SPDX-License-Identifier: GPL-2.0
/* The HD44780's parallel interface, on GPIOs or behind an expander */

#include <linux/property.h>

#include "parallel.h"

/* The least times at 3.3 V. Hitachi's E cycle is 1000 ns, but some modules need more. */
#define SIM_E_CYCLE_NS		1200
#define SIM_E_HIGH_NS		450
#define SIM_ADDRESS_SETUP_NS	60
#define SIM_ADDRESS_HOLD_NS	20
#define SIM_DATA_SETUP_NS	195
#define SIM_DATA_HOLD_NS	10

/* The execution times, which the datasheet gives for a typical oscillator */
#define SIM_TYPICAL_KHZ		270
#define SIM_SLOWEST_KHZ		190
#define SIM_EXECUTE_NS		37000
#define SIM_ADDRESS_UPDATE_NS	4000
#define SIM_HOME_NS		1520000

#define SIM_DATA_PINS		GENMASK(7, 0)
#define SIM_ADDRESS_PINS	(BIT(SIM_PIN_RS) | BIT(SIM_PIN_RW))

#define SIM_NO_NIBBLES		U32_MAX
#define SIM_AWAKE		UINT_MAX

int sim_hd44780_read_timing(struct sim_panel *panel)
{
	struct sim_timing *timing = &panel->timing;
	u32 khz = SIM_SLOWEST_KHZ, update_ns, clear_us;
	int ret;

	ret = sim_panel_read_u32(panel, "oscillator-khz", 10, 100000, &khz);
	if (ret)
		return ret;

	/* The table gives the typical address update; its footnote says 1.5 clocks. */
	if (khz >= SIM_TYPICAL_KHZ)
		update_ns = SIM_ADDRESS_UPDATE_NS * SIM_TYPICAL_KHZ / khz;
	else
		update_ns = 3 * NSEC_PER_MSEC / 2 / khz;

	timing->instruction_ns = SIM_EXECUTE_NS * SIM_TYPICAL_KHZ / khz;
	timing->data_ns = timing->instruction_ns + update_ns;
	timing->home_ns = SIM_HOME_NS * SIM_TYPICAL_KHZ / khz;

	/* Real panels have been measured at well over the datasheet's time. */
	if (!device_property_read_u32(panel->dev, "clear-time-us", &clear_us))
		timing->home_ns = clear_us * NSEC_PER_USEC;
	timing->clear_ns = timing->home_ns;
	return 0;
}

int sim_parallel_probe(struct sim_panel *panel)
{
	struct sim_parallel *bus = panel->state;

	/* The data pins have pull-ups. */
	bus->low_data = device_property_read_bool(panel->dev, "low-data-grounded") ? 0x0 : 0xf;
	panel->clear_keeps_address = device_property_read_bool(panel->dev, "clear-keeps-address");
	return sim_hd44780_read_timing(panel);
}

void sim_parallel_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_parallel *bus = panel->state;

	bus->address_changed = SIM_LONG_AGO;
	bus->data_changed = SIM_LONG_AGO;
	for (unsigned int i = 0; i < panel->controllers; i++)
		bus->enable[i] = (struct sim_enable) {
			.rose = SIM_LONG_AGO,
			.fell = SIM_LONG_AGO,
			.nibbles = SIM_NO_NIBBLES,
			/* This output applies if E is already high when power comes. */
			.output = panel->controller[i].data_register,
		};
}

/*
 * Initialising by instruction wants longer waits after its first two function
 * sets. A chip whose own reset worked does without them, so nothing is dropped.
 */
static void sim_parallel_check_wake_up(struct sim_panel *panel, struct sim_enable *enable,
				       s64 time, bool is_wake_up)
{
	static const u32 waits_ns[] = { 0, 4100 * NSEC_PER_USEC, 100 * NSEC_PER_USEC };

	if (!is_wake_up || enable->wake_ups >= ARRAY_SIZE(waits_ns)) {
		enable->wake_ups = SIM_AWAKE;
		return;
	}

	if (enable->wake_ups && time - enable->woken < waits_ns[enable->wake_ups])
		sim_misuse(panel, time, "wait after function set %u was %lld ns, not %u",
			   enable->wake_ups, time - enable->woken, waits_ns[enable->wake_ups]);
	enable->wake_ups++;
	enable->woken = time;
}

/* The pins keep this value for the whole cycle, so a busy flag needs a new pulse to clear. */
static void sim_parallel_begin_read(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				    bool is_data)
{
	struct sim_parallel *bus = panel->state;
	struct sim_enable *enable = &bus->enable[ctl->index];
	u8 byte = sim_controller_output(ctl, time, is_data);

	enable->output = !ctl->eight_bit && ctl->holds_half ? byte << 4 : byte;
	enable->early = is_data && time < ctl->busy_until;
	if (enable->early)
		sim_misuse(panel, time, "a data read came %lld ns early, while busy with %s",
			   ctl->busy_until - time, ctl->busy_with);
}

static void sim_parallel_read(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			      bool is_data)
{
	struct sim_parallel *bus = panel->state;
	struct sim_enable *enable = &bus->enable[ctl->index];

	panel->counters.reads++;
	enable->nibbles = SIM_NO_NIBBLES;
	if (!ctl->eight_bit)
		ctl->holds_half = !ctl->holds_half;
	if (is_data && !ctl->holds_half && !enable->early && time >= ctl->busy_until)
		sim_controller_end_read(panel, ctl, time);
	enable->early = false;
}

/* Returns true if the WS0010's resynchronisation took the nibble. */
static bool sim_parallel_zero_sync(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				   u32 nibbles)
{
	u8 nibble = nibbles & 0xf;

	if (!(nibbles & GENMASK(19, 0))) {
		ctl->eight_bit = true;
		ctl->holds_half = false;
		return true;
	}

	if ((nibbles & GENMASK(23, 0)) == 0x000002) {
		if (ctl->display)
			sim_misuse(panel, time, "function set 2 while the display is on");
		ctl->eight_bit = false;
		sim_controller_synced(ctl);
		return true;
	}

	return ctl->eight_bit && !nibble;
}

/* From any state, these two sequences leave the controller in 4-bit mode between bytes. */
static bool sim_parallel_ends_in_step(u16 nibbles)
{
	return nibbles == 0x3332 || nibbles == 0x8382;
}

static void sim_parallel_write(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			       bool is_data, u8 byte)
{
	struct sim_parallel *bus = panel->state;
	struct sim_enable *enable = &bus->enable[ctl->index];
	u8 nibble = byte >> 4;

	if (!sim_controller_ready(panel, ctl, time, bus->eight_lines ? byte : nibble)) {
		enable->nibbles = SIM_NO_NIBBLES;
		return;
	}

	sim_parallel_check_wake_up(panel, enable, time, !is_data && ctl->eight_bit && nibble == 3);
	enable->nibbles = is_data ? SIM_NO_NIBBLES : enable->nibbles << 4 | nibble;

	if (bus->zero_sync && !is_data &&
	    sim_parallel_zero_sync(panel, ctl, time, enable->nibbles)) {
		sim_log(panel, time, SIM_LOG_NIBBLE, nibble, ctl->index);
	} else if (ctl->eight_bit && !bus->eight_lines) {
		sim_log(panel, time, SIM_LOG_NIBBLE, nibble, ctl->index);
		sim_controller_execute(panel, ctl, time, is_data, byte);
	} else if (ctl->eight_bit) {
		sim_controller_receive(panel, ctl, time, is_data, byte);
		if (!is_data && nibble == 3)
			sim_controller_synced(ctl);
	} else if (!ctl->holds_half) {
		sim_log(panel, time, SIM_LOG_HALF, nibble, ctl->index);
		ctl->holds_half = true;
		ctl->half = nibble;
	} else {
		ctl->holds_half = false;
		sim_controller_receive(panel, ctl, time, is_data, ctl->half << 4 | nibble);
	}

	if (!bus->eight_lines && !bus->zero_sync && sim_parallel_ends_in_step(enable->nibbles))
		sim_controller_synced(ctl);
}

/* One enable pulse, with @pins as they were when it ended */
void sim_parallel_cycle(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u32 pins)
{
	struct sim_parallel *bus = panel->state;
	bool is_data = pins & BIT(SIM_PIN_RS);
	u8 byte = pins;

	if (!bus->eight_lines)
		byte = (byte & 0xf0) | bus->low_data;

	if (pins & BIT(SIM_PIN_RW))
		sim_parallel_read(panel, ctl, time, is_data);
	else
		sim_parallel_write(panel, ctl, time, is_data, byte);
}

/* A fault can change an expander's pins but not GPIOs, so only an expander is excused. */
static bool sim_parallel_excused(const struct sim_panel *panel)
{
	return panel->bus && sim_disturbed(panel);
}

static void sim_parallel_check(struct sim_panel *panel, s64 time, s64 since, u32 least_ns,
			       const char *what)
{
	if (time - since < least_ns)
		sim_violation(panel, time, sim_parallel_excused(panel), "%s was %lld ns, not %u",
			      what, time - since, least_ns);
}

static void sim_parallel_fall(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			      u32 pins)
{
	struct sim_parallel *bus = panel->state;
	struct sim_enable *enable = &bus->enable[ctl->index];

	enable->wrote = !(pins & BIT(SIM_PIN_RW));
	if (enable->saw_rise) {
		sim_parallel_check(panel, time, enable->rose, SIM_E_HIGH_NS, "E high");
		if (enable->wrote)
			sim_parallel_check(panel, time, bus->data_changed, SIM_DATA_SETUP_NS,
					   "data set-up");
		enable->fell = time;
		enable->saw_rise = false;
	}

	panel->counters.pulses++;
	if (ctl->index != panel->faults.controller || !sim_panel_loses_pulse(panel))
		sim_parallel_cycle(panel, ctl, time, pins);
}

static void sim_parallel_rise(struct sim_panel *panel, struct sim_enable *enable, s64 time)
{
	struct sim_parallel *bus = panel->state;

	sim_parallel_check(panel, time, bus->address_changed, SIM_ADDRESS_SETUP_NS,
			   "RS and R/W set-up");
	sim_parallel_check(panel, time, enable->rose, SIM_E_CYCLE_NS, "E cycle");
	enable->rose = time;
	enable->saw_rise = true;
}

static void sim_parallel_check_holds(struct sim_panel *panel, struct sim_enable *enable,
				     s64 time, u32 changed)
{
	if (changed & SIM_ADDRESS_PINS) {
		if (enable->saw_rise)
			sim_violation(panel, time, sim_parallel_excused(panel),
				      "RS or R/W changed while E was high");
		sim_parallel_check(panel, time, enable->fell, SIM_ADDRESS_HOLD_NS,
				   "RS and R/W hold");
	}

	if ((changed & SIM_DATA_PINS) && enable->wrote)
		sim_parallel_check(panel, time, enable->fell, SIM_DATA_HOLD_NS, "data hold");
}

/* Of edges that come together, E falls first and rises last, which is the worst case. */
void sim_parallel_pins(struct sim_panel *panel, s64 time, u32 old, u32 pins)
{
	struct sim_parallel *bus = panel->state;
	u32 changed = old ^ pins;

	for (unsigned int i = 0; i < panel->controllers; i++) {
		if (changed & old & BIT(SIM_PIN_E + i))
			sim_parallel_fall(panel, &panel->controller[i], time, old);
		if (!(old & BIT(SIM_PIN_E + i)))
			bus->enable[i].saw_rise = false;
		sim_parallel_check_holds(panel, &bus->enable[i], time, changed);
	}

	if (changed & SIM_ADDRESS_PINS)
		bus->address_changed = time;
	if (changed & SIM_DATA_PINS)
		bus->data_changed = time;

	for (unsigned int i = 0; i < panel->controllers; i++) {
		u32 reading = BIT(SIM_PIN_RW) | BIT(SIM_PIN_E + i);

		if (changed & pins & BIT(SIM_PIN_E + i))
			sim_parallel_rise(panel, &bus->enable[i], time);
		if ((changed & reading) && (pins & reading) == reading)
			sim_parallel_begin_read(panel, &panel->controller[i], time,
						pins & BIT(SIM_PIN_RS));
	}
}
