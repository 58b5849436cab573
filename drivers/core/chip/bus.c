// SPDX-License-Identifier: GPL-2.0-only
/* Commands and data on the SPI bus, in either wiring, to any set of chips. */

#include <linux/crc-itu-t.h>
#include <linux/gpio/consumer.h>
#include <linux/sizes.h>

#include "bus.h"

/* Other devices get the bus after each message. With the devres header this is 16 KiB. */
#define EPD_CHUNK	(SZ_16K - SZ_512)
#define EPD_MIN_HZ	10000

static void epd_bus_check(struct epd_bus *bus, int ret)
{
	if (ret)
		epd_fail(bus->epd, ret,
			 "SPI transfer failed (error %d); check the SPI controller and its clock",
			 ret);
}

static void epd_bus_set_selects(struct epd_bus *bus, unsigned long chips, int value)
{
	unsigned int i;

	for_each_set_bit(i, &chips, EPD_MAX_TILES)
		gpiod_set_value_cansleep(bus->select[i], value);
}

static void epd_bus_run(struct epd_bus *bus, struct spi_transfer *xfer, u32 max_hz)
{
	struct spi_message msg;

	if (bus->epd->error)
		return;

	xfer->speed_hz = min(bus->spi->max_speed_hz, max_hz);
	spi_message_init_with_transfers(&msg, xfer, 1);
	epd_bus_check(bus, spi_sync_locked(bus->spi, &msg));
}

/*
 * No SPI controller of a Raspberry Pi lowers several selects at once, so all
 * but one are ours to drive. While they are low, no other device may use the bus.
 *
 * SPI_NO_CS keeps the remaining one high. A transfer's cs_off would too, but the
 * Pi 5's controller does not clock unless it believes some device to be selected.
 */
static void epd_bus_begin(struct epd_bus *bus)
{
	struct spi_transfer empty = { };

	spi_bus_lock(bus->spi->controller);
	if (!(bus->chips & ~bus->own))
		return;

	/* The lock only stops new messages. Send an empty one to wait for those already queued. */
	bus->spi->mode |= SPI_NO_CS;
	epd_bus_run(bus, &empty, bus->epd->panel.controller->write_hz);
	if (bus->chips & bus->own)
		bus->spi->mode &= ~SPI_NO_CS;
	if (!bus->epd->error)
		epd_bus_set_selects(bus, bus->chips, 1);
}

static void epd_bus_end(struct epd_bus *bus)
{
	epd_bus_set_selects(bus, bus->chips, 0);
	if (bus->chips & ~bus->own)
		bus->spi->mode &= ~SPI_NO_CS;
	spi_bus_unlock(bus->spi->controller);
}

void epd_bus_set_dc(struct epd_bus *bus, bool data)
{
	unsigned int i;

	for (i = 0; bus->dc && i < bus->dc->ndescs; i++)
		gpiod_set_value_cansleep(bus->dc->desc[i], data);
}

/* Up to seven bits are left over at the end; the chip drops them when its select rises. */
static size_t epd_pack_words(u8 *dst, const u8 *src, size_t len, bool data)
{
	unsigned int bits = 0, pending = 0;
	u8 *out = dst;

	while (len--) {
		pending = pending << 9 | data << 8 | *src++;
		for (bits += 9; bits >= 8; bits -= 8)
			*out++ = pending >> (bits - 8);
	}
	if (bits)
		*out++ = pending << (8 - bits);

	return out - dst;
}

/* Send @len of &epd_bus.bytes. With @hold, the select stays low afterwards. */
static void epd_bus_write(struct epd_bus *bus, size_t len, bool data, bool hold)
{
	struct spi_transfer xfer = {
		.tx_buf = bus->dc ? bus->bytes : bus->words,
		.len = len,
		.bits_per_word = bus->words9 ? 9 : 8,
		.cs_change = hold,
	};
	size_t i;

	if (bus->dc) {
		epd_bus_set_dc(bus, data);
	} else if (bus->words9) {
		for (i = 0; i < len; i++)
			((u16 *)bus->words)[i] = data << 8 | bus->bytes[i];
		xfer.len = len * sizeof(u16);
	} else {
		xfer.len = epd_pack_words(bus->words, bus->bytes, len, data);
	}

	if (bus->sums)
		bus->crc = crc_itu_t(bus->crc, bus->bytes, len);

	epd_bus_run(bus, &xfer, bus->epd->panel.controller->write_hz);
}

