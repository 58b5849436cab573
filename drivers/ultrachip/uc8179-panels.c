// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with a UC8179. False temperatures select the quick waveforms in its OTP.
 *
 * Register values are from Waveshare's e-Paper repository (MIT licence) and from GxEPD2.
 * Times are those that GxEPD2's author measured, or else Waveshare's for glass of the kind.
 */

#include "uc81xx.h"
#include "uc8179-ids.h"

static const struct epd_register ws_7in5_for_files[] = {
	EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x03), EPD_REG(UC_VDCS, 0x26), { }
};

/* GxEPD2's author added PWS because dithered pictures fade without it. */
static const struct uc81xx_mode ws_7in5_v2_full = {
	.psr = 0x1f, .cdi = 0x29,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x28, 0x17), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_PWS, 0x22)),
};

/* These are GxEPD2's values. */
static const struct uc81xx_mode ws_7in5_v2_quick = {
	.psr = 0x1f, .cdi = 0x29, .needs_no_reset = true,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x09),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x28, 0x17), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_PWS, 0x22)),
};

static const struct uc81xx_mode ws_7in5_v2_gray4 = {
	.psr = 0x1f, .cdi = 0x10,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x27, 0x27, 0x18, 0x17), EPD_REG(UC_PWS, 0x22)),
};

/*
 * panel: Waveshare 7.5" V2; glass: GDEY075T7; modules: epd7in5_V2 EPD_7in5_V2
 * note: Two kinds of glass are sold as 7.5" V2, the newer one since about September 2023. Try
 * this name first. If fast and partial refreshes are pale or leave the picture as it was, use
 * waveshare-7in5-v2-old.
 */
const struct epd_panel ws_7in5_v2 = {
	.name = "waveshare-7in5-v2",
	.controller = &uc8179_controller,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.data = ws_7in5_for_files,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4108, .data = &ws_7in5_v2_full },
		      { .mode = EPD_LUT_FAST, .ms = 1171, .fake_celsius = 90,
			.data = &ws_7in5_v2_quick },
		      { .mode = EPD_LUT_PARTIAL, .ms = 435, .fake_celsius = 110, .windowed = true,
			.data = &ws_7in5_v2_quick },
		      { .mode = EPD_LUT_GRAY4, .ms = 2324, .fake_celsius = 95,
			.data = &ws_7in5_v2_gray4 }),
};

static const struct uc81xx_mode ws_7in5_old_full = {
	.psr = 0x3f, .cdi = 0x10,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x17, 0x17, 0x3f, 0x3f, 0x11),
			 EPD_REG(UC_BTST, 0x27, 0x27, 0x2f, 0x17), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_GSST, 0x00, 0x00, 0x00, 0x00),
			 EPD_REG(UC_VDCS, 0x24)),
};

static const struct epd_register ws_7in5_old_quick[] = {
	EPD_REG(UC_PWR, 0x17, 0x07, 0x3f, 0x3f, 0x0d), EPD_REG(UC_BTST, 0x17, 0x17, 0x28, 0x18),
	EPD_REG(UC_LUTOPT, 0x00, 0x00), EPD_REG(UC_EVS, 0x02), EPD_REG(UC_TCON, 0x22),
	EPD_REG(UC_GSST, 0x00, 0x00, 0x00, 0x00), EPD_REG(UC_VDCS, 0x1c), { }
};

static const struct uc81xx_mode ws_7in5_old_fast = {
	.psr = 0x3f, .cdi = 0x22, .regs = ws_7in5_old_quick,
};

static const struct uc81xx_mode ws_7in5_old_partial = {
	.psr = 0x3f, .cdi = 0xa9, .regs = ws_7in5_old_quick,
};

/*
 * panel: Waveshare 7.5" V2, older glass; glass: GDEW075T7; modules: epd7in5_V2_old EPD_7in5_V2_old
 * note: Two kinds of glass are sold as 7.5" V2, the newer one since about September 2023. This
 * is the older one, whose fast and partial refreshes are pale under the name
 * waveshare-7in5-v2.
 */
const struct epd_panel ws_7in5_v2_old = {
	.name = "waveshare-7in5-v2-old",
	.controller = &uc8179_controller,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	EPD_WAVEFORMS({ .lut = &ws_7in5_old_full_lut, .data = &ws_7in5_old_full },
		      { .lut = &ws_7in5_old_fast_lut, .data = &ws_7in5_old_fast },
		      { .lut = &ws_7in5_old_partial_lut, .windowed = true,
			.data = &ws_7in5_old_partial }),
};

