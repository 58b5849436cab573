/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A module's two ID tables, from the list of EPD_ID() rows that "make panels" writes.
 * The file that registers the driver defines EPD_IDS as that list's path, and includes this last.
 */

#include <linux/module.h>

#include EPD_IDS

#undef EPD_ID
#define EPD_ID(_panel, _vendor, _name)	{ .compatible = _vendor "," _name, .data = &(_panel) },
static const struct of_device_id epd_of_match[] = {
#include EPD_IDS
	{ }
};
MODULE_DEVICE_TABLE(of, epd_of_match);

#undef EPD_ID
#define EPD_ID(_panel, _vendor, _name)	{ _name, (kernel_ulong_t)&(_panel) },
static const struct spi_device_id epd_spi_ids[] = {
#include EPD_IDS
	{ }
};
MODULE_DEVICE_TABLE(spi, epd_spi_ids);
