// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: cp2112 i2c-N
 *
 * Plays a CP2112 USB adapter through /dev/uhid, for the kernel's own driver. Its
 * I2C side is the bus i2c-N. It is unplugged when the program ends.
 */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/uhid.h>
#include <sys/ioctl.h>

#include "util.h"

#define VENDOR		0x10c4
#define PRODUCT		0xea90
#define REPORT_SIZE	64
#define MAX_DATA	61
/* A full-speed USB device is polled once in each frame. */
#define FRAME_NS	MS

/* The numbers of the reports */
enum {
	GPIO_CONFIG = 0x02, GPIO_GET, GPIO_SET, VERSION, SMBUS_CONFIG,
	READ_REQUEST = 0x10, WRITE_READ_REQUEST, READ_FORCE_SEND, READ_RESPONSE, WRITE_REQUEST,
	STATUS_REQUEST, STATUS_RESPONSE,
	LOCK_BYTE = 0x20,
};

enum { COMPLETE = 2, FAILED };
enum { NOT_ACKNOWLEDGED = 0, WRITE_INCOMPLETE = 4, SUCCEEDED };

static int uhid, bus;

/* The outcome of the last transfer */
static int failure;
static uint8_t received[MAX_DATA], received_count;

static void send_event(const struct uhid_event *event)
{
	if (write(uhid, event, sizeof(*event)) < 0)
		err(2, "/dev/uhid");
}

static void create(const char *bus_name)
{
	/* A vendor's collection with two input reports of 63 bytes */
	static const uint8_t descriptor[] = {
		0x06, 0x00, 0xff, 0x09, 0x01, 0xa1, 0x01, 0x15, 0x00, 0x26, 0xff, 0x00,
		0x75, 0x08, 0x95, REPORT_SIZE - 1,
		0x85, READ_RESPONSE, 0x09, 0x01, 0x81, 0x02,
		0x85, STATUS_RESPONSE, 0x09, 0x01, 0x81, 0x02,
		0xc0,
	};
	struct uhid_event event = {
		.type = UHID_CREATE2,
		.u.create2 = {
			.name = "CP2112", .bus = BUS_USB, .vendor = VENDOR, .product = PRODUCT,
			.rd_size = sizeof(descriptor),
		},
	};

	snprintf((char *)event.u.create2.uniq, sizeof(event.u.create2.uniq), "%s", bus_name);
	memcpy(event.u.create2.rd_data, descriptor, sizeof(descriptor));
	send_event(&event);
}

static void get_feature(const struct uhid_get_report_req *request)
{
	static const uint8_t features[][15] = {
		/* The size, then the report */
		{ 5, GPIO_CONFIG },
		{ 2, GPIO_GET, 0xff },
		{ 3, VERSION, 0x0c, 0x02 },
		{ 14, SMBUS_CONFIG, 0x00, 0x01, 0x86, 0xa0, 0x02 },
		{ 2, LOCK_BYTE },
	};
	struct uhid_event event = { .type = UHID_GET_REPORT_REPLY };
	struct uhid_get_report_reply_req *reply = &event.u.get_report_reply;

	reply->id = request->id;
	reply->err = EIO;
	for (size_t i = 0; i < COUNT(features); i++) {
		if (features[i][1] != request->rnum)
			continue;
		reply->err = 0;
		reply->size = features[i][0];
		memcpy(reply->data, &features[i][1], features[i][0]);
	}
	send_event(&event);
}

static void set_feature(const struct uhid_set_report_req *request)
{
	struct uhid_event event = { .type = UHID_SET_REPORT_REPLY };

	event.u.set_report_reply.id = request->id;
	send_event(&event);
}

static void transfer(uint8_t address_byte, uint8_t *out, uint8_t out_count, unsigned int in_count)
{
	struct i2c_msg messages[] = {
		{ .addr = address_byte >> 1, .len = out_count, .buf = out },
		{ .addr = address_byte >> 1, .flags = I2C_M_RD, .len = in_count, .buf = received },
	};
	struct i2c_rdwr_ioctl_data call = { messages + !out_count, !!out_count + !!in_count };

	if (out_count > MAX_DATA || in_count > MAX_DATA)
		errx(2, "the data does not fit in one report");

	failure = ioctl(bus, I2C_RDWR, &call) < 0 ? errno : 0;
	received_count = failure ? 0 : in_count;
}

static void answer(uint8_t *request)
{
	struct uhid_event event = { .type = UHID_INPUT2, .u.input2.size = REPORT_SIZE };
	uint8_t *response = event.u.input2.data;

	sleep_for(FRAME_NS - now() % FRAME_NS);

	switch (request[0]) {
	case WRITE_REQUEST:
		transfer(request[1], request + 3, request[2], 0);
		return;
	case READ_REQUEST:
		transfer(request[1], NULL, 0, request[2] << 8 | request[3]);
		return;
	case WRITE_READ_REQUEST:
		transfer(request[1], request + 5, request[4], request[2] << 8 | request[3]);
		return;
	case STATUS_REQUEST:
		response[0] = STATUS_RESPONSE;
		response[1] = failure ? FAILED : COMPLETE;
		response[2] = !failure ? SUCCEEDED :
			      failure == ENXIO ? NOT_ACKNOWLEDGED : WRITE_INCOMPLETE;
		response[6] = received_count;
		break;
	case READ_FORCE_SEND:
		response[0] = READ_RESPONSE;
		response[1] = COMPLETE;
		response[2] = received_count;
		memcpy(response + 3, received, received_count);
		break;
	default:
		return;
	}
	send_event(&event);
}

int main(int argc, char **argv)
{
	struct uhid_event event;

	if (argc != 2)
		errx(2, "usage: cp2112 i2c-N");

	bus = must_open("/dev", argv[1], O_RDWR);
	uhid = must_open("/dev", "uhid", O_RDWR);
	create(argv[1]);

	while (read(uhid, &event, sizeof(event)) > 0) {
		if (event.type == UHID_GET_REPORT)
			get_feature(&event.u.get_report);
		else if (event.type == UHID_SET_REPORT)
			set_feature(&event.u.set_report);
		else if (event.type == UHID_OUTPUT)
			answer(event.u.output.data);
	}
	err(2, "/dev/uhid");
}
