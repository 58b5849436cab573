// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with four, six and seven inks. Their chips have one RAM, take no waveform
 * from the host, and share one cycle: reset, set-up, picture, power on, refresh,
 * power off. They differ in the tables of &struct color_glass.
 *
 * Never send 90h, 91h, A0h or A1h here. They set windows on the UC8179, but may
 * program the one-time memory of these chips.
 */

#include <linux/delay.h>

#include "color.h"

#define DSLP_CHECK		0xa5
/* Several of Waveshare's drivers wait up to this long between two steps. */
#define COLOR_GAP_MS		100
#define COLOR_WHITE		1

/* The two HX8717 share a select. This command says which of them listens. */
#define HX8717_ADDRESS		0xa2
#define   HX8717_BOTH		0x00
#define   HX8717_MASTER		0x01
#define   HX8717_SLAVE		0x02

/**
 * struct color_chip - how the chips differ
 * @bare: the refresh and the power-off command take no parameter
 * @write: sends the picture
 */
struct color_chip {
	bool bare;
	void (*write)(struct epd *epd, const struct epd_window *win);
};

static const struct color_chip *color_chip(struct epd *epd)
{
	return epd->panel.controller->data;
}

static void color_pause(struct epd *epd, unsigned int ms)
{
	if (ms && !epd->error)
		msleep(ms);
}

static void color_init(struct epd *epd)
{
	const struct color_glass *glass = epd->panel.data;

	epd_send_registers(epd, glass->setup);
}

/* Nothing shows that RAM or registers outlast a refresh, so each starts from a reset. */
static bool color_needs_reset(struct epd *epd, const struct epd_waveform *next)
{
	return epd->waveform;
}

static void color_select(struct epd *epd)
{
	const struct color_glass *glass = epd->panel.data;

	if (epd->waveform->mode != EPD_LUT_FAST)
		epd_send_registers(epd, glass->full);
	else if (!glass->fast_when_on)
		epd_send_registers(epd, glass->fast);
}

/* Switch the high voltage on, unless it is, and send what has to follow that. */
static void color_power_up(struct epd *epd)
{
	const struct color_glass *glass = epd->panel.data;

	epd_power_on(epd);
	color_pause(epd, glass->settle_ms);
	if (glass->when_on) {
		epd_send_registers(epd, glass->when_on);
		color_pause(epd, glass->settle_ms);
	}
	if (epd->waveform->mode == EPD_LUT_FAST && glass->fast_when_on)
		epd_send_registers(epd, glass->fast);
}

/* The pixels from @x1 up to @x2 of row @y. Those beyond the glass are white. */
static void color_send_row(struct epd *epd, const struct epd_frame *frame, unsigned int y,
			   unsigned int x1, unsigned int x2)
{
	const struct epd_coding coding = {
		.bpp = epd->panel.inks == EPD_COLOR_4 ? 2 : 4,
		.white = COLOR_WHITE,
	};
	const u8 white = COLOR_WHITE * 0xff / (BIT(coding.bpp) - 1);
	unsigned int first, end, stored;

	if (frame->color == EPD_COLOR_MONO) {
		epd_send_coded(epd, frame, y, x1, x2, &coding);
		return;
	}

	first = x1 / frame->byte_width;
	end = x2 / frame->byte_width;
	stored = min(end, frame->pitch);
	epd_send_bytes(epd, epd_frame_line(frame, 0, y) + first, stored - first);
	for (; stored < end; stored++)
		epd_send_bytes(epd, &white, 1);
}

static void color_write_rows(struct epd *epd, const struct epd_window *win)
{
	const struct color_glass *glass = epd->panel.data;
	const struct drm_rect *area = &win->tile->area;
	int y;

	epd_send_begin(epd, win->chip, DTM);
	for (y = area->y1; y < area->y2 && !epd->error; y++)
		color_send_row(epd, win->frame, y, area->x1, glass->row ?: area->x2);
	epd_send_end(epd);
}

/* The gates lie on both sides of the glass, so rows alternate between top and bottom. */
static void hx8717_write_half(struct epd *epd, const struct epd_frame *frame, u8 chip,
			      unsigned int x)
{
	unsigned int i;

	epd_command(epd, epd->all, HX8717_ADDRESS, chip);
	epd_send_begin(epd, epd->all, DTM);
	for (i = 0; i < frame->height; i++)
		color_send_row(epd, frame, i % 2 ? frame->height - 1 - i / 2 : i / 2, x,
			       x + frame->width / 2);
	epd_send_end(epd);
}

