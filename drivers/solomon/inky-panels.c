// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pimoroni's Inky boards with black, red or yellow ink. The registers are from its
 * inky library (MIT licence). On all of them the second RAM holds the third ink, and
 * is zero where the glass has none.
 */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"
#include "inky-tables.h"

#define INKY_BOARD(_chip, _width, _height, _width_mm, _height_mm)			\
	.controller = &_chip##_controller, .reset_us = 100000, .reset_wait_ms = 100,	\
	.width = _width, .height = _height, .width_mm = _width_mm, .height_mm = _height_mm
#define INKY_PHAT_212		INKY_BOARD(ssd1675a, 104, 212, 24, 49)
#define INKY_PHAT_250		INKY_BOARD(ssd1680, 122, 250, 24, 49), .ram_x_offset = 8
#define INKY_WHAT(_chip)	INKY_BOARD(_chip, 400, 300, 85, 64)

/* The first boards run tables, and differ in their source voltages. */
#define INKY_VOLTAGES(_vsh1, _vsl)							\
	EPD_REGS(EPD_REG(SOLOMON_GATE_VOLTAGE_CONTROL, 0x17),				\
		 EPD_REG(SOLOMON_SOURCE_VOLTAGE_CONTROL, _vsh1, 0xac, _vsl),		\
		 EPD_REG(SOLOMON_DUMMY_LINE_PERIOD, 0x07),				\
		 EPD_REG(SOLOMON_GATE_LINE_WIDTH, 0x04),				\
		 EPD_REG(SOLOMON_WRITE_VCOM, 0x3c))

static const struct ssd16xx_glass first_glass = { .for_tables = INKY_VOLTAGES(0x41, 0x32) };
static const struct ssd16xx_glass red_what_glass = { .for_tables = INKY_VOLTAGES(0x30, 0x22) };
/* The datasheets do not list this VSH1. */
static const struct ssd16xx_glass yellow_glass = { .for_tables = INKY_VOLTAGES(0x07, 0x32) };

static const struct ssd16xx_mode first_flash = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED, SSD16XX_BORDER(0x31)), .second = SSD16XX_SECOND_ZEROS,
};

/* panel: Pimoroni Inky pHAT 212x104, black; variants: 4; wiring: inky; clock: 0.488 */
const struct epd_panel inky_phat = {
	.name = "inky-phat",
	INKY_PHAT_212,
	.data = &first_glass,
	EPD_WAVEFORMS({ .lut = &inky_black, .data = &first_flash }),
};

/*
 * panel: Pimoroni Inky pHAT 212x104, red; variants: 1; wiring: inky; clock: 0.488
 * note: The earliest pHATs have no EEPROM, so "epd-setup inky" cannot find them.
 * Name such a board yourself.
 */
const struct epd_panel inky_phat_red = {
	.name = "inky-phat-red",
	INKY_PHAT_212,
	SSD16XX_THREE_INKS,
	.data = &first_glass,
	EPD_WAVEFORMS({ .lut = &inky_hot_red, .red = true, .data = &first_flash }),
};

/*
 * panel: Pimoroni Inky pHAT 212x104, yellow
 * glass: DEP0213YNS75AFICP; variants: 5; wiring: inky; clock: 0.488
 */
const struct epd_panel inky_phat_yellow = {
	.name = "inky-phat-yellow",
	INKY_PHAT_212,
	SSD16XX_THREE_INKS, .yellow = true,
	.data = &yellow_glass,
	EPD_WAVEFORMS({ .lut = &inky_yellow, .red = true, .data = &first_flash }),
};

/* panel: Pimoroni Inky wHAT, black; variants: 3; wiring: inky; clock: 0.488 */
const struct epd_panel inky_what = {
	.name = "inky-what",
	INKY_WHAT(ssd1619a),
	.data = &first_glass,
	EPD_WAVEFORMS({ .lut = &inky_black, .data = &first_flash }),
};

/*
 * panel: Pimoroni Inky wHAT, red
 * glass: DEPG0420RWS19AF0HP; variants: 7 8; wiring: inky; clock: 0.488
 */
