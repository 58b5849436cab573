// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with an SSD1680 or SSD1681.
 *
 * The registers and the faked temperatures are Waveshare's (MIT licence) and GxEPD2's.
 * The times of OTP waveforms are those that GxEPD2's author measured on the same or
 * on sibling glass.
 */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"
#include "ssd1680-tables.h"

static const struct ssd16xx_mode otp_partial = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x05)),
};

/* Where Waveshare never sets the sequence, its default runs display mode 2, which flashes. */
static const struct ssd16xx_mode otp_mode_2 = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x05)),
};

/* Waveshare loads a table or a fast waveform beforehand, and leaves the border floating. */
static const struct ssd16xx_mode preloaded = { SSD16XX_RUN_LOADED };

static const struct ssd16xx_mode table_flash = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x05)),
};

/* Waveshare leaves the chip scanning all of its 296 gates. */
static const struct ssd16xx_glass all_gates = { .own_gates = true };

/* Waveshare's full table is the same at any temperature. GxEPD2 uses the OTP on this glass. */
#define OTP_WHEN_COLD(_ms)								\
	{ .mode = EPD_LUT_FULL, .ms = _ms, .condition = EPD_IF_ASKED_OR_COLD,		\
	  .data = &ssd16xx_flash }

/* panel: Winstar WAA0290A2 2.9"; compatible: winstar,waa0290a2; evidence: sibling */
const struct epd_panel waa0290a2 = {
	.name = "winstar-waa0290a2",
	.controller = &ssd1680_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.ram_x_offset = 8,
	/* Times from its datasheet, section 6.2. */
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3000, .data = &ssd16xx_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1500, .fake_celsius = 100,
			.data = &ssd16xx_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 300, .data = &otp_partial }),
};

static const struct ssd16xx_mode ws_1in54_v2_flash = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x01)),
};

/* panel: Waveshare 1.54" V2; glass: GDEH0154D67; modules: epd1in54_V2 EPD_1in54_V2 */
const struct epd_panel ws_1in54_v2 = {
	.name = "waveshare-1in54-v2",
	.controller = &ssd1681_controller,
	.width = 200, .height = 200, .width_mm = 27, .height_mm = 27,
	EPD_WAVEFORMS(OTP_WHEN_COLD(2510),
		      { .mode = EPD_LUT_PARTIAL, .ms = 457, .condition = EPD_IF_OTP_ASKED,
			.data = &otp_partial },
		      { .lut = &ws_1in54_v2_full, .data = &ws_1in54_v2_flash },
		      { .lut = &ws_1in54_v2_partial, .data = &ssd16xx_ping_pong }),
};

/* panel: Waveshare 1.54" (B) V2; glass: GDEH0154Z90; modules: epd1in54b_V2 EPD_1in54b_V2 */
const struct epd_panel ws_1in54b_v2 = {
	.name = "waveshare-1in54b-v2",
	.controller = &ssd1681_controller,
	.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	SSD16XX_THREE_INKS,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 13600, .red = true, .data = &ssd16xx_flash }),
};

/* panel: Waveshare 2.13" V3; modules: epd2in13_V3 EPD_2in13_V3 */
const struct epd_panel ws_2in13_v3 = {
	.name = "waveshare-2in13-v3",
	.controller = &ssd1680_controller,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.ram_x_offset = 8,
	EPD_WAVEFORMS({ .lut = &ws_2in13_v3_full, .data = &table_flash },
		      { .lut = &ws_2in13_v3_partial, .data = &ssd16xx_ping_pong }),
};

/* panel: Waveshare 2.13" V4; glass: GDEY0213B74; modules: epd2in13_V4 EPD_2in13_V4 */
const struct epd_panel ws_2in13_v4 = {
	.name = "waveshare-2in13-v4",
	.controller = &ssd1680_controller,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.ram_x_offset = 8,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3155, .data = &ssd16xx_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1617, .fake_celsius = 100,
			.data = &ssd16xx_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 457, .data = &otp_partial }),
};

/* panel: Waveshare 2.13" (B) V4; glass: GDEY0213Z98; modules: epd2in13b_V4 EPD_2in13b_V4 */
const struct epd_panel ws_2in13b_v4 = {
	.name = "waveshare-2in13b-v4",
	.controller = &ssd1680_controller,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.ram_x_offset = 8,
	SSD16XX_THREE_INKS,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 14600, .red = true, .data = &otp_mode_2 }),
};

/* panel: Waveshare 2.15" (B); modules: epd2in15b EPD_2in15b */
const struct epd_panel ws_2in15b = {
	.name = "waveshare-2in15b",
	.controller = &ssd1680_controller,
	.width = 160, .height = 296, .width_mm = 26, .height_mm = 48,
	SSD16XX_THREE_INKS,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &otp_mode_2 }),
};