/* How many bytes fit in one message. */
static size_t epd_bus_room(struct epd_bus *bus)
{
	size_t max = min_t(size_t, spi_max_transfer_size(bus->spi), 2 * EPD_CHUNK);

	if (bus->epd->panel.controller->framing == EPD_SELECT_EACH_BYTE)
		return 1;

	if (bus->words9)
		max /= 2;
	else if (!bus->dc && bus->epd->panel.controller->framing != EPD_SELECT_BY_FAMILY)
		max = max / 9 * 8;

	return clamp_t(size_t, max, 1, EPD_CHUNK);
}

/* A message that was not sent, or failed before its first transfer, has left a held select low. */
static void epd_bus_let_go(struct epd_bus *bus)
{
	struct spi_transfer empty = { };
	struct spi_message msg;

	spi_message_init_with_transfers(&msg, &empty, 1);
	spi_sync_locked(bus->spi, &msg);
}

/* Send one message. With @hold, the bus stays locked and the selects low for another. */
static void epd_bus_message(struct epd_bus *bus, size_t len, bool data, bool hold)
{
	bool was_held = bus->held;

	if (!was_held && bus->epd->error)
		return;

	if (!was_held)
		epd_bus_begin(bus);
	epd_bus_write(bus, len, data, hold);
	bus->held = hold;
	if (hold)
		return;

	if (was_held && bus->epd->error)
		epd_bus_let_go(bus);
	epd_bus_end(bus);
}

/* With @hold, data must follow, and the selects stay low until epd_bus_flush(). */
void epd_bus_command(struct epd_bus *bus, unsigned long chips, u8 cmd, bool hold)
{
	bus->chips = chips;
	bus->room = epd_bus_room(bus);
	bus->bytes[0] = cmd;
	epd_bus_message(bus, 1, false, hold);
}

/* Add data to the last command. A NULL @src stands for zeros. */
void epd_bus_queue(struct epd_bus *bus, const u8 *src, size_t len, bool invert)
{
	size_t done, part, i;

	for (done = 0; done < len && !bus->epd->error; done += part) {
		u8 *dst;

		/* A full buffer goes only when more data follow, so the flush always has some. */
		if (bus->queued == bus->room) {
			epd_bus_message(bus, bus->queued, true, bus->held);
			bus->queued = 0;
		}

		dst = bus->bytes + bus->queued;
		part = min(len - done, bus->room - bus->queued);
		if (src)
			memcpy(dst, src + done, part);
		else
			memset(dst, 0, part);
		for (i = 0; invert && i < part; i++)
			dst[i] ^= 0xff;
		bus->queued += part;
	}
}

/* Send the data that are left, and let go of the bus. */
void epd_bus_flush(struct epd_bus *bus)
{
	if (bus->queued || bus->held)
		epd_bus_message(bus, bus->queued, true, false);
	bus->queued = 0;
}

/* The chips have been reset. */
void epd_bus_restart(struct epd_bus *bus)
{
	bus->chips = bus->epd->all;
	bus->room = epd_bus_room(bus);
	bus->crc = 0xffff;
}

static void epd_bus_read(struct epd_bus *bus, u8 *answer, size_t len)
{
	struct spi_transfer xfer = {
		.rx_buf = bus->bytes,
		.len = len,
		.bits_per_word = 8,
	};

	memset(bus->bytes, 0, len);
	epd_bus_set_dc(bus, true);
	epd_bus_run(bus, &xfer, bus->epd->panel.controller->read_hz);
	memcpy(answer, bus->bytes, len);
	bus->crc = 0xffff;
}

void epd_bus_query(struct epd_bus *bus, unsigned long chip, u8 cmd, const u8 *data, size_t len,
		   u8 *answer, size_t answer_len)
{
	bus->chips = chip;
	bus->bytes[0] = cmd;
	epd_bus_begin(bus);
	epd_bus_write(bus, 1, false, true);
	if (len) {
		memcpy(bus->bytes, data, len);
		epd_bus_write(bus, len, true, true);
	}
	epd_bus_read(bus, answer, answer_len);
	epd_bus_end(bus);
}

