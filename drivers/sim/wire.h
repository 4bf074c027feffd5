/* SPDX-License-Identifier: GPL-2.0 */
/* What joins a simulated bus to the panels that listen to it */

#ifndef TEXTLCD_SIM_WIRE_H
#define TEXTLCD_SIM_WIRE_H

#include <linux/kref.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#define SIM_MAX_LINES		64
#define SIM_CHIP_SELECTS	8
#define SIM_MUX_CHANNELS	8
#define SIM_PWM_CHANNELS	4
#define SIM_FULL_DUTY		255

struct device;
struct fwnode_handle;
struct platform_driver;
struct sim_panel;

/* The bus and its panels each hold a reference, so either may come and go. */
struct sim_wire {
	struct list_head entry;
	struct kref ref;
	struct fwnode_handle *bus;

	spinlock_t lock;	/* guards taps, levels and driven; nests outside a panel's */
	struct list_head taps;
	u64 levels;
	u64 driven;

	u8 duty[SIM_PWM_CHANNELS];	/* the share of time spent high */
	u8 connected;			/* a bit for each channel of a multiplexer */
};

struct sim_tap {
	struct list_head entry;
	struct sim_wire *wire;
	struct sim_panel *panel;
};

/* One SPI chip select period, or one I2C message */
struct sim_transfer {
	unsigned int address;	/* the chip select, or the 7-bit address */
	u32 hz;
	u8 spi_mode;
	bool read;
	bool repeated_start;
};

/* No answer. Answers are ANDed, so this has all data bits set, and a ninth to mark it. */
#define SIM_SILENT		0x1ff

struct sim_wire *devm_sim_wire_get(struct device *dev, struct fwnode_handle *bus);
int devm_sim_wire_tap(struct device *dev, struct sim_tap *tap);

void sim_wire_set_lines(struct sim_wire *wire, s64 time, u64 mask, u64 levels, u64 driven);

bool sim_wire_start(struct sim_wire *wire, const struct sim_transfer *xfer, s64 time);
int sim_wire_byte(struct sim_wire *wire, const struct sim_transfer *xfer, s64 time, u8 byte);
void sim_wire_stop(struct sim_wire *wire, s64 time);

s64 sim_clock_time(s64 start, u32 hz, unsigned int half_clocks);
void sim_sleep_until(s64 time);

extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_i2c_driver;
extern struct platform_driver sim_pwm_driver;
extern struct platform_driver sim_spi_driver;

#endif
