// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with one SSD1683, or with a pair of them.
 *
 * The registers and the faked temperatures are Waveshare's (MIT licence) and GxEPD2's.
 * The times of OTP waveforms are those that GxEPD2's author measured on the same or
 * on sibling glass.
 */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"
#include "ssd1683-tables.h"

/* Waveshare leaves the chip scanning all of its 300 gates. */
static const struct ssd16xx_glass all_gates = { .own_gates = true };

/* Black and white as GxEPD2 does it, and greys as Waveshare does. */
static const struct ssd16xx_mode ws_4in2_v2_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP,
		     SSD16XX_OUTPUT(0x2b, 0x01, 0),
		     SSD16XX_BORDER(0x01),
		     SSD1683_OLD_RAM(SSD16XX_RED_RAM_BYPASS)),
};

static const struct ssd16xx_mode ws_4in2_v2_partial = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2,
		     SSD16XX_OUTPUT(0x2b, 0x01, 0), SSD16XX_BORDER(0x01), SSD1683_OLD_RAM(0)),
};

static const struct ssd16xx_mode ws_4in2_v2_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED | SSD16XX_MODE_2,
		     SSD1683_OLD_RAM(0), SSD16XX_BORDER(0x03), SSD1683_GRAY_BOOSTER),
};

/* panel: Waveshare 4.2" V2; glass: GDEY042T81; modules: epd4in2_V2 EPD_4in2_V2 */
const struct epd_panel ws_4in2_v2 = {
	.name = "waveshare-4in2-v2",
	.controller = &ssd1683_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3155, .data = &ws_4in2_v2_flash },
		      { .mode = EPD_LUT_FAST, .ms = 1140, .fake_celsius = 110,
			.data = &ws_4in2_v2_flash },
		      { .mode = EPD_LUT_PARTIAL, .ms = 358, .data = &ws_4in2_v2_partial },
		      { .lut = &ws_4in2_v2_gray4, .data = &ws_4in2_v2_gray }),
};

static const struct ssd16xx_mode red_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD16XX_BORDER(0x05)),
};

/*
 * panel: Waveshare 4.2" (B) V2; glass: GDEY042Z98; modules: epd4in2b_V2 EPD_4in2b_V2
 * note: Three panels are sold as the 4.2" (B) V2, and this is the newest, so try it first.
 * On the two older ones, waveshare-4in2b-v2-uc and waveshare-4in2b-v2-old, BUSY has the
 * opposite sense. If you have one of those, the glass does not change, and epdctl status
 * says that BUSY is stuck.
 */
const struct epd_panel ws_4in2b_v2 = {
	.name = "waveshare-4in2b-v2",
	.controller = &ssd1683_controller,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.red = true,
	.max_celsius = 40,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 22800, .red = true, .data = &red_flash }),
};

static const struct ssd16xx_mode ws_5in79_flash = {
	SSD16XX_RUN_OTP, .second = SSD16XX_SECOND_ZEROS,
};

static const struct ssd16xx_mode ws_5in79_fast = {
	SSD16XX_RUN_LOADED, .second = SSD16XX_SECOND_ZEROS,
};

static const struct ssd16xx_mode ws_5in79_partial = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x80)),
};

static const struct ssd16xx_mode ws_5in79_gray = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED | SSD16XX_MODE_2,
		     EPD_REG(SOLOMON_BOOSTER_SOFT_START, 0x8b, 0x9c, 0xa6, 0x0f),
		     SSD16XX_BORDER(0x81)),
};

/* panel: Waveshare 5.79"; glass: GDEY0579T93; modules: epd5in79 EPD_5in79 */
const struct epd_panel ws_5in79 = {
	.name = "waveshare-5in79",
	.controller = &ssd1683_pair_controller,
	.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
	.flipped = true,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3500, .data = &ws_5in79_flash },
		      { .mode = EPD_LUT_FAST, .ms = 2200, .fake_celsius = 100,
			.data = &ws_5in79_fast },
		      { .mode = EPD_LUT_PARTIAL, .ms = 420, .data = &ws_5in79_partial },
		      { .lut = &ws_5in79_gray4, .data = &ws_5in79_gray }),
};

/* panel: Waveshare 5.79" (B); glass: GDEY0579Z93; modules: epd5in79b EPD_5in79b */
const struct epd_panel ws_5in79b = {
	.name = "waveshare-5in79b",
	.controller = &ssd1683_pair_controller,
	.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
	.flipped = true,
	.red = true,
	.max_celsius = 40,
	.data = &all_gates,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 22800, .red = true, .data = &ws_5in79_flash }),
};