static void hx8717_write(struct epd *epd, const struct epd_window *win)
{
	hx8717_write_half(epd, win->frame, HX8717_SLAVE, 0);
	hx8717_write_half(epd, win->frame, HX8717_MASTER, win->frame->width / 2);
	epd_command(epd, epd->all, HX8717_ADDRESS, HX8717_BOTH);
}

/* After the reset the core sends whole tiles, in their order. */
static void color_write(struct epd *epd, const struct epd_window *win, enum epd_stage stage)
{
	const struct color_glass *glass = epd->panel.data;
	bool first = win->chip == BIT(0);

	if (stage == EPD_STAGE_SHOWN) {
		if (first)
			epd_send_registers(epd, glass->when_off);
		return;
	}

	if (first && glass->before) {
		color_pause(epd, COLOR_GAP_MS);
		epd_send_registers(epd, glass->before);
	}
	if (first && glass->on_first)
		color_power_up(epd);

	color_chip(epd)->write(epd, win);

	if (win->chip != BIT(epd->panel.num_tiles - 1))
		return;
	if (!glass->on_first)
		color_power_up(epd);
	epd_send_registers(epd, glass->after);
}

static void color_power_on(struct epd *epd)
{
	epd_send(epd, epd->all, PON, NULL, 0);
}

static void color_refresh(struct epd *epd, const struct drm_rect *bounds)
{
	const struct color_glass *glass = epd->panel.data;

	epd_send(epd, epd->all, DRF, &glass->drf, !color_chip(epd)->bare);
}

static void color_power_off(struct epd *epd)
{
	static const u8 zero;

	color_pause(epd, COLOR_GAP_MS);
	epd_send(epd, epd->all, POF, &zero, !color_chip(epd)->bare);
}

static void color_sleep(struct epd *epd)
{
	if (ktime_ms_delta(ktime_get_boottime(), epd->powered_off_at) < COLOR_GAP_MS)
		color_pause(epd, COLOR_GAP_MS);
	epd_command(epd, epd->all, DSLP, DSLP_CHECK);
}

static const struct epd_ops color_ops = {
	.init = color_init,
	.needs_reset = color_needs_reset,
	.select = color_select,
	.write = color_write,
	.power_on = color_power_on,
	.refresh = color_refresh,
	.power_off = color_power_off,
	.sleep = color_sleep,
};

/* The clock is the highest at which a vendor runs any of these chips. */
#define COLOR_CONTROLLER(_name, _width, _height, _tiles, ...)		\
	.name = #_name,							\
	.ops = &color_ops,						\
	.max_width = _width,						\
	.max_height = _height,						\
	.max_tiles = _tiles,						\
	.write_hz = 10000000,						\
	.data = &(const struct color_chip){ __VA_ARGS__ }

/* Both chips of the 13.3 inch glass take the first byte under a select as a command. */
const struct epd_controller el133uf1_controller = {
	COLOR_CONTROLLER(el133uf1, 600, 1600, 2, .write = color_write_rows),
	.framing = EPD_SELECT_EACH_COMMAND,
};

const struct epd_controller hx8717_controller = {
	COLOR_CONTROLLER(hx8717, 792, 272, 1, .write = hx8717_write),
};

/* Jadard's four-ink chips, and unnamed ones that are set up like them. */
const struct epd_controller jd7966x_controller = {
	COLOR_CONTROLLER(jd7966x, 960, 640, 2, .write = color_write_rows),
};

/* Unnamed chips whose first command is a key, AAh or 66h. */
const struct epd_controller keyed_controller = {
	COLOR_CONTROLLER(keyed, 800, 600, 1, .write = color_write_rows),
};

const struct epd_controller ssd2677_controller = {
	COLOR_CONTROLLER(ssd2677, 800, 480, 1, .write = color_write_rows),
};

const struct epd_controller uc8159_controller = {
	COLOR_CONTROLLER(uc8159, 640, 480, 1, .write = color_write_rows, .bare = true),
};

#define EPD_IDS "../color/color-ids.h"
#include "../core/id-tables.h"

static struct spi_driver color_driver = EPD_SPI_DRIVER("epd-color", epd_of_match, epd_spi_ids);
module_spi_driver(color_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with four, six or seven inks");
MODULE_LICENSE("GPL");
