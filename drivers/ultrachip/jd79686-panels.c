// SPDX-License-Identifier: GPL-2.0-only
/* Panels with a JD79686, and the sample tables of the JD79686A User Guide. */

#include "jd79686.h"
#include "jd79686-ids.h"

/*
 * Section 2.5, for R1.2 film. A state is the levels of four phases, their
 * frames, and a repeat count. Where the guide's text has lost a digit, the
 * value is that of the sister table, or the one that balances the charge.
 */
static const u8 mono_vcom[42] = {
	0x00, 0x19, 0x01, 0x19, 0x01, 0x01,
	0x00, 0x14, 0x01, 0x14, 0x01, 0x02,
	0x00, 0x19, 0x01, 0x19, 0x01, 0x01,
};

static const u8 mono_to_white[42] = {
	0x40, 0x19, 0x01, 0x19, 0x01, 0x01,
	0x84, 0x14, 0x01, 0x14, 0x01, 0x02,
	0x80, 0x19, 0x01, 0x19, 0x01, 0x01,
};

static const u8 mono_to_black[42] = {
	0x08, 0x19, 0x01, 0x19, 0x01, 0x01,
	0x84, 0x14, 0x01, 0x14, 0x01, 0x02,
	0x04, 0x19, 0x01, 0x19, 0x01, 0x01,
};

static const u8 red_vcom[60] = {
	0x00, 0x51, 0x51, 0x51, 0x54, 0x01,
	0x00, 0x28, 0x28, 0x00, 0x00, 0x05,
	0x00, 0x14, 0x01, 0x14, 0x01, 0x0f,
	0x00, 0x28, 0x28, 0x14, 0x00, 0x05,
	0x00, 0x04, 0x3c, 0x02, 0x1e, 0x07,
	0x00, 0x03, 0x32, 0x02, 0x1e, 0x04,
	0x00, 0x10, 0x10, 0x00, 0x00, 0x01,
	/* An eighth state, for the cold only: VCOM floats at the end (2.5.3). */
	0xc0, 0x01, 0x00, 0x00, 0x00, 0x01,
};

static const u8 red_to_red[42] = {
	0xa8, 0x51, 0x51, 0x51, 0x54, 0x01,
	0x80, 0x28, 0x28, 0x00, 0x00, 0x05,
	0x48, 0x14, 0x01, 0x14, 0x01, 0x0f,
	0x18, 0x28, 0x28, 0x14, 0x00, 0x05,
	0xb4, 0x04, 0x3c, 0x02, 0x1e, 0x07,
	0xb4, 0x03, 0x32, 0x02, 0x1e, 0x04,
	0xf0, 0x10, 0x10, 0x00, 0x00, 0x01,
};

static const u8 red_to_white[42] = {
	0x90, 0x51, 0x51, 0x51, 0x54, 0x01,
	0x10, 0x28, 0x28, 0x00, 0x00, 0x05,
	0x48, 0x14, 0x01, 0x14, 0x01, 0x0f,
	0x80, 0x28, 0x28, 0x14, 0x00, 0x05,
	0x00, 0x04, 0x3c, 0x02, 0x1e, 0x07,
	0x00, 0x03, 0x32, 0x02, 0x1e, 0x04,
	0x00, 0x10, 0x10, 0x00, 0x00, 0x01,
};

static const u8 red_to_black[42] = {
	0x90, 0x51, 0x51, 0x51, 0x54, 0x01,
	0x80, 0x28, 0x28, 0x00, 0x00, 0x05,
	0x48, 0x14, 0x01, 0x14, 0x01, 0x0f,
	0x10, 0x28, 0x28, 0x14, 0x00, 0x05,
	0x00, 0x04, 0x3c, 0x02, 0x1e, 0x07,
	0x00, 0x03, 0x32, 0x02, 0x1e, 0x04,
	0x00, 0x10, 0x10, 0x00, 0x00, 0x01,
};

#define JD_MONO_LUT(_mode) {					\
	.mode = _mode,						\
	EPD_ANY_CELSIUS,					\
	EPD_TABLE(TABLE, mono_vcom),				\
	EPD_TABLE(TABLE_WW, mono_to_white),			\
	EPD_TABLE(TABLE_KW, mono_to_white),			\
	EPD_TABLE(TABLE_WK, mono_to_black),			\
	EPD_TABLE(TABLE_KK, mono_to_black),			\
}

#define JD_RED_LUT(_min, _max, _vcom_len) {			\
	.mode = EPD_LUT_FULL,					\
	.color = EPD_LUT_RED,					\
	.min_celsius = _min,					\
	.max_celsius = _max,					\
	.field[EPD_LUT_TABLE] = { red_vcom, _vcom_len },	\
	EPD_TABLE(TABLE_KW, red_to_red),			\
	EPD_TABLE(TABLE_WK, red_to_white),			\
	EPD_TABLE(TABLE_KK, red_to_black),			\
}

static const struct epd_lut mono_full = JD_MONO_LUT(EPD_LUT_FULL);
/* The same table, which the chip keeps away from the pixels that do not change. */
static const struct epd_lut mono_partial = JD_MONO_LUT(EPD_LUT_PARTIAL);
static const struct epd_lut red_warm = JD_RED_LUT(EPD_COLD_CELSIUS, S8_MAX, 42);
static const struct epd_lut red_cold = JD_RED_LUT(S8_MIN, EPD_COLD_CELSIUS - 1, 60);

/*
 * Only a red waveform removes red, so red glass takes that for every full refresh.
 * chip: jadard,jd79686a; busy: low
 */
const struct epd_panel jd79686a = {
	.controller = &jd79686a_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4000, .condition = EPD_IF_NO_RED },
		      { .mode = EPD_LUT_PARTIAL },
		      { .lut = &mono_full, .condition = EPD_IF_NO_RED },
		      { .lut = &mono_partial },
		      { .mode = EPD_LUT_FULL, .ms = 18800, .red = true },
		      { .lut = &red_warm, .red = true },
		      { .lut = &red_cold, .red = true }),
};

/* chip: jadard,jd79686ab; busy: low */
const struct epd_panel jd79686ab = {
	.controller = &jd79686ab_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 18800, .red = true },
		      { .mode = EPD_LUT_FULL, .ms = 3472 },
		      { .mode = EPD_LUT_PARTIAL, .fake_celsius = 100 }),
};

/*
 * Times as GxEPD2's author measured them on the GDEM1085T51.
 * panel: Waveshare 10.85"; glass: GDEM1085T51; modules: epd10in85 EPD_10in85
 * wiring: hat-two-chips
 */
const struct epd_panel ws_10in85 = {
	.name = "waveshare-10in85",
	.controller = &jd79686ab_controller,
	.width = 1360, .height = 480, .width_mm = 260, .height_mm = 92,
	.tiles = {
		{ { 0, 0, 680, 480 }, "master" },
		{ { 680, 0, 1360, 480 }, "slave", .slave = true },
	},
	.num_tiles = 2,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3472 },
		      { .mode = EPD_LUT_PARTIAL, .ms = 613, .fake_celsius = 100 }),
};

#define EPD_IDS "../ultrachip/jd79686-ids.h"
#include "../core/id-tables.h"

static struct spi_driver jd79686_driver = EPD_SPI_DRIVER("epd-jd79686", epd_of_match, epd_spi_ids);
module_spi_driver(jd79686_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with Jadard JD79686A or JD79686AB controllers");
MODULE_LICENSE("GPL");
