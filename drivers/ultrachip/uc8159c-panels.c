// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels whose chip takes several bits for a pixel: the UC8159C and the IL0376F.
 *
 * Register values are from Waveshare's e-Paper repository (MIT licence).
 * Times are those that GxEPD2's author measured, or else Waveshare's for glass of the kind.
 */

#include "uc81xx.h"
#include "uc8179-ids.h"

#define UC8159C_DAM	0x65	/* 0 keeps the bus away from the flash chip */
#define UC8159C_FLASH	0xe5	/* 3 takes the waveform from it */

#define UC8159C_GLASS	.controller = &uc8159c_controller, .busy_rests = true
#define UC8159C_5IN83	.width = 600, .height = 448, .width_mm = 119, .height_mm = 88, UC8159C_GLASS
#define UC8159C_7IN5	.width = 640, .height = 384, .width_mm = 163, .height_mm = 98, UC8159C_GLASS

static const struct uc81xx_mode flash_mono = {
	.psr = 0xcf, .psr2 = 0x08, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x37, 0x00), EPD_REG(UC_BTST, 0xc7, 0xcc, 0x28),
			 EPD_REG(UC_PLL, 0x3c), EPD_REG(UC_TSE, 0x00), EPD_REG(UC_TCON, 0x22),
			 EPD_REG(UC_VDCS, 0x1e), EPD_REG(UC8159C_FLASH, 0x03)),
};

static const struct uc81xx_mode flash_red = {
	.psr = 0xcf, .psr2 = 0x08, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x37, 0x00), EPD_REG(UC_PLL, 0x3a), EPD_REG(UC_VDCS, 0x28),
			 EPD_REG(UC_BTST, 0xc7, 0xcc, 0x15), EPD_REG(UC_TCON, 0x22),
			 EPD_REG(UC8159C_DAM, 0x00), EPD_REG(UC8159C_FLASH, 0x03)),
};

static const struct uc81xx_mode ws_5in83bc_full = {
	.psr = 0xcf, .psr2 = 0x08, .cdi = 0x77,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x37, 0x00), EPD_REG(UC_PLL, 0x3a), EPD_REG(UC_VDCS, 0x28),
			 EPD_REG(UC_BTST, 0xc7, 0xcc, 0x15), EPD_REG(UC_TCON, 0x22),
			 EPD_REG(UC8159C_DAM, 0x00), EPD_REG(UC8159C_FLASH, 0x03, 0x03)),
};

/* panel: Waveshare 5.83"; glass: GDEW0583T7; modules: epd5in83 EPD_5in83 */
const struct epd_panel ws_5in83 = {
	.name = "waveshare-5in83",
	UC8159C_5IN83,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 14600, .data = &flash_mono }),
};

/*
 * panel: Waveshare 5.83" (B); glass: GDEW0583Z21; modules: epd5in83bc EPD_5in83bc
 * note: The same module drives the yellow waveshare-5in83c. Go by the third colour of your
 * glass. With the wrong name, the red parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_5in83b = {
	.name = "waveshare-5in83b",
	UC8159C_5IN83,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 29200, .red = true, .data = &ws_5in83bc_full }),
};

/*
 * panel: Waveshare 5.83" (C); modules: epd5in83bc EPD_5in83bc
 * note: The same module drives the red waveshare-5in83b. Go by the third colour of your glass.
 * With the wrong name, the yellow parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_5in83c = {
	.name = "waveshare-5in83c",
	UC8159C_5IN83,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 26000, .red = true, .data = &ws_5in83bc_full }),
};

/* panel: Waveshare 7.5"; glass: GDEW075T8; modules: epd7in5 EPD_7in5 */
const struct epd_panel ws_7in5 = {
	.name = "waveshare-7in5",
	UC8159C_7IN5,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 4300, .data = &flash_mono }),
};

/*
 * panel: Waveshare 7.5" (B); glass: GDEW075Z09; modules: epd7in5bc EPD_7in5bc
 * note: The same module drives the yellow waveshare-7in5c. Go by the third colour of your
 * glass. With the wrong name, the red parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_7in5b = {
	.name = "waveshare-7in5b",
	UC8159C_7IN5,
	.red = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 31100, .red = true, .data = &flash_red }),
};

/*
 * panel: Waveshare 7.5" (C); modules: epd7in5bc EPD_7in5bc
 * note: The same module drives the red waveshare-7in5b. Go by the third colour of your glass.
 * With the wrong name, the yellow parts of a picture stay blank or turn black.
 */
const struct epd_panel ws_7in5c = {
	.name = "waveshare-7in5c",
	UC8159C_7IN5,
	.red = true, .yellow = true,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 26000, .red = true, .data = &flash_red }),
};

/* chip: ultrachip,uc8159c; busy: low */
const struct epd_panel uc8159c = {
	UC8159C_GLASS,
	EPD_WAVEFORMS({ .mode = EPD_LUT_FULL, .ms = 30000, .red = true, .data = &flash_red },
		      { .mode = EPD_LUT_FULL, .ms = 5000, .data = &flash_mono }),
};

static const struct uc81xx_mode ws_1in54b_full = {
	.psr = 0xcf, .cdi = 0x17,
	.regs = EPD_REGS(EPD_REG(UC_PWR, 0x07, 0x00, 0x08, 0x00),
			 EPD_REG(UC_BTST, 0x07, 0x07, 0x07), EPD_REG(UC_VDCS, 0x0e)),
};

/* panel: Waveshare 1.54" (B); glass: GDEW0154Z04; modules: epd1in54b EPD_1in54b */
const struct epd_panel ws_1in54b = {
	.name = "waveshare-1in54b",
	.controller = &il0376f_controller,
	.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	.red = true,
	EPD_WAVEFORMS({ .lut = &ws_1in54b_full_lut, .red = true, .data = &ws_1in54b_full }),
};

/*
 * The chip has no OTP, so it takes the tables of the 1.54" (B).
 * chip: gooddisplay,il0376f; busy: low
 */
const struct epd_panel il0376f = {
	.controller = &il0376f_controller,
	EPD_WAVEFORMS({ .lut = &ws_1in54b_full_lut, .red = true, .data = &ws_1in54b_full },
		      { .lut = &ws_1in54b_full_lut, .data = &ws_1in54b_full }),
};