const struct epd_panel inky_what_red = {
	.name = "inky-what-red",
	INKY_WHAT(ssd1619a),
	SSD16XX_THREE_INKS,
	.data = &red_what_glass,
	EPD_WAVEFORMS({ .lut = &inky_red, .red = true, .data = &first_flash }),
};

/* panel: Pimoroni Inky wHAT, red, high temperature; variants: 6; wiring: inky; clock: 0.488 */
const struct epd_panel inky_what_red_ht = {
	.name = "inky-what-red-ht",
	INKY_WHAT(ssd1619a),
	.red = true,
	.data = &red_what_glass,
	EPD_WAVEFORMS({ .lut = &inky_hot_red, .red = true, .data = &first_flash }),
};

/* panel: Pimoroni Inky wHAT, yellow; variants: 2; wiring: inky; clock: 0.488 */
const struct epd_panel inky_what_yellow = {
	.name = "inky-what-yellow",
	INKY_WHAT(ssd1619a),
	SSD16XX_THREE_INKS, .yellow = true,
	.data = &yellow_glass,
	EPD_WAVEFORMS({ .lut = &inky_yellow, .red = true, .data = &first_flash }),
};

/*
 * The later boards run from their OTP. Pimoroni sets them up like an SSD1608, and never
 * sets the sequence, whose default runs display mode 2. The times are those of like glass.
 */
static const struct ssd16xx_glass later_glass = {
	.setup = EPD_REGS(EPD_REG(SOLOMON_DUMMY_LINE_PERIOD, 0x1b),
			  EPD_REG(SOLOMON_GATE_LINE_WIDTH, 0x0b),
			  EPD_REG(SOLOMON_WRITE_VCOM, 0x70)),
};

static const struct ssd16xx_mode later_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x01)),
	.second = SSD16XX_SECOND_ZEROS,
};

/*
 * panel: Pimoroni Inky pHAT 250x122, black
 * glass: DEPG0213BNS800F13CP; variants: 10; wiring: inky; clock: 0.488
 */
const struct epd_panel inky_phat_ssd1608 = {
	.name = "inky-phat-ssd1608",
	INKY_PHAT_250,
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4000, .data = &later_flash }),
};

/* panel: Pimoroni Inky pHAT 250x122, red; variants: 11; wiring: inky; clock: 0.488 */
const struct epd_panel inky_phat_ssd1608_red = {
	.name = "inky-phat-ssd1608-red",
	INKY_PHAT_250,
	SSD16XX_THREE_INKS,
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 14600, .red = true, .data = &later_flash }),
};

/* panel: Pimoroni Inky pHAT 250x122, yellow; variants: 12; wiring: inky; clock: 0.488 */
const struct epd_panel inky_phat_ssd1608_yellow = {
	.name = "inky-phat-ssd1608-yellow",
	INKY_PHAT_250,
	SSD16XX_THREE_INKS, .yellow = true,
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &later_flash }),
};

/* panel: Pimoroni Inky wHAT with an SSD1683, black; variants: 17; wiring: inky; clock: 10 */
const struct epd_panel inky_what_ssd1683 = {
	.name = "inky-what-ssd1683",
	INKY_WHAT(ssd1683),
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 3155, .data = &later_flash }),
};

/* panel: Pimoroni Inky wHAT with an SSD1683, red; variants: 18; wiring: inky; clock: 10 */
const struct epd_panel inky_what_ssd1683_red = {
	.name = "inky-what-ssd1683-red",
	INKY_WHAT(ssd1683),
	SSD16XX_THREE_INKS,
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 22800, .red = true, .data = &later_flash }),
};

/* panel: Pimoroni Inky wHAT with an SSD1683, yellow; variants: 19; wiring: inky; clock: 10 */
const struct epd_panel inky_what_ssd1683_yellow = {
	.name = "inky-what-ssd1683-yellow",
	INKY_WHAT(ssd1683),
	SSD16XX_THREE_INKS, .yellow = true,
	.data = &later_glass,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 25000, .red = true, .data = &later_flash }),
};