static const struct uc81xx_mode ws_7in5b_v2_full = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
			 EPD_REG(UC_BTST, 0x17, 0x17, 0x28, 0x17), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22)),
};

static const struct uc81xx_mode ws_7in5b_v2_fast = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
			 EPD_REG(UC_BTST, 0x27, 0x27, 0x18, 0x17)),
};

/* This waveform drives every pixel of its window, also those that stay as they are. */
static const struct uc81xx_mode ws_7in5b_v2_partial = {
	.psr = 0x1f, .cdi = 0xa9,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f)),
};

/*
 * panel: Waveshare 7.5" (B) V2; glass: GDEY075Z08; modules: epd7in5b_V2 EPD_7in5b_V2
 * note: Two kinds of glass are sold as 7.5" (B) V2. Try this name first. If fast and partial
 * refreshes are pale or leave the picture as it was, use waveshare-7in5b-v2-old.
 */
const struct epd_panel ws_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	.controller = &uc8179_controller,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.red = true,
	.max_celsius = 40,
	.data = ws_7in5_for_files,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 26332, .red = true, .data = &ws_7in5b_v2_full },
		      { .mode = EPD_LUT_FAST, .ms = 16840, .red = true, .fake_celsius = 90,
			.data = &ws_7in5b_v2_fast },
		      { .mode = EPD_LUT_PARTIAL, .ms = 1584, .fake_celsius = 110, .windowed = true,
			.wear = EPD_WEARS_WINDOW, .data = &ws_7in5b_v2_partial }),
};

static const struct uc81xx_mode ws_7in5b_old_full = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_GSST, 0x00, 0x00, 0x00, 0x00)),
};

/*
 * panel: Waveshare 7.5" (B) V2, older glass; glass: GDEW075Z08
 * modules: epd7in5b_V2_old EPD_7in5b_V2_old
 * note: Two kinds of glass are sold as 7.5" (B) V2. This is the older one. It has only the
 * full refresh, and its picture is often pale under the name waveshare-7in5b-v2.
 */
const struct epd_panel ws_7in5b_v2_old = {
	.name = "waveshare-7in5b-v2-old",
	.controller = &uc8179_controller,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.red = true,
	.max_celsius = 40,
	.data = ws_7in5_for_files,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 17133, .red = true,
		      .data = &ws_7in5b_old_full }),
};

static const struct uc81xx_mode ws_5in83_v2_full = { .psr = 0x1f, .cdi = 0x21 };
static const struct uc81xx_mode ws_5in83_v2_fast = { .psr = 0x1f, .cdi = 0x29 };
static const struct uc81xx_mode ws_5in83_v2_partial = { .psr = 0x1f, .cdi = 0xa9 };

static const struct uc81xx_mode ws_5in83_v2_gray4 = {
	.psr = 0x1f, .cdi = 0x21,
	.regs = EPD_REGS(EPD_REG(UC_BTST, 0x27, 0x27, 0x18, 0x17)),
};

/*
 * panel: Waveshare 5.83" V2; glass: GDEQ0583T31; modules: epd5in83_V2 EPD_5in83_V2
 * note: Older glass of this name (GDEW0583T8) probably lacks the quick waveforms. If fast and
 * partial refreshes are pale, set refresh_mode to full.
 */
const struct epd_panel ws_5in83_v2 = {
	.name = "waveshare-5in83-v2",
	.controller = &uc8179_controller,
	.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 5000, .data = &ws_5in83_v2_full },
		      { .mode = EPD_LUT_FAST, .ms = 1200, .fake_celsius = 90,
			.data = &ws_5in83_v2_fast },
		      { .mode = EPD_LUT_PARTIAL, .ms = 490, .fake_celsius = 110, .windowed = true,
			.data = &ws_5in83_v2_partial },
		      { .mode = EPD_LUT_GRAY4, .ms = 2324, .fake_celsius = 95,
			.data = &ws_5in83_v2_gray4 }),
};

static const struct uc81xx_mode ws_5in83b_v2_full = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x07, 0x3f, 0x3f), EPD_REG(UC_DUSPI, 0x00),
			 EPD_REG(UC_TCON, 0x22)),
};

/* panel: Waveshare 5.83" (B) V2; glass: GDEW0583Z83; modules: epd5in83b_V2 EPD_5in83b_V2 */
const struct epd_panel ws_5in83b_v2 = {
	.name = "waveshare-5in83b-v2",
	.controller = &uc8179_controller,
	.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 22100, .red = true,
		      .data = &ws_5in83b_v2_full }),
};

