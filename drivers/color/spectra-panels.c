// SPDX-License-Identifier: GPL-2.0-only
/*
 * Spectra 6 panels.
 *
 * Register values are from Waveshare's e-Paper and Pimoroni's inky repositories (both
 * MIT licence), each for its own boards. Times are those that GxEPD2's author measured
 * or users report; 20 s stands for one that nobody has measured.
 */

#include "color.h"
#include "color-ids.h"

/* What most glass on one chip gets. The arguments are its last register and TRES's bytes. */
#define SPECTRA_SETUP(_last, ...)								\
	EPD_REGS(EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18), EPD_REG(PWR, 0x3f),		\
		 EPD_REG(PSR, 0x5f, 0x69), EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c),		\
		 EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22), EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x17),	\
		 EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44), EPD_REG(TCON, 0x02, 0x00),		\
		 EPD_REG(PLL, 0x08), EPD_REG(CDI, 0x3f), EPD_REG(TRES, __VA_ARGS__),		\
		 EPD_REG(PWS, 0x2f), EPD_REG(_last, 0x01))

#define EL133UF1_GLASS									\
	.width = 1200, .height = 1600, .width_mm = 203, .height_mm = 270,		\
	COLOR_CHIP(el133uf1, 6), .busy_rests = true, .num_tiles = 2,			\
	.tiles = { { { 0, 0, 600, 1600 }, "left" },					\
		   { { 600, 0, 1200, 1600 }, "right", .slave = true } }

/* panel: Waveshare 3.6" (E); modules: epd3in6e EPD_3in6e; busy: low */
const struct epd_panel ws_3in6e = {
	.name = "waveshare-3in6e",
	COLOR_CHIP(keyed, 6),
	.width = 400, .height = 600, .width_mm = 51, .height_mm = 76,
	.reset_us = 20000, .reset_wait_ms = 200,
	COLOR_GLASS(.setup = SPECTRA_SETUP(0x84, 0x01, 0x90, 0x02, 0x58), .settle_ms = 200,
		    .when_on = EPD_REGS(EPD_REG(BTST, 0x6f, 0x1f, 0x16, 0x29))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

/* panel: Waveshare 4" (E); modules: epd4in0e EPD_4in0e; busy: low */
const struct epd_panel ws_4in0e = {
	.name = "waveshare-4in0e",
	COLOR_CHIP(keyed, 6),
	.width = 400, .height = 600, .width_mm = 56, .height_mm = 85,
	.reset_wait_ms = 150,
	COLOR_GLASS(.setup = SPECTRA_SETUP(0x84, 0x01, 0x90, 0x02, 0x58), .settle_ms = 200,
		    .when_on = EPD_REGS(EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x27))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 19100 }),
};

static const struct epd_register ws_7in3e_setup[] = {
	EPD_REG(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18), EPD_REG(PWR, 0x3f),
	EPD_REG(PSR, 0x5f, 0x69), EPD_REG(PFS, 0x00, 0x54, 0x00, 0x44),
	EPD_REG(0x05, 0x40, 0x1f, 0x1f, 0x2c), EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x49),
	EPD_REG(0x08, 0x6f, 0x1f, 0x1f, 0x22), EPD_REG(PLL, 0x03), EPD_REG(CDI, 0x3f),
	EPD_REG(TCON, 0x02, 0x00), EPD_REG(TRES, 0x03, 0x20, 0x01, 0xe0), EPD_REG(0x84, 0x01),
	EPD_REG(PWS, 0x2f), { }
};

/*
 * panel: Waveshare 7.3" (E); glass: GDEP073E01 EL073TF1; modules: epd7in3e EPD_7in3e; busy: low
 */
const struct epd_panel ws_7in3e = {
	.name = "waveshare-7in3e",
	COLOR_CHIP(keyed, 6),
	.width = 800, .height = 480, .width_mm = 159, .height_mm = 95,
	.reset_wait_ms = 50,
	COLOR_GLASS(.setup = ws_7in3e_setup,
		    .when_on = EPD_REGS(EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x49))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 12500 }),
};

static const struct epd_register ws_13in3e_setup[] = {
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0x74, 0xc0, 0x1c, 0x1c, 0xcc, 0xcc, 0xcc, 0x15, 0x15, 0x55),
	EPD_REG(0xf0, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10), EPD_REG(PSR, 0xdf, 0x69),
	EPD_REG(CDI, 0xf7), EPD_REG(TCON, 0x03, 0x03), EPD_REG(0x86, 0x10), EPD_REG(PWS, 0x22),
	EPD_REG(CCSET, 0x01), EPD_REG(TRES, 0x04, 0xb0, 0x03, 0x20),
	EPD_REG_FLAGS(EPD_TO_MASTERS, PWR, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb6, 0x07),
	EPD_REG_FLAGS(EPD_TO_MASTERS, BTST, 0xe8, 0x28),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb7, 0x01),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0x05, 0xe8, 0x28),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb0, 0x01), EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb1, 0x02), { }
};

