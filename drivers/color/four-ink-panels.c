// SPDX-License-Identifier: GPL-2.0-only
/*
 * Black, white, yellow and red panels with the newer chips.
 *
 * Register values are from Waveshare's e-Paper and Pimoroni's inky repositories (both
 * MIT licence), each for its own boards. Times are those that GxEPD2's author measured
 * or users report; 20 s, or 12 s for a fast refresh, stands for one that nobody has measured.
 */

#include "color.h"
#include "color-ids.h"

static const struct epd_register ws_1in54g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29),
	EPD_REG(BTST, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22), EPD_REG(CDI, 0x37),
	EPD_REG(TRES, 0x00, 0xc8, 0x00, 0xc8), EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 1.54" (G); glass: GDEM0154F51H; modules: epd1in54g EPD_1in54g; busy: low */
const struct epd_panel ws_1in54g = {
	.name = "waveshare-1in54g",
	COLOR_CHIP(jd7966x, 4),
	.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_1in54g_setup, .on_first = true, .fast_when_on = true,
		    .fast = COLOR_FAST(93, 0x00)),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 21400 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 93 }),
};

static const struct epd_register ws_2in13g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x00, 0x80, 0x00, 0xfa),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(0xb4, 0xd0), EPD_REG(0xb5, 0x03),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/*
 * panel: Waveshare 2.13" (G); glass: GDEY0213F51; modules: epd2in13g EPD_2in13g; busy: low
 * note: The two versions of the 2.13" (G) have different chips. If yours does not say V2, try
 * this one first. With the wrong choice the picture is slanted or does not appear.
 */
const struct epd_panel ws_2in13g = {
	.name = "waveshare-2in13g",
	COLOR_CHIP(jd7966x, 4),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_2in13g_setup, .on_first = true, .row = 128),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 21400 }),
};

static const struct epd_register ws_2in13g_v2_setup[] = {
	EPD_REG(TRES, 0x00, 0x7c, 0x00, 0xfa), { }
};

/*
 * panel: Waveshare 2.13" (G) V2; modules: epd2in13g_V2 EPD_2in13g_V2; busy: low
 * note: The two versions of the 2.13" (G) have different chips. Choose this one if yours says
 * V2. With the wrong choice the picture is slanted or does not appear.
 */
const struct epd_panel ws_2in13g_v2 = {
	.name = "waveshare-2in13g-v2",
	COLOR_CHIP(jd7966x, 4),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_2in13g_v2_setup, .on_first = true, .row = 124,
		    .full = EPD_REGS(EPD_REG(0xe9, 0x01)),
		    .fast = EPD_REGS(EPD_REG(CCSET, 0x02), EPD_REG(TSSET, 90),
				     EPD_REG_FLAGS(EPD_THEN_WAIT, LOAD), EPD_REG(0xe9, 0x01))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 90 }),
};

static const struct epd_register ws_2in15g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPD_REG(PLL, 0x02), EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02),
	EPD_REG(TRES, 0x00, 0xa0, 0x01, 0x28), EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(CCSET, 0x00), EPD_REG(0xb4, 0xd0),
	EPD_REG(0xb5, 0x03), EPD_REG(0xe9, 0x01), { }
};

/* panel: Waveshare 2.15" (G); modules: epd2in15g EPD_2in15g; busy: low */
const struct epd_panel ws_2in15g = {
	.name = "waveshare-2in15g",
	COLOR_CHIP(jd7966x, 4),
	.width = 160, .height = 296, .width_mm = 26, .height_mm = 48,
	.reset_wait_ms = 200,
	.busy_rests = true,
	COLOR_GLASS(.setup = ws_2in15g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register ws_2in66g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x00, 0xb8, 0x01, 0x68),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(0xb4, 0xd0), EPD_REG(0xb5, 0x03),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 2.66" (G); glass: GDEY0266F51H; modules: epd2in66g EPD_2in66g; busy: low */
const struct epd_panel ws_2in66g = {
	.name = "waveshare-2in66g",
	COLOR_CHIP(jd7966x, 4),
	.width = 184, .height = 360, .width_mm = 31, .height_mm = 60,
	.reset_wait_ms = 20,
	COLOR_GLASS(.setup = ws_2in66g_setup, .on_first = true, .drf = 0x01),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 26000 }),
};

