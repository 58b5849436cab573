// SPDX-License-Identifier: GPL-2.0-only
/*
 * Black, white, yellow and red panels with the older chips, which want a key.
 *
 * Register values are from Waveshare's e-Paper and Pimoroni's inky repositories (both
 * MIT licence), each for its own boards. Times are those that GxEPD2's author measured
 * or users report; 20 s stands for one that nobody has measured.
 */

#include "color.h"
#include "color-ids.h"

static const struct epd_register ws_1in64g_setup[] = {
	EPD_REG(0x66, 0x49, 0x55, 0x13, 0x5d), EPD_REG(0x66, 0x49, 0x55), EPD_REG(0xb0, 0x03),
	EPD_REG(PSR, 0x4f, 0x6b), EPD_REG(PFS, 0x00),
	EPD_REG(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00), EPD_REG(BTST, 0xcf, 0xdf, 0x0f),
	EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x30), EPD_REG(TCON, 0x0c, 0x05),
	EPD_REG(TRES, 0xa8, 0x00, 0xa8), EPD_REG(0x84, 0x01), { }
};

/* panel: Waveshare 1.64" (G); modules: epd1in64g EPD_1in64g; busy: low */
const struct epd_panel ws_1in64g = {
	.name = "waveshare-1in64g",
	COLOR_CHIP(keyed, 4),
	.width = 168, .height = 168, .width_mm = 29, .height_mm = 29,
	.reset_wait_ms = 20,
	COLOR_GLASS(.setup = ws_1in64g_setup, .on_first = true, .drf = 0x01,
		    .before = EPD_REGS(EPD_REG(0x68, 0x01)),
		    .after = EPD_REGS(EPD_REG(0x68, 0x00))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 12000 }),
};

static const struct epd_register ws_2in36g_setup[] = {
	EPD_REG(0x66, 0x49, 0x55, 0x13, 0x5d), EPD_REG(0x66, 0x49, 0x55), EPD_REG(0xb0, 0x03),
	EPD_REG(PSR, 0x4f, 0x69), EPD_REG(PFS, 0x00),
	EPD_REG(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00), EPD_REG(BTST, 0xcf, 0xde, 0x0f),
	EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x30), EPD_REG(TCON, 0x0c, 0x05),
	EPD_REG(TRES, 0xa8, 0x01, 0x28), EPD_REG(0x84, 0x01), { }
};

/* panel: Waveshare 2.36" (G); modules: epd2in36g EPD_2in36g; busy: low */
const struct epd_panel ws_2in36g = {
	.name = "waveshare-2in36g",
	COLOR_CHIP(keyed, 4),
	.width = 168, .height = 296, .width_mm = 30, .height_mm = 52,
	.reset_wait_ms = 20,
	COLOR_GLASS(.setup = ws_2in36g_setup, .on_first = true, .drf = 0x01,
		    .before = EPD_REGS(EPD_REG(0x68, 0x01)),
		    .after = EPD_REGS(EPD_REG(0x68, 0x00))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register ws_3in0g_setup[] = {
	EPD_REG(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10), EPD_REG(0xb0, 0x00),
	EPD_REG(PWR, 0x0f, 0x00), EPD_REG(PSR, 0x4f, 0x6b), EPD_REG(BTST, 0xd7, 0xde, 0x12),
	EPD_REG(TRES, 0x00, 0xa8, 0x01, 0x90), EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x0c, 0x05),
	EPD_REG(PWS, 0xff), EPD_REG(0x84, 0x00), { }
};

/* panel: Waveshare 3" (G); modules: epd3in0g EPD_3in0g; busy: low */
const struct epd_panel ws_3in0g = {
	.name = "waveshare-3in0g",
	COLOR_CHIP(keyed, 4),
	.width = 168, .height = 400, .width_mm = 30, .height_mm = 70,
	.reset_wait_ms = 20,
	COLOR_GLASS(.setup = ws_3in0g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 12400 }),
};

static const struct epd_register ws_4in37g_setup[] = {
	EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18), EPD_REG(PWR, 0x3f),
	EPD_REG(PSR, 0x4f, 0x69), EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c),
	EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22), EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x17),
	EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44), EPD_REG(CDI, 0x3f), EPD_REG(TCON, 0x02, 0x00),
	EPD_REG(PLL, 0x08), EPD_REG(TRES, 0x02, 0x00, 0x01, 0x70), EPD_REG(PWS, 0x2f),
	EPD_REG(0x84, 0x01), { }
};

/* panel: Waveshare 4.37" (G); modules: epd4in37g EPD_4in37g; busy: low */
const struct epd_panel ws_4in37g = {
	.name = "waveshare-4in37g",
	COLOR_CHIP(keyed, 4),
	.width = 512, .height = 368, .width_mm = 90, .height_mm = 65,
	.reset_wait_ms = 20,
	COLOR_GLASS(.setup = ws_4in37g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 12700 }),
};

static const struct epd_register ws_7in3g_setup[] = {
	EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18), EPD_REG(PWR, 0x3f),
	EPD_REG(PSR, 0x4f, 0x69), EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c),
	EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22), EPD_REG(BTST, 0x6f, 0x1f, 0x14, 0x14),
	EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44), EPD_REG(TCON, 0x02, 0x00), EPD_REG(PLL, 0x08),
	EPD_REG(CDI, 0x3f), EPD_REG(TRES, 0x03, 0x20, 0x01, 0xe0), EPD_REG(PWS, 0x2f),
	EPD_REG(0x84, 0x01), { }
};

/* panel: Waveshare 7.3" (G); modules: epd7in3g EPD_7in3g; busy: low */
const struct epd_panel ws_7in3g = {
	.name = "waveshare-7in3g",
	COLOR_CHIP(keyed, 4),
	.width = 800, .height = 480, .width_mm = 159, .height_mm = 95,
	.reset_wait_ms = 50,
	COLOR_GLASS(.setup = ws_7in3g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};
