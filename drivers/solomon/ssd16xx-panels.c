// SPDX-License-Identifier: GPL-2.0-only
/* The bare SSD16xx, whose glass the device tree describes, and the module that has them all. */

#include "ssd16xx.h"
#include "ssd16xx-ids.h"

/* The modes that glass on several chips gets. In a flash, the border follows white. */
const struct ssd16xx_mode ssd16xx_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD16XX_BORDER(0x05)),
};

const struct ssd16xx_mode ssd16xx_partial = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD16XX_BORDER(0x80)),
};

const struct ssd16xx_mode ssd16xx_ping_pong = {
	SSD16XX_MODE(SSD16XX_RUN_LOADED | SSD16XX_MODE_2, SSD16XX_PING_PONG, SSD16XX_BORDER(0x80)),
};

static const struct ssd16xx_mode bare_flash = { SSD16XX_RUN_OTP, .generic = true };
static const struct ssd16xx_mode bare_partial = {
	SSD16XX_RUN_OTP | SSD16XX_MODE_2, .generic = true
};

/* The SSD1683's flashing waveforms for black and white want the second RAM read as zero. */
static const struct ssd16xx_mode ssd1683_flash = {
	SSD16XX_MODE(SSD16XX_RUN_OTP, SSD1683_OLD_RAM(SSD16XX_RED_RAM_BYPASS)), .generic = true
};

static const struct ssd16xx_mode ssd1683_partial = {
	SSD16XX_MODE(SSD16XX_RUN_OTP | SSD16XX_MODE_2, SSD1683_OLD_RAM(0)), .generic = true
};

static const struct ssd16xx_mode pair_flash = {
	SSD16XX_RUN_OTP, .second = SSD16XX_SECOND_ZEROS, .generic = true
};

/* The soft start that most of Waveshare's panels get */
static const struct ssd16xx_glass ssd1677_glass = { .setup = EPD_REGS(SSD1677_BOOSTER(0x80)) };

/* Every OTP has a full waveform. The device tree says whether it has the others. */
#define SSD16XX_BARE(_name, _glass, _fast_celsius, _full, _fast, _partial)			\
const struct epd_panel _name = {								\
	.controller = &_name##_controller,							\
	.data = _glass,										\
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 20000, .red = true, .data = &bare_flash },	\
		      { .mode = EPD_LUT_FAST, .red = true, .fake_celsius = 90,			\
			.data = &bare_flash },							\
		      { .mode = EPD_LUT_FULL, .ms = 3000, .data = &(_full) },			\
		      { .mode = EPD_LUT_FAST, .fake_celsius = _fast_celsius, .data = &(_fast) },\
		      { .mode = EPD_LUT_PARTIAL, .data = &(_partial) }),			\
}

/* chip: solomon,ssd1619a; busy: high */
SSD16XX_BARE(ssd1619a, NULL, 100, bare_flash, bare_flash, bare_partial);
/* chip: solomon,ssd1675a; busy: high */
SSD16XX_BARE(ssd1675a, NULL, 100, bare_flash, bare_flash, bare_partial);
/* chip: solomon,ssd1677; busy: high */
SSD16XX_BARE(ssd1677, &ssd1677_glass, 90, bare_flash, bare_flash, bare_partial);
/* chip: solomon,ssd1680; busy: high */
SSD16XX_BARE(ssd1680, NULL, 100, bare_flash, bare_flash, bare_partial);
/* chip: solomon,ssd1681; busy: high */
SSD16XX_BARE(ssd1681, NULL, 100, bare_flash, bare_flash, bare_partial);
/* chip: solomon,ssd1683; busy: high */
SSD16XX_BARE(ssd1683, NULL, 110, ssd1683_flash, ssd1683_flash, ssd1683_partial);
/* chip: solomon,ssd1683-pair; busy: high */
SSD16XX_BARE(ssd1683_pair, NULL, 100, pair_flash, pair_flash, bare_partial);

#define EPD_IDS "../solomon/ssd16xx-ids.h"
#include "../core/id-tables.h"

static struct spi_driver ssd16xx_driver = EPD_SPI_DRIVER("epd-ssd16xx", epd_of_match, epd_spi_ids);
module_spi_driver(ssd16xx_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with a Solomon SSD16xx");
MODULE_LICENSE("GPL");
