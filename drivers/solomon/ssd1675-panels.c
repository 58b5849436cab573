// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's panel with an SSD1675A.
 *
 * The numbers are from Waveshare's e-Paper repository (MIT licence). A table has
 * 5 rows of voltages and 7 timing groups. Rows that are left out are zero.
 */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"

static const u8 ws_2in13_v2_full_table[70] = {
	0x80, 0x60, 0x40, 0x00, 0x00, 0x00, 0x00,
	0x10, 0x60, 0x20, 0x00, 0x00, 0x00, 0x00,
	0x80, 0x60, 0x40, 0x00, 0x00, 0x00, 0x00,
	0x10, 0x60, 0x20, 0x00, 0x00, 0x00, 0x00,
	[35] =
	0x03, 0x03, 0x00, 0x00, 0x02,
	0x09, 0x09, 0x00, 0x00, 0x02,
	0x03, 0x03, 0x00, 0x00, 0x02,
};

static const struct epd_lut ws_2in13_v2_full = {
	.mode = EPD_LUT_FULL, EPD_ANY_CELSIUS, EPD_TABLE(TABLE, ws_2in13_v2_full_table),
	EPD_FIELD(GATE, 0x15), EPD_FIELD(SOURCE, 0x41, 0xa8, 0x32), EPD_FIELD(VCOM, 0x55),
	EPD_FIELD(FRAME_RATE, 0x30, 0x0a),
};

static const u8 ws_2in13_v2_partial_table[70] = {
	[7] =
	0x80, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
	0x40, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
	[35] =
	0x0a, 0x00, 0x00, 0x00, 0x00,
};

static const struct epd_lut ws_2in13_v2_partial = {
	.mode = EPD_LUT_PARTIAL, EPD_NOT_COLD, EPD_TABLE(TABLE, ws_2in13_v2_partial_table),
	EPD_FIELD(GATE, 0x15), EPD_FIELD(SOURCE, 0x41, 0xa8, 0x32), EPD_FIELD(VCOM, 0x26),
	EPD_FIELD(FRAME_RATE, 0x30, 0x0a),
};

static const struct ssd16xx_mode ws_2in13_v2_flash = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x03)),
};

static const struct ssd16xx_mode ws_2in13_v2_quick = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED | SSD16XX_MODE_2,
		     EPD_REG(SSD16XX_WRITE_DISPLAY_OPTION, 0, 0, 0, 0, 0x40, 0, 0),
		     SSD16XX_BORDER(0x01)),
};

/* panel: Waveshare 2.13" V2; glass: GDEH0213B72; modules: epd2in13_V2 EPD_2in13_V2 */
const struct epd_panel ws_2in13_v2 = {
	.name = "waveshare-2in13-v2",
	.controller = &ssd1675a_controller,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	EPD_WAVEFORMS({ .lut = &ws_2in13_v2_full, .data = &ws_2in13_v2_flash },
		      { .lut = &ws_2in13_v2_partial, .data = &ws_2in13_v2_quick }),
};
