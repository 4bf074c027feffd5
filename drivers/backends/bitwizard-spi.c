// SPDX-License-Identifier: GPL-2.0
/* BitWizard boards on SPI, where the first byte picks one of those that share the chip select */

#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "bitwizard.h"
#include "drivers.h"

#define BITWIZARD_SPI_DEFAULT_ADDRESS	0x82
#define BITWIZARD_SPI_READ		BIT(0)

/* The least time from one byte to the next. A slow enough clock meets it without gaps. */
#define BITWIZARD_SPI_BYTE_US		20
#define BITWIZARD_SPI_MAX_HZ		(BITS_PER_BYTE * USEC_PER_SEC / BITWIZARD_SPI_BYTE_US)
/* Replies are known to be right at this clock. A wrong buffer level would only cost time. */
#define BITWIZARD_SPI_READ_HZ		50000
#define BITWIZARD_SPI_LEVEL_HZ		100000

/**
 * struct bitwizard_spi - one board
 * @bw: the part that both buses share
 * @spi: the chip select
 * @taken: bit for each address that a board on it has or is moving to
 * @address: the 8-bit write addresses that it may be at, the newest last
 * @addresses: how many; more than one until a read has found it at the newest
 * @claimed: an address that is reserved for it and has not been sent, or 0
 * @tx: the transmit buffer, allocated separately so that it is safe for DMA
 * @rx: the receive buffer, allocated in the same way
 */
struct bitwizard_spi {
	struct bitwizard bw;
	struct spi_device *spi;
	unsigned long *taken;
	u8 address[BITWIZARD_MAX_ADDRESSES];
	unsigned int addresses;
	u8 claimed;
	u8 *tx;
	u8 *rx;
};

static struct bitwizard_spi *to_bitwizard_spi(struct bitwizard *bw)
{
	return container_of(bw, struct bitwizard_spi, bw);
}

static int bitwizard_spi_write_to(struct bitwizard_spi *board, u8 address, u8 port,
				  const u8 *bytes, size_t len)
{
	ktime_t began = ktime_get();
	int ret;

	board->tx[0] = address;
	board->tx[1] = port;
	memcpy(board->tx + BITWIZARD_HEADER, bytes, len);

	ret = spi_write(board->spi, board->tx, BITWIZARD_HEADER + len);
	if (!ret && ktime_us_delta(ktime_get(), began) < (s64)len * BITWIZARD_SPI_BYTE_US)
		dev_warn_once(&board->spi->dev,
			      "the SPI controller ignores the clock rate, so the board will lose bytes\n");

	return ret;
}

static int bitwizard_spi_read_from(struct bitwizard_spi *board, u8 address, u8 port,
				   u8 *bytes, size_t len)
{
	u32 hz = port == BITWIZARD_READ_LEVEL ? BITWIZARD_SPI_LEVEL_HZ : BITWIZARD_SPI_READ_HZ;
	struct spi_transfer transfer = {
		.tx_buf = memset(board->tx, 0, BITWIZARD_BUFFER),
		.rx_buf = board->rx,
		.len = BITWIZARD_HEADER + len,
		.speed_hz = min(max(hz, board->spi->controller->min_speed_hz),
				board->spi->max_speed_hz),
	};
	int ret;

	if (board->spi->controller->flags & (SPI_CONTROLLER_NO_RX | SPI_CONTROLLER_HALF_DUPLEX))
		return -EOPNOTSUPP;

	board->tx[0] = address | BITWIZARD_SPI_READ;
	board->tx[1] = port;
	ret = spi_sync_transfer(board->spi, &transfer, 1);
	memcpy(bytes, board->rx + BITWIZARD_HEADER, len);

	return ret;
}

/*
 * SPI has no acknowledgment, so while the address is in doubt every write goes to each
 * possible address.
 */
static int bitwizard_spi_write(struct bitwizard *bw, u8 port, const u8 *bytes, size_t len)
{
	struct bitwizard_spi *board = to_bitwizard_spi(bw);
	unsigned int i = board->addresses;
	int ret = 0;

	if (port == BITWIZARD_ADDRESS) {
		u8 *target = memchr(board->address, bytes[0], board->addresses);

		if (target)
			swap(*target, board->address[i - 1]);
	}

	/*
	 * The newest address goes first, so that a board that moves at once does not hear
	 * the move twice.
	 */
	while (i-- && !ret)
		ret = bitwizard_spi_write_to(board, board->address[i], port, bytes, len);

	return ret;
}

static bool bitwizard_spi_answers(struct bitwizard_spi *board, u8 address)
{
	u8 ident;

	return !bitwizard_spi_read_from(board, address, BITWIZARD_READ_IDENT, &ident, 1) &&
	       bitwizard_is_ident(&ident);
}

