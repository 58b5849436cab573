// SPDX-License-Identifier: GPL-2.0-only
/* Waveshare's IT8951 HATs. Each has firmware for its own glass. */

#include "it8951.h"
#include "it8951-ids.h"

#define IT8951_BOARD(step)								\
	.controller = &it8951_controller, .inks = EPD_COLOR_GRAY16,			\
	.data = &(const struct it8951_glass){ .bitmap_step = step }

/*
 * It has the largest size until the board has told its own.
 *
 * chip: ite,it8951; wiring: it8951; busy: low; clock: 12; refreshes: full fast partial
 */
const struct epd_panel it8951_any = {
	IT8951_BOARD(32),
	.width = IT8951_MAX_SIZE, .height = IT8951_MAX_SIZE,
};

/* panel: Waveshare 6" HAT; glass: ED060SCT */
const struct epd_panel it8951_6in = {
	.name = "it8951-6in",
	IT8951_BOARD(32),
	.width = 800, .height = 600, .width_mm = 122, .height_mm = 91,
};

/* panel: Waveshare 6" HD HAT; glass: ED060KC1; evidence: sibling */
const struct epd_panel it8951_6in_hd = {
	.name = "it8951-6in-hd",
	IT8951_BOARD(32),
	.width = 1448, .height = 1072, .width_mm = 122, .height_mm = 91,
};

/* panel: Waveshare 7.8" HAT; glass: ED078KC2; evidence: sibling */
const struct epd_panel it8951_7in8 = {
	.name = "it8951-7in8",
	IT8951_BOARD(16),
	.width = 1872, .height = 1404, .width_mm = 158, .height_mm = 119,
};

/* panel: Waveshare 9.7" HAT; evidence: sibling */
const struct epd_panel it8951_9in7 = {
	.name = "it8951-9in7",
	IT8951_BOARD(16),
	.width = 1200, .height = 825, .width_mm = 203, .height_mm = 139,
};

/*
 * panel: Waveshare 10.3" HAT; evidence: sibling
 * note: This is the rigid glass. If the picture is mirrored, choose it8951-10in3-d.
 */
const struct epd_panel it8951_10in3 = {
	.name = "it8951-10in3",
	IT8951_BOARD(16),
	.width = 1872, .height = 1404, .width_mm = 209, .height_mm = 157,
	.mirrored = true,
};

/*
 * panel: Waveshare 10.3" HAT (D); glass: ES103TC1; evidence: sibling
 * note: This is the flexible glass. If the picture is mirrored, choose it8951-10in3.
 */
const struct epd_panel it8951_10in3_d = {
	.name = "it8951-10in3-d",
	IT8951_BOARD(16),
	.width = 1872, .height = 1404, .width_mm = 209, .height_mm = 157,
};

/* panel: Waveshare 13.3" HAT; evidence: sibling */
const struct epd_panel it8951_13in3 = {
	.name = "it8951-13in3",
	IT8951_BOARD(32),
	.width = 1600, .height = 1200, .width_mm = 270, .height_mm = 203,
};
