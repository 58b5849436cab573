// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with a UC8151 or a UC8175.
 *
 * Register values are from Waveshare's e-Paper repository (MIT licence).
 * Times are those that GxEPD2's author measured, or else Waveshare's for glass of the kind.
 */

#include "uc81xx.h"
#include "uc8179-ids.h"

static const struct uc81xx_mode otp_mono = { .psr = 0x1f, .cdi = 0x97 };

/* panel: Waveshare 1.54" DES; glass: GDEW0154M10; modules: EPD_1in54_DES */
const struct epd_panel ws_1in54_des = {
	.name = "waveshare-1in54-des",
	.controller = &uc8151_controller,
	.width = 152, .height = 152, .width_mm = 28, .height_mm = 28,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3700, .data = &otp_mono }),
};

/* panel: Waveshare 2.13" DES; glass: GDEW0213M21; modules: EPD_2in13_DES */
const struct epd_panel ws_2in13_des = {
	.name = "waveshare-2in13-des",
	.controller = &uc8151_controller,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3300, .data = &otp_mono }),
};

/* panel: Waveshare 2.9" DES; glass: GDEW029M06; modules: EPD_2in9_DES */
const struct epd_panel ws_2in9_des = {
	.name = "waveshare-2in9-des",
	.controller = &uc8151_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3500, .data = &otp_mono }),
};

static const struct uc81xx_mode ws_2in13d_full = {
	.psr = 0xbf, .psr2 = 0x0d, .cdi = 0x97,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x00)),
};

static const struct uc81xx_mode ws_2in13d_partial = {
	.psr = 0xbf, .psr2 = 0x0d, .cdi = 0x47,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x03)),
};

/* panel: Waveshare 2.13" (D); glass: GDEW0213I5F; modules: epd2in13d EPD_2in13d */
const struct epd_panel ws_2in13d = {
	.name = "waveshare-2in13d",
	.controller = &uc8151_controller,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	EPD_WAVEFORMS({ .lut = &ws_2in13d_full_lut, .data = &ws_2in13d_full },
		      { .lut = &ws_2in13d_partial_lut, .windowed = true,
			.data = &ws_2in13d_partial }),
};

static const struct uc81xx_mode ws_2in9d_partial = {
	.psr = 0xbf, .cdi = 0x97,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x12)),
};

/* panel: Waveshare 2.9" (D); glass: GDEW029I6FD; modules: epd2in9d EPD_2in9d */
const struct epd_panel ws_2in9d = {
	.name = "waveshare-2in9d",
	.controller = &uc8151_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3500, .data = &otp_mono },
		      { .lut = &ws_2in13d_partial_lut, .windowed = true,
			.data = &ws_2in9d_partial }),
};

static const struct uc81xx_mode ws_1in54c_full = {
	.psr = 0x0f, .psr2 = 0x0d, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

/* panel: Waveshare 1.54" (C); modules: epd1in54c EPD_1in54c */
const struct epd_panel ws_1in54c = {
	.name = "waveshare-1in54c",
	.controller = &uc8151_controller,
	.width = 152, .height = 152, .width_mm = 28, .height_mm = 28,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &ws_1in54c_full }),
};

