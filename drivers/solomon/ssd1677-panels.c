// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with an SSD1677.
 *
 * The registers and the faked temperatures are Waveshare's (MIT licence) and GxEPD2's.
 * The times of OTP waveforms are those that GxEPD2's author measured on the same or
 * on sibling glass.
 */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"
#include "ssd1677-tables.h"

/* Of Driver Output Control, for glass whose rows are bonded to the two halves of the gates */
#define SSD1677_INTERLACED	BIT(1)

static const struct ssd16xx_mode otp_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD16XX_BORDER(0x01)),
};

static const struct ssd16xx_mode otp_preloaded = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x01)),
};

static const struct ssd16xx_glass ws_3in7_glass = {
	.setup = EPD_REGS(SSD1677_BOOSTER(0xc0)),
	.for_tables = EPD_REGS(EPD_REG(SOLOMON_GATE_VOLTAGE_CONTROL, 0x00),
			       EPD_REG(SOLOMON_SOURCE_VOLTAGE_CONTROL, 0x41, 0xa8, 0x32),
			       EPD_REG(SOLOMON_WRITE_VCOM, 0x44)),
};

static const struct ssd16xx_mode ws_3in7_flash = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED,
		     SSD16XX_BORDER(0x03),
		     EPD_REG(SSD16XX_WRITE_DISPLAY_OPTION, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)),
};

static const struct ssd16xx_mode ws_3in7_quick = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED | SSD16XX_MODE_2,
		     SSD16XX_BORDER(0x03),
		     EPD_REG(SSD16XX_WRITE_DISPLAY_OPTION,
			     0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff)),
};

/* panel: Waveshare 3.7"; glass: ED037TC1; modules: epd3in7 EPD_3in7 */
const struct epd_panel ws_3in7 = {
	.name = "waveshare-3in7",
	.controller = &ssd1677_controller,
	.width = 280, .height = 480, .width_mm = 47, .height_mm = 81,
	.data = &ws_3in7_glass,
	EPD_WAVEFORMS({ .lut = &ws_3in7_full, .data = &ws_3in7_flash },
		      { .lut = &ws_3in7_partial, .data = &ws_3in7_quick },
		      { .lut = &ws_3in7_gray4, .data = &ws_3in7_flash }),
};

static const struct ssd16xx_glass interlaced_480 = {
	.setup = EPD_REGS(SSD1677_BOOSTER(0x80), SSD16XX_OUTPUT(0xdf, 0x01, SSD1677_INTERLACED)),
	.own_gates = true,
};

static const struct ssd16xx_mode ws_3in97_gray = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD16XX_BORDER(0x01)), .gray_inverted = true,
};

/* panel: Waveshare 3.97"; glass: GDEM0397T81; modules: epd3in97 EPD_3in97 */
const struct epd_panel ws_3in97 = {
	.name = "waveshare-3in97",
	.controller = &ssd1677_controller,
	.width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
	.flipped = true,
	.data = &interlaced_480,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4300, .data = &otp_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1800, .fake_celsius = 106, .data = &otp_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 410, .data = &ssd16xx_partial },
		      { .mode = EPD_LUT_GRAY4, .ms = 4300, .fake_celsius = 90,
			.data = &ws_3in97_gray }),
};

static const struct ssd16xx_mode ws_4in26_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x01)), .gray_inverted = true,
};

/* panel: Waveshare 4.26"; glass: GDEQ0426T82; modules: epd4in26 EPD_4in26 */
const struct epd_panel ws_4in26 = {
	.name = "waveshare-4in26",
	.controller = &ssd1677_controller,
	.width = 800, .height = 480, .width_mm = 93, .height_mm = 56,
	.flipped = true,
	.data = &interlaced_480,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4000, .data = &otp_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1600, .fake_celsius = 90,
			.data = &otp_preloaded },
		      { .mode = EPD_LUT_PARTIAL, .ms = 500, .data = &ssd16xx_partial },
		      { .lut = &ws_4in26_gray4, .data = &ws_4in26_gray }),
};

static const struct ssd16xx_glass interlaced_552 = {
	.setup = EPD_REGS(SSD1677_BOOSTER(0x80), SSD16XX_OUTPUT(0x27, 0x02, SSD1677_INTERLACED)),
	.own_gates = true,
};

/* panel: Waveshare 5"; modules: epd5in0 EPD_5in0 */
const struct epd_panel ws_5in0 = {
	.name = "waveshare-5in0",
	.controller = &ssd1677_controller,
	.width = 960, .height = 552, .width_mm = 110, .height_mm = 63,
	.flipped = true,
	.data = &interlaced_552,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4300, .data = &otp_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1800, .fake_celsius = 106, .data = &otp_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 410, .data = &ssd16xx_partial }),
};

/* The gates are scanned forwards, as GxEPD2 does. Waveshare's way is not in the datasheet. */
static const struct ssd16xx_glass hd_glass = { .setup = EPD_REGS(SSD1677_BOOSTER(0x40)) };

static const struct ssd16xx_mode ws_7in5_hd_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD16XX_BORDER(0x05)), .second = SSD16XX_SECOND_ONES,
};

/* panel: Waveshare 7.5" HD; modules: epd7in5_HD EPD_7in5_HD */
const struct epd_panel ws_7in5_hd = {
	.name = "waveshare-7in5-hd",
	.controller = &ssd1677_controller,
	.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
	.data = &hd_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4100, .data = &ws_7in5_hd_flash }),
};

/* panel: Waveshare 7.5" HD (B); glass: GDEH075Z90; modules: epd7in5b_HD EPD_7in5b_HD */
const struct epd_panel ws_7in5b_hd = {
	.name = "waveshare-7in5b-hd",
	.controller = &ssd1677_controller,
	.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
	SSD16XX_THREE_INKS,
	.data = &hd_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 22800, .red = true, .data = &otp_preloaded }),
};

static const struct ssd16xx_glass all_680 = {
	.setup = EPD_REGS(SSD1677_BOOSTER(0x80), SSD16XX_OUTPUT(0xa7, 0x02, 0)),
	.own_gates = true,
};

/* panel: Waveshare 10.2" (B); modules: EPD_10in2b */
const struct epd_panel ws_10in2b = {
	.name = "waveshare-10in2b",
	.controller = &ssd1677_controller,
	.width = 960, .height = 640, .width_mm = 216, .height_mm = 144,
	SSD16XX_THREE_INKS,
	.data = &all_680,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20500, .red = true, .data = &otp_preloaded }),
};

static const struct ssd16xx_mode ws_13in3k_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x00)), .gray_inverted = true,
};

/* panel: Waveshare 13.3" (K); glass: GDEM133T91; modules: epd13in3k EPD_13in3k */
const struct epd_panel ws_13in3k = {
	.name = "waveshare-13in3k",
	.controller = &ssd1677_controller,
	.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
	.data = &all_680,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4100, .data = &ssd16xx_flash },
		      { .lut = &ws_13in3k_partial, .data = &ssd16xx_ping_pong },
		      { .lut = &ws_13in3k_gray4, .data = &ws_13in3k_gray }),
};

/* panel: Waveshare 13.3" (B); glass: GDEM133Z91; modules: epd13in3b EPD_13in3b */
const struct epd_panel ws_13in3b = {
	.name = "waveshare-13in3b",
	.controller = &ssd1677_controller,
	.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
	SSD16XX_THREE_INKS,
	.data = &all_680,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20500, .red = true, .data = &otp_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 530, .data = &ssd16xx_partial }),
};
