// SPDX-License-Identifier: GPL-2.0-only
/* LCDs on an S1D19600. No product is listed: the device tree describes the glass. */

#include "s1d19600.h"
#include "s1d19600-ids.h"

/* chip: epson,s1d19600; wiring: base; busy: none */
const struct epd_panel s1d_panel = {
	.controller = &s1d_controller,
	/* Table 43 */
	.min_celsius = -40,
	.max_celsius = 110,
	/* The manual names no period. At this one, rewriting takes 0.2% of the bus. */
	.max_age_s = 60,
};

#define EPD_IDS "../epson/s1d19600-ids.h"
#include "../core/id-tables.h"

static struct spi_driver s1d_driver = EPD_SPI_DRIVER("epd-s1d19600", epd_of_match, epd_spi_ids);
module_spi_driver(s1d_driver);

MODULE_DESCRIPTION("DRM driver for LCDs on the Epson S1D19600");
MODULE_LICENSE("GPL");
