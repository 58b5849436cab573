// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seven-colour ACeP panels.
 *
 * Register values are from Waveshare's e-Paper and Pimoroni's inky repositories (both
 * MIT licence), each for its own boards. Times are those that GxEPD2's author measured
 * or users report; 20 s stands for one that nobody has measured.
 */

#include "color.h"
#include "color-ids.h"

static const struct epd_register ws_4in01f_setup[] = {
	EPD_REG(PSR, 0x2f, 0x00), EPD_REG(PWR, 0x37, 0x00, 0x05, 0x05), EPD_REG(PFS, 0x00),
	EPD_REG(BTST, 0xc7, 0xc7, 0x1d), EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x37),
	EPD_REG(TCON, 0x22), EPD_REG(TRES, 0x02, 0x80, 0x01, 0x90), EPD_REG(PWS, 0xaa), { }
};

/* panel: Waveshare 4.01" (F); modules: epd4in01f EPD_4in01f; busy: low */
const struct epd_panel ws_4in01f = {
	.name = "waveshare-4in01f",
	COLOR_CHIP(uc8159, 7),
	.width = 640, .height = 400, .width_mm = 86, .height_mm = 54,
	.reset_wait_ms = 200,
	.busy_rests = true,
	COLOR_GLASS(.setup = ws_4in01f_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000 }),
};

static const struct epd_register ws_5in65f_setup[] = {
	EPD_REG(PSR, 0xef, 0x08), EPD_REG(PWR, 0x37, 0x00, 0x23, 0x23), EPD_REG(PFS, 0x00),
	EPD_REG(BTST, 0xc7, 0xc7, 0x1d), EPD_REG(PLL, 0x39), EPD_REG(TSE, 0x00),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x22), EPD_REG(TRES, 0x02, 0x58, 0x01, 0xc0),
	EPD_REG(PWS, 0xaa), { }
};

/* panel: Waveshare 5.65" (F); glass: GDEP0565D90; modules: epd5in65f EPD_5in65f; busy: low */
const struct epd_panel ws_5in65f = {
	.name = "waveshare-5in65f",
	COLOR_CHIP(uc8159, 7),
	.width = 600, .height = 448, .width_mm = 115, .height_mm = 86,
	.reset_wait_ms = 200,
	.busy_rests = true,
	COLOR_GLASS(.setup = ws_5in65f_setup,
		    .before = EPD_REGS(EPD_REG(CDI, 0x37))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 11400 }),
};

static const struct epd_register ws_7in3f_setup[] = {
	EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
	EPD_REG(PWR, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a), EPD_REG(PSR, 0x5f, 0x69),
	EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44), EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c),
	EPD_REG(BTST, 0x6f, 0x1f, 0x1f, 0x22), EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22),
	EPD_REG(0x13, 0x00, 0x04), EPD_REG(PLL, 0x3c), EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x3f),
	EPD_REG(TCON, 0x02, 0x00), EPD_REG(TRES, 0x03, 0x20, 0x01, 0xe0), EPD_REG(VDCS, 0x1e),
	EPD_REG(0x84, 0x00), EPD_REG(0x86, 0x00), EPD_REG(PWS, 0x2f), EPD_REG(CCSET, 0x00),
	EPD_REG(TSSET, 0x00), { }
};

/* panel: Waveshare 7.3" (F); modules: epd7in3f EPD_7in3f; busy: low */
const struct epd_panel ws_7in3f = {
	.name = "waveshare-7in3f",
	COLOR_CHIP(keyed, 7),
	.width = 800, .height = 480, .width_mm = 159, .height_mm = 95,
	.reset_wait_ms = 50,
	COLOR_GLASS(.setup = ws_7in3f_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 38900 }),
};

static const struct epd_register inky_impression_4in_setup[] = {
	EPD_REG(TRES, 0x02, 0x80, 0x01, 0x90), EPD_REG(PSR, 0xaf, 0x08),
	EPD_REG(PWR, 0x37, 0x00, 0x23, 0x23), EPD_REG(PLL, 0x3c), EPD_REG(TSE, 0x00),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x22), EPD_REG(0x65, 0x00), EPD_REG(PWS, 0xaa),
	EPD_REG(PFS, 0x00), { }
};

/*
 * panel: Pimoroni Inky Impression 4", seven colours; busy: low; wiring: inky-impression
 * clock: 3; variants: 15 16
 */
const struct epd_panel inky_impression_4in = {
	.name = "inky-impression-4in",
	COLOR_CHIP(uc8159, 7),
	.width = 640, .height = 400, .width_mm = 86, .height_mm = 54,
	.reset_us = 100000, .reset_wait_ms = 1100,
	.busy_rests = true,
	COLOR_GLASS(.setup = inky_impression_4in_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register inky_impression_5in7_setup[] = {
	EPD_REG(TRES, 0x02, 0x58, 0x01, 0xc0), EPD_REG(PSR, 0xef, 0x08),
	EPD_REG(PWR, 0x37, 0x00, 0x23, 0x23), EPD_REG(PLL, 0x3c), EPD_REG(TSE, 0x00),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x22), EPD_REG(0x65, 0x00), EPD_REG(PWS, 0xaa),
	EPD_REG(PFS, 0x00), { }
};

/*
 * panel: Pimoroni Inky Impression 5.7"; busy: low; wiring: inky-impression; clock: 3
 * variants: 14
 */
const struct epd_panel inky_impression_5in7 = {
	.name = "inky-impression-5in7",
	COLOR_CHIP(uc8159, 7),
	.width = 600, .height = 448, .width_mm = 115, .height_mm = 86,
	.reset_us = 100000, .reset_wait_ms = 1100,
	.busy_rests = true,
	COLOR_GLASS(.setup = inky_impression_5in7_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register inky_impression_7in3_setup[] = {
	EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
	EPD_REG(PWR, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a), EPD_REG(PSR, 0x5f, 0x69),
	EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44), EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c),
	EPD_REG(BTST, 0x6f, 0x1f, 0x16, 0x25), EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22),
	EPD_REG(0x13, 0x00, 0x04), EPD_REG(PLL, 0x02), EPD_REG(TSE, 0x00), EPD_REG(CDI, 0x3f),
	EPD_REG(TCON, 0x02, 0x00), EPD_REG(TRES, 0x03, 0x20, 0x01, 0xe0), EPD_REG(VDCS, 0x1e),
	EPD_REG(0x84, 0x00), EPD_REG(0x86, 0x00), EPD_REG(PWS, 0x2f), EPD_REG(CCSET, 0x00),
	EPD_REG(TSSET, 0x00), { }
};

/*
 * panel: Pimoroni Inky Impression 7.3", seven colours; glass: AC073TC1A GDEY073D46; busy: low
 * wiring: inky-impression; clock: 5; variants: 20
 */
const struct epd_panel inky_impression_7in3 = {
	.name = "inky-impression-7in3",
	COLOR_CHIP(keyed, 7),
	.width = 800, .height = 480, .width_mm = 159, .height_mm = 95,
	.reset_us = 100000, .reset_wait_ms = 1100,
	.resets_twice = true,
	COLOR_GLASS(.setup = inky_impression_7in3_setup),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 41000 }),
};