/* Returns the address at which the board answers, or else the oldest. */
static u8 bitwizard_spi_find(struct bitwizard_spi *board)
{
	unsigned int found = board->addresses - 1, i;

	while (found && !bitwizard_spi_answers(board, board->address[found]))
		found--;

	/* A board never returns to an older address, so those are released. */
	for (i = 0; i < found; i++)
		clear_bit(board->address[i], board->taken);
	board->addresses -= found;
	memmove(board->address, board->address + found, board->addresses);

	return board->address[0];
}

static int bitwizard_spi_read(struct bitwizard *bw, u8 port, u8 *bytes, size_t len)
{
	struct bitwizard_spi *board = to_bitwizard_spi(bw);

	return bitwizard_spi_read_from(board, bitwizard_spi_find(board), port, bytes, len);
}

static bool bitwizard_spi_address_valid(u32 address)
{
	return address && address <= BITWIZARD_MAX_VALUE && !(address & BITWIZARD_SPI_READ);
}

static int bitwizard_spi_claim(struct bitwizard *bw, u8 address)
{
	struct bitwizard_spi *board = to_bitwizard_spi(bw);

	if (!bitwizard_spi_address_valid(address))
		return -EINVAL;
	if (address == board->claimed || memchr(board->address, address, board->addresses))
		return 0;
	if (board->addresses == BITWIZARD_MAX_ADDRESSES)
		return -ENOSPC;
	if (test_and_set_bit(address, board->taken))
		return -EBUSY;

	if (board->claimed)
		clear_bit(board->claimed, board->taken);
	board->claimed = address;

	return 0;
}

static void bitwizard_spi_move(struct bitwizard *bw, u8 address)
{
	struct bitwizard_spi *board = to_bitwizard_spi(bw);

	if (board->address[board->addresses - 1] != address)
		board->address[board->addresses++] = address;

	if (board->claimed == address)
		board->claimed = 0;
	bitwizard_spi_find(board);
}

static const struct bitwizard_bus bitwizard_spi_bus = {
	.write = bitwizard_spi_write,
	.read = bitwizard_spi_read,
	.claim = bitwizard_spi_claim,
	.move = bitwizard_spi_move,
	.property = "bitwizard,address",
};

static int bitwizard_spi_add_board(struct spi_device *spi, unsigned long *taken,
				   unsigned int index, u8 address)
{
	struct device *dev = &spi->dev;
	struct bitwizard_spi *board;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->tx = devm_kmalloc(dev, BITWIZARD_BUFFER, GFP_KERNEL);
	board->rx = devm_kzalloc(dev, BITWIZARD_BUFFER, GFP_KERNEL);
	if (!board->tx || !board->rx)
		return -ENOMEM;

	board->spi = spi;
	board->taken = taken;
	board->address[board->addresses++] = address;
	board->bw.bus = &bitwizard_spi_bus;
	board->bw.max_payload = BITWIZARD_MAX_PAYLOAD;
	board->bw.wire.index = index;
	board->bw.wire.byte_ns = NSEC_PER_SEC / spi->max_speed_hz * BITS_PER_BYTE;

	return devm_bitwizard_register(&board->bw, dev, address);
}

static int bitwizard_spi_probe(struct spi_device *spi)
{
	u32 address[TEXTLCD_MAX_PER_NODE] = { BITWIZARD_SPI_DEFAULT_ADDRESS };
	struct device *dev = &spi->dev;
	unsigned long *taken;
	int count, i, ret;

	taken = devm_bitmap_zalloc(dev, U8_MAX + 1, GFP_KERNEL);
	if (!taken)
		return -ENOMEM;

	count = textlcd_read_cells(dev, "bitwizard,address", address, ARRAY_SIZE(address)) ?: 1;
	if (count < 0)
		return count;

	for (i = 0; i < count; i++)
		if (!bitwizard_spi_address_valid(address[i]) || test_and_set_bit(address[i], taken))
			return dev_err_probe(dev, -EINVAL,
					     "bitwizard,address 0x%02x is odd, repeated, or not 0x02 to 0xfe\n",
					     address[i]);

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)BITWIZARD_SPI_MAX_HZ);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the SPI clock\n");

	for (i = 0; i < count && !ret; i++)
		ret = bitwizard_spi_add_board(spi, taken, i, address[i]);

	return ret;
}

static const struct of_device_id bitwizard_spi_of_match[] = {
	{ .compatible = "bitwizard,spi-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, bitwizard_spi_of_match);

static const struct spi_device_id bitwizard_spi_ids[] = {
	{ .name = "spi-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(spi, bitwizard_spi_ids);

struct spi_driver textlcd_bitwizard_spi_driver = {
	.driver = {
		.name = "textlcd-bitwizard",
		.of_match_table = bitwizard_spi_of_match,
	},
	.probe = bitwizard_spi_probe,
	.id_table = bitwizard_spi_ids,
};
