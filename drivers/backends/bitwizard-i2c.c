// SPDX-License-Identifier: GPL-2.0
/* A BitWizard board on I2C */

#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "bitwizard.h"
#include "drivers.h"
#include "i2c-link.h"

/* The addresses that I2C does not reserve */
#define BITWIZARD_I2C_FIRST	0x08
#define BITWIZARD_I2C_LAST	0x77

/**
 * struct bitwizard_i2c - one board
 * @bw: the part that both buses share
 * @link: one for each address that the board has had; all but the first are dummy clients
 * @active: the link on which it last answered
 * @coming: the link that it moves to, at once or at its next power-up
 */
struct bitwizard_i2c {
	struct bitwizard bw;
	struct textlcd_i2c link[BITWIZARD_MAX_ADDRESSES];
	struct textlcd_i2c *active;
	struct textlcd_i2c *coming;
};

static struct bitwizard_i2c *to_bitwizard_i2c(struct bitwizard *bw)
{
	return container_of(bw, struct bitwizard_i2c, bw);
}

static int bitwizard_i2c_send(struct bitwizard_i2c *board, const u8 *message, size_t len)
{
	int ret = textlcd_i2c_write(board->active, message, len);

	if (!ret || board->coming == board->active ||
	    textlcd_i2c_write(board->coming, message, len))
		return ret;

	board->active = board->coming;
	board->bw.wire.location = board->active->location;

	return 0;
}

static void bitwizard_i2c_fit_payload(struct bitwizard_i2c *board)
{
	board->bw.max_payload = min_t(size_t, board->active->max_write - 1, BITWIZARD_MAX_PAYLOAD);
}

static int bitwizard_i2c_write(struct bitwizard *bw, u8 port, const u8 *bytes, size_t len)
{
	u8 message[1 + BITWIZARD_MAX_PAYLOAD] = { port };
	int ret;

	memcpy(message + 1, bytes, len);
	ret = bitwizard_i2c_send(to_bitwizard_i2c(bw), message, 1 + len);
	if (ret)
		bitwizard_i2c_fit_payload(to_bitwizard_i2c(bw));

	return ret;
}

/* The firmware needs a stop between the port and the read, which SMBus calls do not give. */
static int bitwizard_i2c_read(struct bitwizard *bw, u8 port, u8 *bytes, size_t len)
{
	struct bitwizard_i2c *board = to_bitwizard_i2c(bw);
	int ret;

	if (!i2c_check_functionality(board->active->client->adapter, I2C_FUNC_I2C))
		return -EOPNOTSUPP;

	ret = bitwizard_i2c_send(board, &port, 1);
	if (ret)
		return ret;

	ret = i2c_master_recv(board->active->client, (char *)bytes, len);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/* The link that has @address, or else the first free one, or NULL */
static struct textlcd_i2c *bitwizard_i2c_link(struct bitwizard_i2c *board, u8 address)
{
	unsigned int i;

	for (i = 0; i < BITWIZARD_MAX_ADDRESSES; i++)
		if (!board->link[i].client || board->link[i].client->addr == address)
			return &board->link[i];

	return NULL;
}

static int bitwizard_i2c_claim(struct bitwizard *bw, u8 address)
{
	struct bitwizard_i2c *board = to_bitwizard_i2c(bw);
	struct textlcd_i2c *link = bitwizard_i2c_link(board, address);
	struct i2c_client *client;

	if (address < BITWIZARD_I2C_FIRST || address > BITWIZARD_I2C_LAST)
		return -ERANGE;
	if (!link)
		return -ENOSPC;
	if (link->client)
		return 0;

	client = i2c_new_dummy_device(board->link[0].client->adapter, address);
	if (IS_ERR(client))
		return PTR_ERR(client);

	return textlcd_i2c_init(link, client, board->link->min_write);
}

static void bitwizard_i2c_move(struct bitwizard *bw, u8 address)
{
	struct bitwizard_i2c *board = to_bitwizard_i2c(bw);

	board->coming = bitwizard_i2c_link(board, address);
}

static const struct bitwizard_bus bitwizard_i2c_bus = {
	.write = bitwizard_i2c_write,
	.read = bitwizard_i2c_read,
	.claim = bitwizard_i2c_claim,
	.move = bitwizard_i2c_move,
	.property = "reg",
	.address_shift = 1,
};

static void bitwizard_i2c_release_addresses(void *data)
{
	struct bitwizard_i2c *board = data;
	unsigned int i;

	for (i = 1; i < BITWIZARD_MAX_ADDRESSES; i++)
		i2c_unregister_device(board->link[i].client);
}

static int bitwizard_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct bitwizard_i2c *board;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	ret = textlcd_i2c_init(board->link, client, 2);
	if (ret)
		return ret;

	ret = devm_add_action(dev, bitwizard_i2c_release_addresses, board);
	if (ret)
		return ret;

	board->active = board->link;
	board->coming = board->link;
	board->bw.bus = &bitwizard_i2c_bus;
	bitwizard_i2c_fit_payload(board);
	board->bw.wire.location = board->link->location;
	board->bw.wire.byte_ns = board->link->byte_ns;

	return devm_bitwizard_register(&board->bw, dev, client->addr);
}

static const struct of_device_id bitwizard_i2c_of_match[] = {
	{ .compatible = "bitwizard,i2c-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, bitwizard_i2c_of_match);

static const struct i2c_device_id bitwizard_i2c_ids[] = {
	{ .name = "i2c-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, bitwizard_i2c_ids);

struct i2c_driver textlcd_bitwizard_i2c_driver = {
	.driver = {
		.name = "textlcd-bitwizard",
		.of_match_table = bitwizard_i2c_of_match,
	},
	.TEXTLCD_I2C_PROBE = bitwizard_i2c_probe,
	.id_table = bitwizard_i2c_ids,
};