/*
 * panel: Waveshare 13.3" (E); glass: EL133UF1; modules: epd13in3e EPD_13in3e epd13in3E
 * busy: low; wiring: hat-two-chips
 */
const struct epd_panel ws_13in3e = {
	.name = "waveshare-13in3e",
	EL133UF1_GLASS,
	.reset_us = 30000, .reset_wait_ms = 50,
	.resets_twice = true,
	COLOR_GLASS(.setup = ws_13in3e_setup, .settle_ms = 50),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 19700 }),
};

/*
 * panel: Pimoroni Inky Impression 4", Spectra 6; busy: low; wiring: inky-impression; clock: 1
 * variants: 25
 */
const struct epd_panel inky_impression_4in_spectra = {
	.name = "inky-impression-4in-spectra",
	COLOR_CHIP(keyed, 6),
	.width = 400, .height = 600, .width_mm = 56, .height_mm = 85,
	.reset_us = 30000, .reset_wait_ms = 630,
	COLOR_GLASS(.setup = SPECTRA_SETUP(VDCS, 0x01, 0x90, 0x02, 0x58),
		    .when_on = EPD_REGS(EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x47))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

/*
 * panel: Pimoroni Inky Impression 7.3", Spectra 6; busy: low; wiring: inky-impression; clock: 1
 * variants: 22 26
 */
const struct epd_panel inky_impression_7in3_spectra = {
	.name = "inky-impression-7in3-spectra",
	COLOR_CHIP(keyed, 6),
	.width = 800, .height = 480, .width_mm = 159, .height_mm = 95,
	.reset_us = 30000, .reset_wait_ms = 630,
	COLOR_GLASS(.setup = SPECTRA_SETUP(VDCS, 0x03, 0x20, 0x01, 0xe0),
		    .when_on = EPD_REGS(EPD_REG(BTST, 0x6f, 0x1f, 0x17, 0x49)),
		    .when_off = EPD_REGS(EPD_REG(PSR, 0x4f, 0x6e))),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000 }),
};

static const struct epd_register inky_impression_13in3_spectra_setup[] = {
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0x74, 0x00, 0x0c, 0x0c, 0xd9, 0xdd, 0xdd, 0x15, 0x15, 0x55),
	EPD_REG(0xf0, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10), EPD_REG(PSR, 0xdf, 0x6b),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xa5, 0x44, 0x54, 0x00), EPD_REG(PLL, 0x08),
	EPD_REG(CDI, 0x37), EPD_REG(TCON, 0x03, 0x03),
	EPD_REG_FLAGS(EPD_TO_MASTERS, PFS, 0x00, 0xc0, 0x03, 0xa8),
	EPD_REG_FLAGS(EPD_TO_SLAVES, PFS, 0x00, 0xc0, 0x03, 0x9a), EPD_REG(0x86, 0x10),
	EPD_REG(PWS, 0x22), EPD_REG(CCSET, 0x01), EPD_REG(TRES, 0x04, 0xb0, 0x03, 0x20),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xa4, 0x03, 0x00, 0x01, 0x03, 0x00, 0x03, 0x00, 0x00, 0x00),
	EPD_REG_FLAGS(EPD_TO_MASTERS, PWR, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb6, 0x07),
	EPD_REG_FLAGS(EPD_TO_MASTERS, BTST, 0xe0, 0x20),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb7, 0x01),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0x05, 0xe0, 0x20),
	EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb0, 0x01), EPD_REG_FLAGS(EPD_TO_MASTERS, 0xb1, 0x02), { }
};

/*
 * The values are those of inky 2.4.0, which sends them to both variants.
 *
 * panel: Pimoroni Inky Impression 13.3"; glass: EL133UF1; busy: low; wiring: inky-13in3
 * variants: 21 27
 */
const struct epd_panel inky_impression_13in3_spectra = {
	.name = "inky-impression-13in3-spectra",
	EL133UF1_GLASS,
	.reset_us = 30000, .reset_wait_ms = 630,
	COLOR_GLASS(.setup = inky_impression_13in3_spectra_setup, .settle_ms = 50),
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 19000 }),
};