static const struct epd_register ws_12in48_for_files[] = {
	EPD_REG(UC_PWR, 0x07, 0x17, 0x3f, 0x3f, 0x0d), EPD_REG(UC_VDCS, 0x1c), { }
};

static const struct uc81xx_mode gdew1248z95_full = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG_FLAGS(EPD_TO_MASTERS, UC_BTST, 0x17, 0x17, 0x39, 0x17),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_PWS, 0x00)),
};

static const struct uc81xx_mode ws_12in48_full = {
	.psr = 0x1f, .cdi = 0x21,
	.regs = EPD_REGS(EPD_REG_FLAGS(EPD_TO_MASTERS, UC_BTST, 0x17, 0x17, 0x39, 0x17),
			 EPD_REG(UC_TCON, 0x22), EPD_REG(UC_PWS, 0x00)),
};

#define UC8179_12IN48									\
	.controller = &uc8179_controller,						\
	.width = 1304, .height = 984, .width_mm = 253, .height_mm = 191,		\
	.tiles = {									\
		{ { 0, 0, 648, 492 }, "S2", .slave = true, .upside_down = true },	\
		{ { 648, 0, 1304, 492 }, "M2", .upside_down = true },			\
		{ { 0, 492, 648, 984 }, "M1" },						\
		{ { 648, 492, 1304, 984 }, "S1", .slave = true },			\
	},										\
	.num_tiles = 4,									\
	.data = ws_12in48_for_files

/*
 * panel: Good Display GDEW1248Z95, Waveshare 12.48" (B); compatible: gooddisplay,gdew1248z95
 * glass: GDEW1248Z95; modules: epd12in48b epd12in48b_V2 EPD_12in48b
 * wiring: four-chips; clock: 4; evidence: sibling
 */
const struct epd_panel gdew1248z95 = {
	.name = "gdew1248z95",
	UC8179_12IN48,
	.red = true,
	/* From its datasheet: 7-1, 7-2 and note 9-2. */
	.max_celsius = 40,
	.min_interval_ms = 180000,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true,
		      .data = &gdew1248z95_full }),
};

/*
 * panel: Waveshare 12.48"; glass: GDEW1248T3; modules: epd12in48 EPD_12in48
 * wiring: four-chips; clock: 4
 */
const struct epd_panel ws_12in48 = {
	.name = "waveshare-12in48",
	UC8179_12IN48,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4579, .data = &ws_12in48_full }),
};

static const struct uc81xx_mode otp_red = { .psr = 0x0f, .cdi = 0x11 };

static const struct uc81xx_mode otp_red_fast = {
	.psr = 0x0f, .cdi = 0x11,
	.regs = EPD_REGS(EPD_REG_FLAGS(EPD_TO_MASTERS, UC_BTST, 0x27, 0x27, 0x18, 0x17)),
};

static const struct uc81xx_mode otp_mono = { .psr = 0x1f, .cdi = 0x29 };

static const struct uc81xx_mode otp_mono_fast = {
	.psr = 0x1f, .cdi = 0x29, .needs_no_reset = true,
	.regs = EPD_REGS(EPD_REG_FLAGS(EPD_TO_MASTERS, UC_BTST, 0x27, 0x27, 0x18, 0x17)),
};

static const struct uc81xx_mode otp_partial = {
	.psr = 0x1f, .cdi = 0xa9, .needs_no_reset = true,
	.regs = EPD_REGS(EPD_REG_FLAGS(EPD_TO_MASTERS, UC_BTST, 0x17, 0x17, 0x17, 0x17)),
};

/*
 * Every OTP has a full waveform. The device tree says whether it has the others.
 * chip: ultrachip,uc8179; busy: low
 */
const struct epd_panel uc8179 = {
	.controller = &uc8179_controller,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 17000, .red = true, .data = &otp_red },
		      { .mode = EPD_LUT_FAST, .red = true, .fake_celsius = 90,
			.data = &otp_red_fast },
		      { .mode = EPD_LUT_FULL, .ms = 4000, .data = &otp_mono },
		      { .mode = EPD_LUT_FAST, .fake_celsius = 90, .data = &otp_mono_fast },
		      { .mode = EPD_LUT_PARTIAL, .fake_celsius = 110, .windowed = true,
			.condition = EPD_IF_NO_RED, .data = &otp_partial },
		      { .mode = EPD_LUT_PARTIAL, .fake_celsius = 110, .windowed = true,
			.wear = EPD_WEARS_WINDOW, .data = &otp_partial }),
};