static const struct epd_register ws_2in9g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02),
	EPD_REG(TRES, 0x00, 0x80, 0x01, 0x28), EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(0xb4, 0xd0), EPD_REG(0xb5, 0x03),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 2.9" (G); modules: epd2in9g EPD_2in9g; busy: low */
const struct epd_panel ws_2in9g = {
	.name = "waveshare-2in9g",
	COLOR_CHIP(jd7966x, 4),
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_2in9g_setup, .on_first = true, .settle_ms = 500,
		    .fast = COLOR_FAST(90)),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 90 }),
};

static const struct epd_register ws_3in5g_setup[] = {
	EPD_REG(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10), EPD_REG(0x4d, 0x78),
	EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00), EPD_REG(PFS, 0x10, 0x54, 0x44),
	EPD_REG(BTST, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21), EPD_REG(CDI, 0x37),
	EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x00, 0xb8, 0x01, 0x80), EPD_REG(0xe7, 0x1c),
	EPD_REG(PWS, 0x22), EPD_REG(0xb6, 0x6f), EPD_REG(0xb4, 0xd0), EPD_REG(0xe9, 0x01),
	EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 3.5" (G); glass: GDEM035F51; modules: epd3in5g EPD_3in5g; busy: low */
const struct epd_panel ws_3in5g = {
	.name = "waveshare-3in5g",
	COLOR_CHIP(jd7966x, 4),
	.width = 184, .height = 384, .width_mm = 38, .height_mm = 80,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_3in5g_setup, .on_first = true, .fast_when_on = true,
		    .fast = COLOR_FAST(92, 0x00)),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 21400 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 92 }),
};

static const struct epd_register ws_3in7g_setup[] = {
	EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0xc0, 0xc0, 0xc0), EPD_REG(PLL, 0x08),
	EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02),
	EPD_REG(TRES, 0x00, 0xf0, 0x01, 0xa0), EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(0xff, 0xa5),
	EPD_REG(0xef, 0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17), EPD_REG(0xc3, 0xfd),
	EPD_REG(0xdc, 0x01), EPD_REG(0xdd, 0x08), EPD_REG(0xde, 0x41), EPD_REG(0xfd, 0x01),
	EPD_REG(0xe8, 0x03), EPD_REG(0xda, 0x07), EPD_REG(0xc9, 0x00), EPD_REG(0xa8, 0x0f),
	EPD_REG(0xff, 0xe3), EPD_REG(0xe9, 0x01), { }
};

/* panel: Waveshare 3.7" (G); modules: epd3in7g EPD_3in7g; busy: low */
const struct epd_panel ws_3in7g = {
	.name = "waveshare-3in7g",
	COLOR_CHIP(jd7966x, 4),
	.width = 240, .height = 416, .width_mm = 47, .height_mm = 81,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_3in7g_setup, .on_first = true, .fast_when_on = true,
		    .fast = COLOR_FAST(91, 0x00),
		    .when_on = EPD_REGS(EPD_REG(0xff, 0xa5),
					EPD_REG(0xef, 0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15),
					EPD_REG(0xdc, 0x01), EPD_REG(0xdd, 0x08),
					EPD_REG(0xde, 0x41), EPD_REG(0xff, 0xe3))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 91 }),
};