static const struct uc81xx_mode ws_2in13bc_full = {
	.psr = 0x8f, .cdi = 0xf0,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

/*
 * panel: Waveshare 2.13" (B); glass: GDEW0213Z16; modules: epd2in13bc EPD_2in13bc
 * note: The same module drives the yellow waveshare-2in13c. Go by the third colour of your
 * glass. With the wrong name, the red parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_2in13b = {
	.name = "waveshare-2in13b",
	.controller = &uc8151_controller,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 14900, .red = true, .data = &ws_2in13bc_full }),
};

/*
 * panel: Waveshare 2.13" (C); modules: epd2in13bc EPD_2in13bc
 * note: The same module drives the red waveshare-2in13b. Go by the third colour of your glass.
 * With the wrong name, the yellow parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_2in13c = {
	.name = "waveshare-2in13c",
	.controller = &uc8151_controller,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &ws_2in13bc_full }),
};

static const struct uc81xx_mode ws_2in9bc_full = {
	.psr = 0x8f, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

/*
 * panel: Waveshare 2.9" (B); glass: GDEW029Z10; modules: epd2in9bc EPD_2in9bc
 * note: The same module drives the yellow waveshare-2in9c. Go by the third colour of your
 * glass. With the wrong name, the red parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_2in9b = {
	.name = "waveshare-2in9b",
	.controller = &uc8151_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 14800, .red = true, .data = &ws_2in9bc_full }),
};

/*
 * panel: Waveshare 2.9" (C); modules: epd2in9bc EPD_2in9bc
 * note: The same module drives the red waveshare-2in9b. Go by the third colour of your glass.
 * With the wrong name, the yellow parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_2in9c = {
	.name = "waveshare-2in9c",
	.controller = &uc8151_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &ws_2in9bc_full }),
};

static const struct uc81xx_mode ws_v3_full = { .psr = 0x0f, .psr2 = 0x89, .cdi = 0x77 };

/* panel: Waveshare 2.13" (B) V3; glass: GDEW0213Z19; modules: epd2in13b_V3 EPD_2in13b_V3 */
const struct epd_panel ws_2in13b_v3 = {
	.name = "waveshare-2in13b-v3",
	.controller = &uc8151_controller,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 16800, .red = true, .data = &ws_v3_full }),
};

/* panel: Waveshare 2.9" (B) V3; glass: GDEH029Z13; modules: epd2in9b_V3 EPD_2in9b_V3 */
const struct epd_panel ws_2in9b_v3 = {
	.name = "waveshare-2in9b-v3",
	.controller = &uc8151_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 17800, .red = true, .data = &ws_v3_full }),
};

/*
 * With no-otp-waveform, black and white glass takes the tables of the 2.13" (D).
 * chip: ultrachip,uc8151; busy: low
 */
const struct epd_panel uc8151 = {
	.controller = &uc8151_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &ws_2in9bc_full },
		      { .mode = EPD_LUT_FULL, .ms = 3500, .data = &otp_mono },
		      { .lut = &ws_2in13d_full_lut, .condition = EPD_IF_NO_RED,
			.data = &ws_2in13d_full }),
};

/* No datasheet has D2h. */
static const struct epd_register ws_1in02_regs[] = {
	EPD_REG(0xd2, 0x3f), EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b), EPD_REG(UC_BTST, 0x3f),
	EPD_REG(UC_LUTOPT, 0x00, 0x00), EPD_REG(UC_TCON, 0x22), EPD_REG(UC_VDCS, 0x12),
	EPD_REG(UC_PWS, 0x33), { }
};

static const struct uc81xx_mode ws_1in02_full = { .psr = 0x6f, .cdi = 0x57, .regs = ws_1in02_regs };

static const struct uc81xx_mode ws_1in02_partial = {
	.psr = 0x6f, .cdi = 0xf2, .regs = ws_1in02_regs,
};

/* panel: Waveshare 1.02" (D); glass: GDEW0102T4; modules: epd1in02 EPD_1in02d */
const struct epd_panel ws_1in02 = {
	.name = "waveshare-1in02",
	.controller = &uc8175_controller,
	.width = 80, .height = 128, .width_mm = 14, .height_mm = 22,
	EPD_WAVEFORMS({ .lut = &ws_1in02_full_lut, .data = &ws_1in02_full },
		      { .lut = &ws_1in02_partial_lut, .windowed = true,
			.data = &ws_1in02_partial }),
};

static const struct uc81xx_mode uc8175_otp = { .psr = 0x4f, .cdi = 0x57 };

/*
 * It takes the tables of the 1.02", unless the device tree says otp-waveform.
 * chip: ultrachip,uc8175; busy: low
 */
const struct epd_panel uc8175 = {
	.controller = &uc8175_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3500, .condition = EPD_IF_OTP_ASKED,
		      .data = &uc8175_otp },
		      { .lut = &ws_1in02_full_lut, .data = &ws_1in02_full }),
};
