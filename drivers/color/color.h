/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips of panels with four, six and seven inks. */
#ifndef EPD_COLOR_H
#define EPD_COLOR_H

#include "../core/epd.h"

/* Few of these chips have a public datasheet. The names are those of the UC8159c's. */
#define PSR	0x00	/* panel setting */
#define PWR	0x01	/* power setting */
#define POF	0x02	/* power off */
#define PFS	0x03	/* power-off sequence */
#define PON	0x04	/* power on */
#define BTST	0x06	/* booster soft start */
#define DSLP	0x07	/* deep sleep */
#define DTM	0x10	/* the picture */
#define DRF	0x12	/* refresh */
#define PLL	0x30	/* frame rate */
#define TSE	0x41	/* temperature sensor */
#define CDI	0x50	/* border and data interval */
#define TCON	0x60	/* gate and source timing */
#define TRES	0x61	/* resolution */
#define VDCS	0x82	/* VCOM */
#define PWS	0xe3	/* power saving */

/* The newer chips have these too. The tables give their private registers by number. */
#define LOAD	0xa5	/* load the waveform for the forced temperature */
#define CCSET	0xe0	/* cascade, and forced temperature */
#define TSSET	0xe6	/* that temperature */

/**
 * struct color_glass - how a vendor drives one panel
 * @setup: sent after each reset
 * @full: sent after that for the full waveform only
 * @fast: the same for the fast one
 * @fast_when_on: @fast is sent only once the high voltage is on
 * @on_first: the high voltage goes on before the picture is sent, not after it
 * @before: sent before both of those
 * @when_on: sent once the high voltage is on
 * @after: sent after both the picture and @when_on
 * @when_off: sent after the refresh, once the high voltage is off
 * @settle_ms: the wait on each side of @when_on
 * @row: pixels in a row of the RAM, if that is longer than the glass
 * @drf: the parameter of the refresh command
 */
struct color_glass {
	const struct epd_register *setup;
	const struct epd_register *full;
	const struct epd_register *fast;
	bool fast_when_on;
	bool on_first;
	const struct epd_register *before;
	const struct epd_register *when_on;
	const struct epd_register *after;
	const struct epd_register *when_off;
	unsigned int settle_ms;
	unsigned int row;
	u8 drf;
};

#define COLOR_CHIP(_chip, _inks) .controller = &_chip##_controller, .inks = EPD_COLOR_##_inks
#define COLOR_GLASS(...)	.data = &(const struct color_glass){ __VA_ARGS__ }

/* The fast waveform is the one for a temperature that the glass never has. */
#define COLOR_FAST(_celsius, ...)							\
	EPD_REGS(EPD_REG(CCSET, 0x02), EPD_REG(TSSET, _celsius),			\
		 EPD_REG_FLAGS(EPD_THEN_WAIT, LOAD, ##__VA_ARGS__))

extern const struct epd_controller el133uf1_controller;
extern const struct epd_controller hx8717_controller;
extern const struct epd_controller jd7966x_controller;
extern const struct epd_controller keyed_controller;
extern const struct epd_controller ssd2677_controller;
extern const struct epd_controller uc8159_controller;

#endif