static const struct epd_register ws_3in97g_setup[] = {
	EPD_REG(PSR, 0x2b, 0x29), EPD_REG(BTST, 0x0f, 0x8b, 0x93, 0xc1), EPD_REG(CDI, 0x37),
	EPD_REG(PLL, 0x08), EPD_REG(TRES, 0x03, 0x20, 0x02, 0xa8),
	EPD_REG(0x62, 0x76, 0x76, 0x76, 0x5a, 0x9d, 0x8a, 0x76, 0x62),
	EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00), EPD_REG(CCSET, 0x10), EPD_REG(0xe7, 0xa4),
	EPD_REG(0xe9, 0x01), { }
};

/* panel: Waveshare 3.97" (G); glass: GDEM0397F81; modules: epd3in97g EPD_3in97g; busy: low */
const struct epd_panel ws_3in97g = {
	.name = "waveshare-3in97g",
	COLOR_CHIP(ssd2677, 4),
	.width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_3in97g_setup, .on_first = true,
		    .fast = EPD_REGS(EPD_REG(0xef, 0x01), EPD_REG(0xf6, 0x20),
				     EPD_REG(0xef, 0x00), EPD_REG(CCSET, 0x12),
				     EPD_REG(TSSET, 0x5c),
				     EPD_REG_FLAGS(EPD_THEN_WAIT, LOAD, 0x00))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 21900 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 92 }),
};

static const struct epd_register ws_4in2g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29),
	EPD_REG(BTST, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10), EPD_REG(PLL, 0x08),
	EPD_REG(CDI, 0x37), EPD_REG(TRES, 0x01, 0x90, 0x01, 0x2c), EPD_REG(0xae, 0xcf),
	EPD_REG(0xb0, 0x13), EPD_REG(0xbd, 0x07), EPD_REG(0xbe, 0xfe), EPD_REG(0xe9, 0x01), { }
};

/* panel: Waveshare 4.2" (G); modules: epd4in2g EPD_4in2g; busy: low */
const struct epd_panel ws_4in2g = {
	.name = "waveshare-4in2g",
	COLOR_CHIP(jd7966x, 4),
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_4in2g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register ws_5in79g_setup[] = {
	EPD_REG(0xa2, 0x01), EPD_REG(PSR, 0x03, 0x29), EPD_REG(0xa2, 0x02),
	EPD_REG(PSR, 0x07, 0x29), EPD_REG(0xa2, 0x00), EPD_REG(CDI, 0x97),
	EPD_REG(TRES, 0x01, 0x8c, 0x01, 0x10), EPD_REG(BTST, 0x38, 0x38, 0x38, 0x00),
	EPD_REG(0xe9, 0x01), EPD_REG(CCSET, 0x01), { }
};

/* panel: Waveshare 5.79" (G); glass: GDEY0579F51; modules: epd5in79g EPD_5in79g; busy: low */
const struct epd_panel ws_5in79g = {
	.name = "waveshare-5in79g",
	COLOR_CHIP(hx8717, 4),
	.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_5in79g_setup, .on_first = true, .settle_ms = 200),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20100 }),
};

static const struct epd_register ws_5in83g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x2f, 0x29), EPD_REG(PWS, 0x88), EPD_REG(CDI, 0x37),
	EPD_REG(TRES, 0x02, 0x88, 0x01, 0xe0), EPD_REG(0x65, 0x00, 0x10, 0x00, 0x00),
	EPD_REG(0xe9, 0x01), { }
};

/* panel: Waveshare 5.83" (G); modules: epd5in83g EPD_5in83g; busy: low */
const struct epd_panel ws_5in83g = {
	.name = "waveshare-5in83g",
	COLOR_CHIP(jd7966x, 4),
	.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_5in83g_setup, .on_first = true, .fast_when_on = true,
		    .fast = COLOR_FAST(104),
		    .full = EPD_REGS(EPD_REG(PLL, 0x08))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .fake_celsius = 104 }),
};