static const struct ssd16xx_mode ws_2in66_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x01)),
	.second = SSD16XX_SECOND_ONES,
};

/* panel: Waveshare 2.66"; glass: DEPG0266BN; modules: epd2in66 EPD_2in66 */
const struct epd_panel ws_2in66 = {
	.name = "waveshare-2in66",
	.controller = &ssd1680_controller,
	.width = 152, .height = 296, .width_mm = 31, .height_mm = 60,
	.ram_x_offset = 8,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3900, .data = &ws_2in66_flash },
		      { .lut = &ws_2in66_partial, .data = &ssd16xx_ping_pong }),
};

/* Display mode 2 again, with the border left floating */
static const struct ssd16xx_mode otp_floating = { SSD16XX_RUN_OTP | SSD16XX_MODE_2 };

/* panel: Waveshare 2.66" (B); glass: GDEY0266Z90; modules: epd2in66b EPD_2in66b */
const struct epd_panel ws_2in66b = {
	.name = "waveshare-2in66b",
	.controller = &ssd1680_controller,
	.width = 152, .height = 296, .width_mm = 31, .height_mm = 60,
	.ram_x_offset = 8,
	SSD16XX_THREE_INKS,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 16900, .red = true, .data = &otp_floating }),
};

static const struct ssd16xx_mode ws_2in7_v2_flash = { SSD16XX_RUN_OTP };

static const struct ssd16xx_mode ws_2in7_v2_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_ANALOG_BLOCK, SSD16XX_DIGITAL_BLOCK,
		     SSD16XX_OUTPUT(0x07, 0x01, 0), SSD16XX_BORDER(0x00)),
	.gray_inverted = true,
};

/* panel: Waveshare 2.7" V2; glass: GDEY027T91; modules: epd2in7_V2 EPD_2in7_V2 */
const struct epd_panel ws_2in7_v2 = {
	.name = "waveshare-2in7-v2",
	.controller = &ssd1680_controller,
	.width = 176, .height = 264, .width_mm = 38, .height_mm = 57,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3155, .data = &ws_2in7_v2_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1600, .fake_celsius = 100, .data = &preloaded },
		      { .mode = EPD_LUT_PARTIAL, .ms = 460, .data = &ssd16xx_partial },
		      { .lut = &ws_2in7_v2_gray4, .data = &ws_2in7_v2_gray }),
};

/* panel: Waveshare 2.7" (B) V2; modules: epd2in7b_V2 EPD_2in7b_V2 */
const struct epd_panel ws_2in7b_v2 = {
	.name = "waveshare-2in7b-v2",
	.controller = &ssd1680_controller,
	.width = 176, .height = 264, .width_mm = 38, .height_mm = 57,
	SSD16XX_THREE_INKS,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 15000, .red = true, .data = &otp_floating }),
};

static const struct ssd16xx_mode ws_2in9_v2_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED,
		     SSD16XX_ANALOG_BLOCK, SSD16XX_DIGITAL_BLOCK, SSD16XX_BORDER(0x00)),
	.gray_inverted = true,
};

/* panel: Waveshare 2.9" V2; glass: GDEM029T94; modules: epd2in9_V2 EPD_2in9_V2 */
const struct epd_panel ws_2in9_v2 = {
	.name = "waveshare-2in9-v2",
	.controller = &ssd1680_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.ram_x_offset = 8,
	EPD_WAVEFORMS(OTP_WHEN_COLD(4012),
		      { .lut = &ws_2in9_v2_full, .data = &preloaded },
		      { .lut = &ws_2in9_v2_fast, .data = &table_flash },
		      { .lut = &ws_2in9_v2_partial, .data = &ssd16xx_ping_pong },
		      { .lut = &ws_2in9_v2_gray4, .data = &ws_2in9_v2_gray }),
};

/* panel: Waveshare 2.9" (B) V4; modules: epd2in9b_V4 EPD_2in9b_V4 */
const struct epd_panel ws_2in9b_v4 = {
	.name = "waveshare-2in9b-v4",
	.controller = &ssd1680_controller,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.ram_x_offset = 8,
	SSD16XX_THREE_INKS,
	/* Nobody has timed the last two; these are low guesses. */
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 26130, .red = true, .data = &ssd16xx_flash },
		      { .mode = EPD_LUT_FAST, .ms = 12000, .red = true, .fake_celsius = 90,
			.data = &preloaded },
		      { .mode = EPD_LUT_PARTIAL, .ms = 458, .data = &otp_partial }),
};
