// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with a UC8253.
 *
 * Register values are from Waveshare's e-Paper repository (MIT licence).
 * Times are those that GxEPD2's author measured, or else Waveshare's for glass of the kind.
 */

#include "uc81xx.h"
#include "uc8179-ids.h"

/*
 * Waveshare shows its first picture in the chip's second refresh, when the RAMs have
 * exchanged their roles. These are its tables for that, so the pictures change places here.
 */
static const struct uc81xx_mode ws_3in52_full = {
	.psr = 0xff, .psr2 = 0x01, .cdi = 0x17, .swapped = true,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x10, 0x3f, 0x3f, 0x03),
			 EPD_REG(UC_BTST, 0x37, 0x3d, 0x3d), EPD_REG(UC_TCON, 0x22),
			 EPD_REG(UC_VDCS, 0x07), EPD_REG(UC_PWS, 0x88)),
};

/* panel: Waveshare 3.52"; modules: epd3in52 EPD_3in52 */
const struct epd_panel ws_3in52 = {
	.name = "waveshare-3in52",
	.controller = &uc8253_controller,
	.width = 240, .height = 360, .width_mm = 50, .height_mm = 75,
	EPD_WAVEFORMS({ .lut = &ws_3in52_full_lut, .data = &ws_3in52_full }),
};

static const struct uc81xx_mode ws_3in52b_full = {
	.psr = 0x0f, .psr2 = 0x0d, .cdi = 0xc7, .cdi_preset = true, .trailing_zero = true,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x6f, 0x1f, 0x17, 0x27)),
};

/* panel: Waveshare 3.52" (B); modules: epd3in52b EPD_3in52b */
const struct epd_panel ws_3in52b = {
	.name = "waveshare-3in52b",
	.controller = &uc8253_controller,
	.width = 240, .height = 360, .width_mm = 50, .height_mm = 75,
	.red = true,
	.tiles = { { { 0, 0, 240, 360 }, .upside_down = true } },
	.num_tiles = 1,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &ws_3in52b_full }),
};

static const struct uc81xx_mode ws_4in37b_full = { .psr = 0x0f, .cdi = 0xd7, .cdi_preset = true };

/* panel: Waveshare 4.37" (B); modules: EPD_4in37b */
const struct epd_panel ws_4in37b = {
	.name = "waveshare-4in37b",
	.controller = &uc8253_controller,
	.width = 176, .height = 480, .width_mm = 38, .height_mm = 104,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &ws_4in37b_full }),
};

/* Unlisted glass is told its polarity. */
static const struct uc81xx_mode otp_red = { .psr = 0x0f, .cdi = 0x57 };
static const struct uc81xx_mode otp_mono = { .psr = 0x1f, .cdi = 0x97 };

/*
 * Black and white glass takes the tables of the 3.52", unless the device tree says
 * otp-waveform.
 * chip: ultrachip,uc8253; busy: low
 */
const struct epd_panel uc8253 = {
	.controller = &uc8253_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &otp_red },
		      { .mode = EPD_LUT_FULL, .ms = 3000, .condition = EPD_IF_OTP_ASKED,
			.data = &otp_mono },
		      { .lut = &ws_3in52_full_lut, .condition = EPD_IF_NO_RED,
			.data = &ws_3in52_full }),
};
