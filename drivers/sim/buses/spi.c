// SPDX-License-Identifier: GPL-2.0
/* The simulated SPI controller */

#include <linux/bitrev.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../wire.h"

#define SIM_SPI_MAX_HZ		50000000
#define SIM_SPI_POLL_NS		(30 * NSEC_PER_USEC)

/**
 * struct sim_spi - one controller
 * @wire: its bus
 * @fixed_hz: the rate that it runs at whatever it is asked, or 0
 * @idle_miso: what it reads when nothing answers
 * @late_idle: the clock moves to a mode's idle level only after chip select has fallen
 * @clock_high: the clock's level between transfers
 * @slipped: the panels have seen one rising edge too many since chip select fell
 * @last_bit: the level that was left on MOSI
 */
struct sim_spi {
	struct sim_wire *wire;
	u32 fixed_hz;
	u8 idle_miso;
	bool late_idle;
	bool clock_high;
	bool slipped;
	bool last_bit;
};

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	struct sim_spi *bus = spi_controller_get_devdata(spi->controller);
	struct sim_transfer xfer = { .address = spi_get_chipselect(spi, 0) };

	bus->slipped = false;

	if (level)
		sim_wire_stop(bus->wire, ktime_get_ns());
	else
		sim_wire_start(bus->wire, &xfer, ktime_get_ns());
}

/* The panels shift the most significant bit first. */
static u8 sim_spi_order(const struct spi_device *spi, u8 byte)
{
	return spi->mode & SPI_LSB_FIRST ? bitrev8(byte) : byte;
}

/* Returns the byte that the panels take, all of which read MOSI on a rising edge. */
static u8 sim_spi_shift_out(struct sim_spi *bus, u8 byte)
{
	u8 taken = bus->slipped ? bus->last_bit << 7 | byte >> 1 : byte;

	bus->last_bit = byte & 1;

	return taken;
}

/* A Raspberry Pi's driver polls for a short transfer, and so leaves almost no gap after it. */
static void sim_spi_wait(s64 start, s64 end)
{
	if (end - start > SIM_SPI_POLL_NS)
		sim_sleep_until(end);
	while (ktime_get_ns() < end)
		cpu_relax();
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct sim_spi *bus = spi_controller_get_devdata(host);
	const struct sim_transfer xfer = {
		.address = spi_get_chipselect(spi, 0),
		.hz = bus->fixed_hz ?: transfer->speed_hz,
		.spi_mode = spi->mode & SPI_MODE_X_MASK,
	};
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	s64 start = ktime_get_ns();
	unsigned int i;
	int ret = 0;

	if (bus->late_idle && !bus->clock_high && (spi->mode & SPI_CPOL))
		bus->slipped = true;
	bus->clock_high = spi->mode & SPI_CPOL;

	for (i = 0; i < transfer->len && ret >= 0; i++) {
		/* A byte is complete in the middle of its eighth clock. */
		s64 time = sim_clock_time(start, xfer.hz, 16 * i + 15);
		u8 byte = sim_spi_shift_out(bus, tx ? sim_spi_order(spi, tx[i]) : 0);

		ret = sim_wire_byte(bus->wire, &xfer, time, byte);
		if (rx && ret >= 0)
			rx[i] = ret == SIM_SILENT ? bus->idle_miso : sim_spi_order(spi, ret);
	}

	transfer->effective_speed_hz = xfer.hz;
	sim_spi_wait(start, sim_clock_time(start, xfer.hz, 16 * i));
	return min(ret, 0);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *bus;

	host = devm_spi_alloc_host(dev, sizeof(*bus));
	if (!host)
		return -ENOMEM;

	bus = spi_controller_get_devdata(host);
	device_property_read_u32(dev, "fixed-frequency", &bus->fixed_hz);
	bus->idle_miso = device_property_read_bool(dev, "miso-low") ? 0x00 : 0xff;
	bus->late_idle = device_property_read_bool(dev, "late-idle-level");
	bus->wire = devm_sim_wire_get(dev, dev_fwnode(dev));
	if (!bus->wire)
		return -ENOMEM;

	device_set_node(&host->dev, dev_fwnode(dev));
	host->num_chipselect = SIM_CHIP_SELECTS;
	host->mode_bits = SPI_MODE_X_MASK | SPI_LSB_FIRST;
	if (device_property_read_bool(dev, "no-cpha"))
		host->mode_bits &= ~SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer_one;

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "textlcd,sim-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_spi_of_match);

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "textlcd-sim-spi",
		.of_match_table = sim_spi_of_match,
	},
	.probe = sim_spi_probe,
};