void epd_bus_receive(struct epd_bus *bus, unsigned long chip, u8 *answer, size_t len)
{
	bus->chips = chip;
	epd_bus_begin(bus);
	epd_bus_read(bus, answer, len);
	epd_bus_end(bus);
}

/**
 * epd_bus_exchange() - one transfer of a family that does its own framing
 * @bus: the bus
 * @bytes: what to send, in memory that is safe for DMA
 * @len: how many; at most &epd_bus.room
 * @answer: receives as many from MISO; may be NULL
 * @hold: keep the select low and the bus locked, until a call without this
 *
 * After an error this sends nothing, but still lets go of the select and the bus.
 */
void epd_bus_exchange(struct epd_bus *bus, const u8 *bytes, size_t len, u8 *answer, bool hold)
{
	const struct epd_controller *controller = bus->epd->panel.controller;
	struct spi_transfer xfer = { .tx_buf = bytes, .len = len, .cs_change = hold };

	if (!bus->held)
		spi_bus_lock(bus->spi->controller);

	xfer.rx_buf = answer ? bus->words : NULL;
	epd_bus_run(bus, &xfer, answer ? controller->read_hz : controller->write_hz);
	if (answer && !bus->epd->error)
		memcpy(answer, bus->words, len);
	if (bus->held && bus->epd->error)
		epd_bus_let_go(bus);

	bus->held = hold && !bus->epd->error;
	if (!bus->held)
		spi_bus_unlock(bus->spi->controller);
}
EXPORT_SYMBOL_GPL(epd_bus_exchange);

static int epd_bus_get_selects(struct epd_bus *bus)
{
	struct device *dev = bus->epd->dev;
	unsigned int i;

	for (i = 0; i < bus->epd->panel.num_tiles; i++) {
		bus->select[i] = devm_gpiod_get_index_optional(dev, "select", i, GPIOD_OUT_LOW);
		if (IS_ERR(bus->select[i]))
			return dev_err_probe(dev, PTR_ERR(bus->select[i]),
					     "cannot get select-gpios[%u]\n", i);
		if (!bus->select[i])
			bus->own |= BIT(i);
	}

	if (hweight_long(bus->own) > 1)
		return dev_err_probe(dev, -EINVAL,
				     "select-gpios needs a line for all but one of the %u chips\n",
				     bus->epd->panel.num_tiles);
	if (bus->own && bus->own != bus->epd->all && !spi_get_csgpiod(bus->spi, 0))
		return dev_err_probe(dev, -EINVAL,
				     "with select-gpios, the controller's select must be in its cs-gpios\n");

	return 0;
}

int epd_bus_init(struct epd_bus *bus, struct epd *epd)
{
	struct device *dev = epd->dev;
	struct spi_device *spi = to_spi_device(dev);
	u32 hz = 0;

	bus->epd = epd;
	bus->spi = spi;

	/* spi_setup() has already replaced a missing or zero clock by the controller's. */
	device_property_read_u32(dev, "spi-max-frequency", &hz);
	if (hz < EPD_MIN_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency is %u; it must be at least %u\n",
				     hz, EPD_MIN_HZ);

	bus->dc = devm_gpiod_get_array_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(bus->dc))
		return dev_err_probe(dev, PTR_ERR(bus->dc), "cannot get dc-gpios\n");

	bus->words9 = !bus->dc && spi_is_bpw_supported(spi, 9);
	bus->epd->readable = (spi->mode & SPI_3WIRE) && bus->epd->panel.controller->read_hz;
	if (bus->epd->readable && !bus->dc) {
		dev_info(dev, "spi-3wire needs dc-gpios; the chip will not be read\n");
		bus->epd->readable = false;
	}

	if (epd->panel.controller->framing == EPD_SELECT_BY_FAMILY) {
		bus->words9 = false;
		epd->readable = true;
	}

	bus->bytes = devm_kmalloc(dev, EPD_CHUNK, GFP_KERNEL);
	if (!bus->bytes)
		return -ENOMEM;

	if (!bus->dc) {
		bus->words = devm_kmalloc(dev, 2 * EPD_CHUNK, GFP_KERNEL);
		if (!bus->words)
			return -ENOMEM;
	}

	return epd_bus_get_selects(bus);
}
