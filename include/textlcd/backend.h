/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the core and a backend, which carries its bytes to the
 * controller and offers any extras, such as contrast or a backlight.
 */

#ifndef TEXTLCD_BACKEND_H
#define TEXTLCD_BACKEND_H

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include <textlcd/compat.h>
#include <textlcd/controller.h>

/* The longest run that &textlcd_backend.data is given */
#define TEXTLCD_MAX_RUN		128
/* The most displays that one device may register */
#define TEXTLCD_MAX_PER_NODE	16
/* The most keys on a board */
#define TEXTLCD_MAX_KEYS	8

enum { TEXTLCD_RED, TEXTLCD_GREEN, TEXTLCD_BLUE, TEXTLCD_CHANNELS };

/* A key: @bit is its bit in the result of read_keys(), and @code is its default key code. */
struct textlcd_key {
	u8 bit;
	u16 code;
};

struct textlcd;
struct textlcd_wire;

/**
 * struct textlcd_backend - a backend's operations
 * @instruction: Send an instruction, which keeps the controller busy for busy_ns.
 * @data: Send a run of data.
 * @nibble: One enable pulse with D4-D7 alone. Parallel buses only.
 * @finish: Send whatever the three above have held back.
 * @reset: Reset the hardware before the init sequence.
 * @recover: Bring the wire to rest from any state. It comes before the init
 *	sequence, before a repair, and after a failed transfer.
 * @stop: Lower every line, which would otherwise feed a panel whose supply is off.
 * @release: Leave the hardware as other software expects it, at unbind and shutdown.
 * @commit: Send the settings that the backend's own sysfs files have queued.
 * @set_backlight: Apply &textlcd_wire.brightness, or &textlcd_wire.colour.
 * @set_contrast: Called in every update, with a contrast that a user asked for
 *	or else a default. Send it if it differs.
 * @get_contrast: The hardware's own contrast as of @recover, with no bus traffic.
 * @read_keys: Return a bit for each key that is down.
 *
 * Only @instruction and @data are required. All may sleep. They are called one
 * at a time, except that @get_contrast and @read_keys may run at any moment.
 * After a negative error from any other, the core calls @recover and sends
 * everything again. -EMSGSIZE says that the bus may have refused a transfer for its
 * length, which does not count as a fault of the panel.
 */
struct textlcd_backend {
	int (*instruction)(struct textlcd_wire *wire, u8 byte, u32 busy_ns);
	int (*data)(struct textlcd_wire *wire, const u8 *bytes, size_t len);
	int (*nibble)(struct textlcd_wire *wire, bool rs, u8 nibble, u32 busy_ns);
	int (*finish)(struct textlcd_wire *wire);
	int (*reset)(struct textlcd_wire *wire);
	int (*recover)(struct textlcd_wire *wire);
	void (*stop)(struct textlcd_wire *wire);
	void (*release)(struct textlcd_wire *wire);
	int (*commit)(struct textlcd_wire *wire);
	int (*set_backlight)(struct textlcd_wire *wire);
	int (*set_contrast)(struct textlcd_wire *wire, unsigned int contrast, bool asked);
	int (*get_contrast)(struct textlcd_wire *wire);
	int (*read_keys)(struct textlcd_wire *wire);
};

/**
 * struct textlcd_wire - one display's wire, embedded in the backend's state
 * @dev: the device that was probed
 * @backend: the operations
 * @controller: the kind of controller that the wire leads to
 * @group: the backend's own sysfs files, or NULL
 * @location: where on a bus the panel is, for the log, or NULL
 * @index: which of several displays on @dev this is
 * @bus_width: 4 or 8 on a parallel bus, 0 on a serial one
 * @two_chips: two controllers share the glass
 * @data_follows: data must come before the &textlcd_backend.finish that follows its instruction
 * @byte_ns: time that a byte takes on the wire
 * @seek_ns: time that the wire loses when an instruction breaks a run of data
 * @max_brightness: for &textlcd_backend.set_backlight; 0 means on or off
 * @max_colour: the largest level of a colour backlight's channels, or 0 if it has no colour
 * @keys: the board's keys, in the order of linux,keycodes
 * @key_count: entries in @keys
 * @max_contrast: for &textlcd_backend.set_contrast
 * @contrast_ready: set by the backend; the core holds a new contrast back until then
 * @lost_power: set by &textlcd_backend.recover if it finds that the board has lost power
 * @timing: set by the core: the controller's busy times, with the node's overrides
 * @chip_mask: set by the core: a bit for each controller that the next bytes are for
 * @brightness: set by the core: the level that the backlight should have
 * @colour: set by the core: the level of each colour channel; all 0 while it is off
 * @ready: private: when the controller stops being busy
 * @lcd: private: the core's state
 */
struct textlcd_wire {
	struct device *dev;
	const struct textlcd_backend *backend;
	const struct textlcd_controller *controller;
	const struct attribute_group *group;
	const char *location;
	unsigned int index;
	unsigned int bus_width;
	bool two_chips;
	bool data_follows;
	u32 byte_ns;
	u32 seek_ns;
	unsigned int max_brightness;
	unsigned int max_colour;
	const struct textlcd_key *keys;
	unsigned int key_count;
	unsigned int max_contrast;
	ktime_t contrast_ready;
	bool lost_power;

	struct textlcd_timing timing;
	unsigned long chip_mask;
	unsigned int brightness;
	u8 colour[TEXTLCD_CHANNELS];

	ktime_t ready;
	struct textlcd *lcd;
};

/* The core calls these two, which are in drivers/backends/drivers.c. */
int textlcd_drivers_register(void);
void textlcd_drivers_unregister(void);
bool textlcd_drivers_match_i2c(const char *compatible);

/* Call it last in probe: the operations can run before it returns. */
int devm_textlcd_register(struct textlcd_wire *wire);

/* These leave the result alone if the property is absent, and log what is wrong with a bad one. */
int textlcd_read_property(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int textlcd_read_text(struct device *dev, const char *name, const char **text);
/* Returns the number of cells, or 0 if the property is absent. */
int textlcd_read_cells(struct device *dev, const char *name, u32 *cells, unsigned int max_count);
int textlcd_count_cells(struct device *dev, const char *name);

void textlcd_sleep_until(ktime_t deadline);

/* The controller is busy from now. The caller is free to prepare the next byte meanwhile. */
static inline void textlcd_busy_for(struct textlcd_wire *wire, u32 ns)
{
	wire->ready = ktime_add_ns(ktime_get(), ns);
}

/* Wait until a byte that takes @lead_ns to arrive will find the controller ready. */
static inline void textlcd_wait_ready(struct textlcd_wire *wire, u32 lead_ns)
{
	textlcd_sleep_until(ktime_sub_ns(wire->ready, lead_ns));
}

/*
 * Returns false if no cell is at @address, or if the device tree gave the rows a map of
 * their own.
 */
bool textlcd_locate(struct textlcd_wire *wire, u8 address, unsigned int *row, unsigned int *column);

/* A backend's own sysfs files use the following. */
struct textlcd_wire *textlcd_wire_of(struct device *class_dev);
int textlcd_wire_sync(struct textlcd_wire *wire);
int textlcd_wire_wait_started(struct textlcd_wire *wire);
int textlcd_wire_encode(struct textlcd_wire *wire, const char *text, size_t len,
			u8 *codes, size_t max_codes);

#endif
