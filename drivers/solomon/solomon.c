// SPDX-License-Identifier: GPL-2.0-only
/* RAM addressing, tables and update sequences of the SSD16xx and the IL38xx. */

#include <linux/module.h>

#include "solomon.h"

/* Gates and address order. */
void epd_solomon_init(struct epd *epd)
{
	unsigned int i;

	for_each_set_bit(i, &epd->all, EPD_MAX_TILES) {
		unsigned int mux = drm_rect_height(&epd->panel.tiles[i].area) - 1;

		epd_command(epd, BIT(i), SOLOMON_DRIVER_OUTPUT_CONTROL, mux, mux >> 8, 0);
	}

	epd_command(epd, epd->all, SOLOMON_DATA_ENTRY_MODE,
		    SOLOMON_ID_X_INCREMENT | SOLOMON_ID_Y_INCREMENT);
}
EXPORT_SYMBOL_GPL(epd_solomon_init);

/* The selected table, if it is no OTP waveform, and the voltages. */
void epd_solomon_load_lut(struct epd *epd, unsigned int vcom_step_uv)
{
	const struct epd_lut *lut = epd->waveform->lut;

	if (epd->panel.vcom_uv && !(lut && lut->field[EPD_LUT_VCOM].len))
		epd_command(epd, epd->all, SOLOMON_WRITE_VCOM, -epd->panel.vcom_uv / vcom_step_uv);

	epd_send_field(epd, epd->all, SOLOMON_WRITE_LUT, EPD_LUT_TABLE);
	epd_send_field(epd, epd->all, SOLOMON_GATE_VOLTAGE_CONTROL, EPD_LUT_GATE);
	epd_send_field(epd, epd->all, SOLOMON_SOURCE_VOLTAGE_CONTROL, EPD_LUT_SOURCE);
	epd_send_field(epd, epd->all, SOLOMON_WRITE_VCOM, EPD_LUT_VCOM);
}
EXPORT_SYMBOL_GPL(epd_solomon_load_lut);

/* @x_offset is the RAM address of the tile's first byte. */
void epd_solomon_set_window(struct epd *epd, const struct epd_window *win, unsigned int x_offset)
{
	const struct drm_rect *r = &win->bytes;

	epd_command(epd, win->chip, SOLOMON_RAM_X_START_END,
		    x_offset + r->x1, x_offset + r->x2 - 1);
	epd_command(epd, win->chip, SOLOMON_RAM_Y_START_END, r->y1, r->y1 >> 8,
		    r->y2 - 1, (r->y2 - 1) >> 8);
}
EXPORT_SYMBOL_GPL(epd_solomon_set_window);

/* Fill the window that is set, in the RAM that @cmd writes. */
void epd_solomon_write(struct epd *epd, const struct epd_window *win, unsigned int x_offset,
		       u8 cmd, unsigned int plane)
{
	const struct drm_rect *r = &win->bytes;

	epd_command(epd, win->chip, SOLOMON_RAM_X_COUNTER, x_offset + r->x1);
	epd_command(epd, win->chip, SOLOMON_RAM_Y_COUNTER, r->y1, r->y1 >> 8);
	epd_send(epd, win->chip, cmd, NULL, 0);
	epd_send_plane(epd, win, plane);
}
EXPORT_SYMBOL_GPL(epd_solomon_write);

void epd_solomon_activate(struct epd *epd, u8 sequence)
{
	epd_command(epd, epd->all, SOLOMON_DISPLAY_UPDATE_CONTROL_2, sequence);
	epd_send(epd, epd->all, SOLOMON_MASTER_ACTIVATION, NULL, 0);
}
EXPORT_SYMBOL_GPL(epd_solomon_activate);

void epd_solomon_power_on(struct epd *epd)
{
	epd_solomon_activate(epd, SOLOMON_POWER_ON);
}
EXPORT_SYMBOL_GPL(epd_solomon_power_on);

void epd_solomon_sleep(struct epd *epd)
{
	epd_command(epd, epd->all, SOLOMON_DEEP_SLEEP_MODE, SOLOMON_DEEP_SLEEP_1);
}
EXPORT_SYMBOL_GPL(epd_solomon_sleep);

MODULE_DESCRIPTION("Shared code of the SSD16xx and IL38xx e-paper drivers");
MODULE_LICENSE("GPL");
