// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with a UC8176 or a UC8276.
 *
 * Register values are from Waveshare's e-Paper repository (MIT licence).
 * Times are those that GxEPD2's author measured, or else Waveshare's for glass of the kind.
 */

#include "uc81xx.h"
#include "uc8179-ids.h"

static const struct uc81xx_mode ws_4in2_full = {
	.psr = 0xbf, .cdi = 0x97,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x12)),
};

static const struct uc81xx_mode ws_4in2_partial = {
	.psr = 0xbf, .cdi = 0x07,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x12)),
};

static const struct uc81xx_mode ws_4in2_gray4 = {
	.psr = 0x3f, .cdi = 0x97,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x13),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x17), EPD_REG(UC_VDCS, 0x12)),
};

/* panel: Waveshare 4.2"; glass: GDEW042T2; modules: epd4in2 EPD_4in2 */
const struct epd_panel ws_4in2 = {
	.name = "waveshare-4in2",
	.controller = &uc8176_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	EPD_WAVEFORMS({ .lut = &ws_4in2_full_lut, .data = &ws_4in2_full },
		      { .lut = &ws_4in2_partial_lut, .windowed = true, .data = &ws_4in2_partial },
		      { .lut = &ws_4in2_gray4_lut, .data = &ws_4in2_gray4 }),
};

static const struct uc81xx_mode ws_4in2bc_full = {
	.psr = 0x0f, .cdi = 0xf7, .cdi_preset = true,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

/*
 * panel: Waveshare 4.2" (B); glass: GDEW042Z15; modules: epd4in2bc EPD_4in2bc
 * note: The same module drives the yellow waveshare-4in2c. Go by the third colour of your
 * glass. With the wrong name, the red parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_4in2b = {
	.name = "waveshare-4in2b",
	.controller = &uc8176_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15800, .red = true, .data = &ws_4in2bc_full }),
};

/*
 * panel: Waveshare 4.2" (C); modules: epd4in2bc EPD_4in2bc
 * note: The same module drives the red waveshare-4in2b. Go by the third colour of your glass.
 * With the wrong name, the yellow parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_4in2c = {
	.name = "waveshare-4in2c",
	.controller = &uc8176_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &ws_4in2bc_full }),
};

static const struct uc81xx_mode ws_4in2b_old_full = {
	.psr = 0x0f, .cdi = 0xf7, .cdi_preset = true,
};

/*
 * panel: Waveshare 4.2" (B) V2, first version; glass: GDEQ042Z21
 * modules: epd4in2b_V2_old EPD_4in2b_V2_old
 * note: Three panels are sold as 4.2" (B) V2. If the log says that BUSY is stuck, yours is
 * waveshare-4in2b-v2. If red fills the background and the red parts are missing, it is
 * waveshare-4in2b-v2-uc.
 */
const struct epd_panel ws_4in2b_v2_old = {
	.name = "waveshare-4in2b-v2-old",
	.controller = &uc8276_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15200, .red = true,
		      .data = &ws_4in2b_old_full }),
};

static const struct uc81xx_mode ws_4in2b_uc_full = { .psr = 0x0f, .cdi = 0xd7, .cdi_preset = true };

/*
 * panel: Waveshare 4.2" (B) V2, UltraChip version; modules: epd4in2b_V2 EPD_4in2b_V2
 * note: Three panels are sold as 4.2" (B) V2. If the log says that BUSY is stuck, yours is
 * waveshare-4in2b-v2. If red fills the background and the red parts are missing, it is
 * waveshare-4in2b-v2-old.
 */
const struct epd_panel ws_4in2b_v2_uc = {
	.name = "waveshare-4in2b-v2-uc",
	.controller = &uc8276_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true,
		      .data = &ws_4in2b_uc_full }),
};

/* Unlisted glass is told its polarity. */
static const struct uc81xx_mode otp_red = {
	.psr = 0x0f, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

static const struct uc81xx_mode otp_mono = {
	.psr = 0x1f, .cdi = 0x97,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x17, 0x17, 0x17)),
};

/*
 * Black and white glass takes the tables of the 4.2", unless the device tree says
 * otp-waveform.
 * chip: ultrachip,uc8176; busy: low
 */
const struct epd_panel uc8176 = {
	.controller = &uc8176_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15800, .red = true, .data = &otp_red },
		      { .mode = EPD_LUT_FULL, .ms = 4000, .condition = EPD_IF_OTP_ASKED,
			.data = &otp_mono },
		      { .lut = &ws_4in2_full_lut, .condition = EPD_IF_NO_RED,
			.data = &ws_4in2_full }),
};

/* chip: ultrachip,uc8276; busy: low */
const struct epd_panel uc8276 = {
	.controller = &uc8276_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15200, .red = true, .data = &otp_red },
		      { .mode = EPD_LUT_FULL, .ms = 4000, .data = &otp_mono }),
};
