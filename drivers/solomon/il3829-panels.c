// SPDX-License-Identifier: GPL-2.0-only
/* Panels with an IL3829, IL3820 or IL3895. Sections are those of the IL3829 datasheet. */

#include "il3829.h"
#include "il3829-ids.h"

/* A8h, as Waveshare sends to all of its panels. */
#define IL3829_WAVESHARE_VCOM_UV	(-0xa8 * IL3829_VCOM_STEP_UV)
#define IL3895_WAVESHARE_VCOM_UV	((IL3895_VCOM_ZERO - 0xa8) * IL3829_VCOM_STEP_UV)

/* As a waveform's data: GxEPD2's VCOM code for partial refreshes of the GDEP015OC1. */
static const u8 gdep015oc1_partial_vcom = 0x9b;

/*
 * 20 phases of voltages, then their lengths (7.8). The numbers are from
 * Waveshare's e-Paper repository (MIT licence); rows that are left out are zero.
 */
static const u8 il3829_full_table[30] = {
	0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
	0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
	0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00,
};

static const struct epd_lut il3829_full = {
	.mode = EPD_LUT_FULL, EPD_ANY_CELSIUS, EPD_TABLE(TABLE, il3829_full_table),
};

static const u8 il3820_full_table[30] = {
	0x50, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00, 0x00, 0x00, 0x00,
	[20] =
	0xff, 0xff, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
};

static const struct epd_lut il3820_full = {
	.mode = EPD_LUT_FULL, EPD_ANY_CELSIUS, EPD_TABLE(TABLE, il3820_full_table),
};

static const u8 il38xx_partial_table[30] = {
	0x10, 0x18, 0x18, 0x08, 0x18, 0x18, 0x08, 0x00, 0x00, 0x00,
	[20] =
	0x13, 0x14, 0x44, 0x12, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
};

static const struct epd_lut il38xx_partial = {
	.mode = EPD_LUT_PARTIAL, EPD_NOT_COLD, EPD_TABLE(TABLE, il38xx_partial_table),
};

/* Ten phases of voltages, and from byte 16 their lengths. */
static const u8 il3895_full_table[30] = {
	0x22, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00,
	[16] =
	0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x01, 0x00,
};

static const struct epd_lut il3895_full = {
	.mode = EPD_LUT_FULL, EPD_ANY_CELSIUS, EPD_TABLE(TABLE, il3895_full_table),
};

static const u8 il3895_partial_table[30] = { 0x18, [16] = 0x0f, 0x01 };

static const struct epd_lut il3895_partial = {
	.mode = EPD_LUT_PARTIAL, EPD_NOT_COLD, EPD_TABLE(TABLE, il3895_partial_table),
};

/* Neither vendor uses the OTP, so it may well be blank. */
#define IL38XX_OTP	{ .mode = EPD_LUT_FULL, .ms = 1500, .condition = EPD_IF_OTP_ASKED }

/*
 * panel: Good Display GDEP015OC1, Waveshare 1.54" V1; compatible: gooddisplay,gdep015oc1
 * glass: GDEP015OC1; modules: epd1in54 EPD_1in54
 */
const struct epd_panel gdep015oc1 = {
	.name = "gdep015oc1",
	.controller = &il3829_controller,
	.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	.border = EPD_BORDER_FLOATING,
	.vcom_uv = IL3829_WAVESHARE_VCOM_UV,
	EPD_WAVEFORMS(IL38XX_OTP,
		      { .lut = &il3829_full },
		      { .lut = &il38xx_partial, .data = &gdep015oc1_partial_vcom }),
};

/* panel: Waveshare 2.9" V1; glass: GDEH029A1; modules: epd2in9 EPD_2in9 */
const struct epd_panel ws_2in9_v1 = {
	.name = "waveshare-2in9-v1",
	.controller = &il3820_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.vcom_uv = IL3829_WAVESHARE_VCOM_UV,
	EPD_WAVEFORMS(IL38XX_OTP, { .lut = &il3820_full }, { .lut = &il38xx_partial }),
};

/* panel: Waveshare 2.13" V1; glass: GDE0213B1; modules: epd2in13 EPD_2in13 */
const struct epd_panel ws_2in13 = {
	.name = "waveshare-2in13",
	.controller = &il3895_controller,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.vcom_uv = IL3895_WAVESHARE_VCOM_UV,
	EPD_WAVEFORMS(IL38XX_OTP, { .lut = &il3895_full }, { .lut = &il3895_partial }),
};

/* chip: gooddisplay,il3829; busy: high; clock: 4 */
const struct epd_panel il3829 = {
	.controller = &il3829_controller,
	EPD_WAVEFORMS(IL38XX_OTP, { .lut = &il3829_full }, { .lut = &il38xx_partial }),
};

/* chip: gooddisplay,il3820; busy: high; clock: 4 */
const struct epd_panel il3820 = {
	.controller = &il3820_controller,
	EPD_WAVEFORMS(IL38XX_OTP, { .lut = &il3820_full }, { .lut = &il38xx_partial }),
};

/* chip: gooddisplay,il3895; busy: high; clock: 4 */
const struct epd_panel il3895 = {
	.controller = &il3895_controller,
	EPD_WAVEFORMS(IL38XX_OTP, { .lut = &il3895_full }, { .lut = &il3895_partial }),
};

#define EPD_IDS "../solomon/il3829-ids.h"
#include "../core/id-tables.h"

static struct spi_driver il3829_driver = EPD_SPI_DRIVER("epd-il3829", epd_of_match, epd_spi_ids);
module_spi_driver(il3829_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with a Good Display IL3829, IL3820 or IL3895");
MODULE_LICENSE("GPL");
