// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UC8179 and its cousins, from their datasheets. The UC8253, the UC8276 and
 * the chip of the 5.84 inch panel are known from Waveshare's drivers only, so
 * nothing is read from them.
 */

#include "uc81xx.h"
#include "ultrachip-formats.h"

#define UC81XX_CHIP(...)	.ops = &uc81xx_ops, .write_hz = 10000000,		\
				.data = &(const struct uc81xx_chip){ __VA_ARGS__ }

/* No vendor writes a window to the smaller chips for a flashing refresh. */
#define UC81XX_COUSIN(...)	.max_tiles = 1, .flashes_whole_frames = true,		\
				.can_turn = true, UC81XX_CHIP(__VA_ARGS__)

#define UC81XX_VCOM_TO_3V	.min_vcom_uv = -3000000, .max_vcom_uv = UC_VCOM_MAX_UV

/* What Waveshare sends with most of its tables for the small chips. */
static const struct epd_register uc8151_for_files[] = {
	EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03), EPD_REG(UC_VDCS, 0x12), { }
};

const struct epd_controller uc8179_controller = {
	.name = "uc8179",
	.lut_format = &epd_lut_uc8179,
	.max_width = 800, .max_height = 600, .max_tiles = 4,
	.read_hz = 5000000,
	.min_vcom_uv = -4050000, .max_vcom_uv = UC_VCOM_MAX_UV,
	.has_red = true,
	.can_turn = true,
	/* For files: the datasheet's voltages, and the smaller of the vendors' VCOMs. */
	UC81XX_CHIP(.uc = { .rev_len = 7, .pbc = UC_PBC },
		    .cdi = UC_CDI_UC8179, .banks = UC_BANKS_KEEP, .takes_temperature = true,
		    .usual_rate = 0x06,
		    .for_files = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x17, 0x3a, 0x3a, 0x03),
					  EPD_REG(UC_VDCS, 0x1c))),
};

/* What the UC8151C (IL0373) and the UC8151D have in common. */
const struct epd_controller uc8151_controller = {
	.name = "uc8151",
	.lut_format = &epd_lut_uc8151,
	.max_width = 160, .max_height = 296,
	.read_hz = 2000000,
	UC81XX_VCOM_TO_3V,
	.has_red = true,
	UC81XX_COUSIN(.uc = { .short_x = true, .rev_len = 1 }, .takes_temperature = true,
		      .usual_rate = 0x3c, .for_files = uc8151_for_files),
};

const struct epd_controller uc8175_controller = {
	.name = "uc8175",
	.lut_format = &epd_lut_uc8175,
	.max_width = 80, .max_height = 160,
	.read_hz = 2000000,
	UC81XX_VCOM_TO_3V,
	UC81XX_COUSIN(.uc = { .short_x = true, .short_y = true, .rev_len = 3, .pbc = UC_PBC },
		      .two_tables = true, .joined_len = UC8175_LUT_LEN, .usual_rate = 0x13,
		      .for_files = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
					    EPD_REG(UC_VDCS, 0x12))),
};

const struct epd_controller uc8176_controller = {
	.name = "uc8176",
	.lut_format = &epd_lut_uc8176,
	.max_width = 400, .max_height = 300,
	.read_hz = 2000000,
	UC81XX_VCOM_TO_3V,
	.has_red = true,
	UC81XX_COUSIN(.uc = { .rev_len = 1 }, .takes_temperature = true,
		      .usual_rate = 0x3c, .for_files = uc8151_for_files),
};

/* No recording shows its tables. */
const struct epd_controller uc8276_controller = {
	.name = "uc8276",
	.max_width = 400, .max_height = 300,
	UC81XX_VCOM_TO_3V,
	.has_red = true,
	UC81XX_COUSIN(),
};

const struct epd_controller uc8253_controller = {
	.name = "uc8253",
	.lut_format = &epd_lut_uc8253,
	.max_width = 240, .max_height = 480,
	UC81XX_VCOM_TO_3V,
	.has_red = true,
	UC81XX_COUSIN(.uc = { .short_x = true }, .banks = UC_BANKS_EXCHANGE, .usual_rate = 0x09,
		      .for_files = EPD_REGS(EPD_REG(UC_PWR, 0x03, 0x10, 0x3f, 0x3f, 0x03),
					    EPD_REG(UC_VDCS, 0x07))),
};

/* Also sold as the EK79652. Every known driver raises its select after each byte. */
const struct epd_controller il91874_controller = {
	.name = "il91874",
	.lut_format = &epd_lut_il91874,
	.max_width = 320, .max_height = 300,
	UC81XX_VCOM_TO_3V,
	.has_red = true,
	.framing = EPD_SELECT_EACH_BYTE,
	UC81XX_COUSIN(.uc = { .has_pdtm = true }, .usual_rate = 0x73,
		      .for_files = uc8151_for_files),
};

/* The chip of the 5.84 inch panel has no known name. Its keys put it in the EK79652's family. */
const struct epd_controller ek796xx_controller = {
	.name = "ek796xx",
	.max_width = 800, .max_height = 600,
	UC81XX_COUSIN(),
};

/* Also sold as the IL0371. Its waveform is in a flash chip on the panel. */
const struct epd_controller uc8159c_controller = {
	.name = "uc8159c",
	.max_width = 640, .max_height = 480,
	.read_hz = 2000000,
	.has_red = true,
	UC81XX_COUSIN(.uc = { .rev_len = 2 }, .cdi = UC_CDI_UC8159C,
		      .coding = &(const struct epd_coding){ .bpp = 4, .white = 3, .third = 4 }),
};

/* In place of deep sleep, Waveshare turns VCOM and the source supply down. */
const struct epd_controller il0376f_controller = {
	.name = "il0376f",
	.lut_format = &epd_lut_il0376f,
	.max_width = 200, .max_height = 300,
	.has_red = true,
	UC81XX_COUSIN(.uc = { .short_x = true }, .cdi = UC_CDI_IL0376F,
		      .coding = &(const struct epd_coding){ .bpp = 2, .white = 3, .third = 3 },
		      .joined_len = IL0376F_LUT_LEN, .usual_rate = 0x2a,
		      .power_down = EPD_REGS(EPD_REG(UC_CDI, 0x17), EPD_REG(UC_VDCS, 0x00),
					     EPD_REG_FLAGS(EPD_THEN_WAIT, UC_PWR, 0x02, 0, 0, 0))),
};

#define EPD_IDS "../ultrachip/uc8179-ids.h"
#include "../core/id-tables.h"

static struct spi_driver uc8179_driver = EPD_SPI_DRIVER("epd-uc8179", epd_of_match, epd_spi_ids);
module_spi_driver(uc8179_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with the UltraChip UC8179 or a cousin of it");
MODULE_LICENSE("GPL");