static const struct epd_register ws_7in5h_setup[] = {
	EPD_REG(PSR, 0x0f, 0x29), EPD_REG(BTST, 0x0f, 0x8b, 0x93, 0xa1), EPD_REG(TSE, 0x00),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x03, 0x20, 0x01, 0xe0),
	EPD_REG(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
	EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00), EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x00),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 7.5" (H); glass: GDEM075F52; modules: epd7in5h EPD_7in5h; busy: low */
const struct epd_panel ws_7in5h = {
	.name = "waveshare-7in5h",
	COLOR_CHIP(jd7966x, 4),
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_7in5h_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20900 }),
};

static const struct epd_register ws_10in2g_setup[] = {
	EPD_REG(PSR, 0x0f, 0x29), EPD_REG(BTST, 0x0f, 0x8b, 0x93, 0xc1), EPD_REG(TSE, 0x00),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x03, 0xc0, 0x02, 0x80),
	EPD_REG(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
	EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00), EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x00),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Waveshare 10.2" (G); modules: epd10in2g EPD_10in2g; busy: low */
const struct epd_panel ws_10in2g = {
	.name = "waveshare-10in2g",
	COLOR_CHIP(jd7966x, 4),
	.width = 960, .height = 640, .width_mm = 216, .height_mm = 144,
	.reset_wait_ms = 200,
	COLOR_GLASS(.setup = ws_10in2g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register ws_10in85g_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x2f, 0x29),
	EPD_REG(BTST, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c), EPD_REG(CDI, 0x37),
	EPD_REG(TRES, 0x02, 0xa8, 0x01, 0xe0), EPD_REG(0x65, 0x00, 0x00, 0x00, 0x00),
	EPD_REG(CCSET, 0x01), EPD_REG(PWS, 0x08), EPD_REG(0xe5, 0x08), EPD_REG(0xe9, 0x01), { }
};

/*
 * panel: Waveshare 10.85" (G); modules: epd10in85g EPD_10in85g; busy: low
 * wiring: hat-two-chips
 */
const struct epd_panel ws_10in85g = {
	.name = "waveshare-10in85g",
	COLOR_CHIP(jd7966x, 4),
	.width = 1360, .height = 480, .width_mm = 260, .height_mm = 92,
	.reset_us = 10000, .reset_wait_ms = 30,
	.tiles = {
		{ { 0, 0, 680, 480 }, "left" },
		{ { 680, 0, 1360, 480 }, "right", .slave = true },
	},
	.num_tiles = 2,
	COLOR_GLASS(.setup = ws_10in85g_setup, .on_first = true),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register inky_phat_jd79661_setup[] = {
	EPD_REG(0x4d, 0x78), EPD_REG(PSR, 0x0f, 0x29), EPD_REG(PWR, 0x07, 0x00),
	EPD_REG(PFS, 0x10, 0x54, 0x44), EPD_REG(BTST, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x02, 0x02), EPD_REG(TRES, 0x00, 0x80, 0x00, 0xfa),
	EPD_REG(0xe7, 0x1c), EPD_REG(PWS, 0x22), EPD_REG(0xb6, 0x6f), EPD_REG(0xb4, 0xd0),
	EPD_REG(0xe9, 0x01), EPD_REG(PLL, 0x08), { }
};

/* panel: Pimoroni Inky pHAT, four colours; busy: low; wiring: inky; clock: 1; variants: 23 */
const struct epd_panel inky_phat_jd79661 = {
	.name = "inky-phat-jd79661",
	COLOR_CHIP(jd7966x, 4),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.reset_us = 30000, .reset_wait_ms = 330,
	COLOR_GLASS(.setup = inky_phat_jd79661_setup, .row = 128),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

/* panel: Pimoroni Inky wHAT, four colours; busy: low; wiring: inky; clock: 1; variants: 24 */
const struct epd_panel inky_what_jd79668 = {
	.name = "inky-what-jd79668",
	COLOR_CHIP(jd7966x, 4),
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.reset_us = 30000, .reset_wait_ms = 330,
	COLOR_GLASS(.setup = ws_4in2g_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};
