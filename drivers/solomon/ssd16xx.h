/* SPDX-License-Identifier: GPL-2.0-only */
/* How the SSD16xx chips, the glass on them and its waveforms are described. */
#ifndef EPD_SSD16XX_H
#define EPD_SSD16XX_H

#include "solomon.h"

#define SSD16XX_SW_RESET			0x12
#define SSD16XX_VCI_DETECTION			0x15
#define   SSD16XX_VCI_2V3			0x04
#define SSD16XX_TEMPERATURE_SENSOR_CONTROL	0x18
#define   SSD16XX_INTERNAL_SENSOR		0x80
#define SSD16XX_READ_TEMPERATURE		0x1b
#define SSD16XX_DISPLAY_UPDATE_CONTROL_1	0x21
#define   SSD16XX_RED_RAM_BYPASS		0x40
#define   SSD16XX_SOURCE_S8_TO_S167		0x80
#define   SSD16XX_MODE_2			BIT(3)	/* of Display Update Control 2 */
#define SSD16XX_WRITE_RAM_RED			0x26
#define SSD16XX_READ_DISPLAY_OPTION		0x2d
#define SSD16XX_STATUS_BIT_READ			0x2f
#define   SSD16XX_VCI_LOW			BIT(4)
#define   SSD16XX_CHIP_ID			GENMASK(1, 0)
#define SSD16XX_WRITE_DISPLAY_OPTION		0x37
#define   SSD16XX_VBD_LUT(n)			(n)	/* of Border Waveform Control */
#define   SSD16XX_VBD_FOLLOW_LUT		BIT(2)
#define   SSD16XX_VBD_VCOM			0x80
#define   SSD16XX_VBD_HIZ			0xc0
#define SSD16XX_END_OPTION			0x3f
#define   SSD16XX_EOPT_KEEP_LEVEL		0x07
#define SSD16XX_ANALOG_BLOCK_CONTROL		0x74
#define SSD16XX_DIGITAL_BLOCK_CONTROL		0x7e

/* Update sequences. C7h runs the table that is loaded; F7h first loads one from the OTP. */
#define SSD16XX_RUN_LOADED	(SOLOMON_POWER_ON | SOLOMON_DISPLAY | SOLOMON_POWER_OFF)
#define SSD16XX_RUN_OTP		(SSD16XX_RUN_LOADED | SOLOMON_LOAD_TEMPERATURE | SOLOMON_LOAD_LUT)

/* Rows that many tables of registers have */
#define SSD16XX_BORDER(_code)	EPD_REG(SOLOMON_BORDER_WAVEFORM_CONTROL, _code)
/* The last gate, with its low byte first, and the order of the scan */
#define SSD16XX_OUTPUT(...)	EPD_REG(SOLOMON_DRIVER_OUTPUT_CONTROL, __VA_ARGS__)
#define SSD16XX_ANALOG_BLOCK	EPD_REG(SSD16XX_ANALOG_BLOCK_CONTROL, 0x54)
#define SSD16XX_DIGITAL_BLOCK	EPD_REG(SSD16XX_DIGITAL_BLOCK_CONTROL, 0x3b)
#define SSD16XX_PING_PONG								\
	EPD_REG(SSD16XX_WRITE_DISPLAY_OPTION, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0)
#define SSD1683_OLD_RAM(_option) EPD_REG(SSD16XX_DISPLAY_UPDATE_CONTROL_1, _option, 0)
#define SSD1683_GRAY_BOOSTER	EPD_REG(SOLOMON_BOOSTER_SOFT_START, 0x8b, 0x9c, 0xa4, 0x0f)
#define SSD1677_BOOSTER(_level)	EPD_REG(SOLOMON_BOOSTER_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, _level)

/* Most glass with a third ink is made for up to 40 C. */
#define SSD16XX_THREE_INKS	.red = true, .max_celsius = 40

/* What a flashing refresh in black and white wants in the second RAM. */
enum ssd16xx_second {
	SSD16XX_SECOND_PICTURE,
	SSD16XX_SECOND_ZEROS,
	SSD16XX_SECOND_ONES,
};

/**
 * struct ssd16xx_mode - how a waveform is run; the data of a &struct epd_waveform
 * @sequence: the vendor's Display Update Control 2. If that does not load an OTP
 *	waveform, it is loaded beforehand. See ssd16xx_refresh() for what may be left out.
 * @registers: sent when the waveform is selected
 * @second: the contents of the second RAM
 * @gray_inverted: white is LUT0 and not LUT3
 * @generic: it is no vendor's, so the driver works out the border
 */
struct ssd16xx_mode {
	u8 sequence;
	const struct epd_register *registers;
	enum ssd16xx_second second;
	bool gray_inverted;
	bool generic;
};

#define SSD16XX_MODE(_sequence, ...)	.sequence = _sequence, .registers = EPD_REGS(__VA_ARGS__)

/**
 * struct ssd16xx_glass - a vendor's set-up; the optional data of a &struct epd_panel
 * @setup: sent after each reset
 * @for_tables: sent before each of the host's tables, whose own values then win
 * @own_gates: the vendor sets the gates in one of these tables, or never
 */
struct ssd16xx_glass {
	const struct epd_register *setup;
	const struct epd_register *for_tables;
	bool own_gates;
};

/**
 * struct ssd16xx_variant - how the chips differ; the data of a &struct epd_controller
 * @setup: what the chip needs after each reset, whatever its glass
 * @gray: how to run a grey table from a file, if the panel has none of its own
 * @temperature_len: bytes of the temperature register
 * @option_len: bytes of the answer to Read Display Option
 * @version_len: how many of them, at the end, are the waveform's version
 * @border_follows: %SSD16XX_VBD_FOLLOW_LUT, if the chip has that bit
 * @source_modes: Display Update Control 1 can start the RAM at source 8
 * @x_in_pixels: X addresses count pixels
 * @paired: a second chip shares the select, and drives the right half from its edge
 */
struct ssd16xx_variant {
	const struct epd_register *setup;
	struct ssd16xx_mode gray;
	unsigned int temperature_len;
	unsigned int option_len;
	unsigned int version_len;
	u8 border_follows;
	bool source_modes;
	bool x_in_pixels;
	bool paired;
};

extern const struct epd_ops ssd16xx_ops;
extern const struct ssd16xx_mode ssd16xx_flash;
extern const struct ssd16xx_mode ssd16xx_partial;
extern const struct ssd16xx_mode ssd16xx_ping_pong;

extern const struct epd_controller ssd1619a_controller;
extern const struct epd_controller ssd1675a_controller;
extern const struct epd_controller ssd1677_controller;
extern const struct epd_controller ssd1680_controller;
extern const struct epd_controller ssd1681_controller;
extern const struct epd_controller ssd1683_controller;
extern const struct epd_controller ssd1683_pair_controller;

#endif
