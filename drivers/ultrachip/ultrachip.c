// SPDX-License-Identifier: GPL-2.0-only
/* Tables, RAM planes and readings of the UC8179 and the JD79686. */

#include <linux/module.h>
#include <linux/seq_file.h>

#include "ultrachip.h"

/* Resolution and VCOM. */
void epd_uc_init(struct epd *epd)
{
	unsigned int i;

	for_each_set_bit(i, &epd->all, EPD_MAX_TILES) {
		const struct drm_rect *area = &epd->panel.tiles[i].area;
		unsigned int width = ALIGN(drm_rect_width(area), 8), height = drm_rect_height(area);

		epd_command(epd, BIT(i), UC_TRES, width >> 8, width, height >> 8, height);
	}

	if (epd->panel.vcom_uv)
		epd_command(epd, epd->masters, UC_VDCS,
			    (UC_VCOM_MAX_UV - epd->panel.vcom_uv) / UC_VCOM_STEP_UV);
}
EXPORT_SYMBOL_GPL(epd_uc_init);

/* The Panel Setting bits for the selected waveform, or for the OTP if there is none yet. */
u8 epd_uc_psr(struct epd *epd, const struct epd_tile *tile)
{
	const struct epd_waveform *waveform = epd->waveform;
	u8 psr = UC_PSR_SHD_N | UC_PSR_RST_N;

	if (!tile->upside_down)
		psr |= UC_PSR_UD | UC_PSR_SHL;
	if (!(waveform ? waveform->red : epd->panel.red))
		psr |= UC_PSR_KW;
	if (waveform && waveform->lut)
		psr |= UC_PSR_REG;

	return psr;
}
EXPORT_SYMBOL_GPL(epd_uc_psr);

/* The selected tables with their VCOM and frame rate, if it is no OTP waveform. */
void epd_uc_load_lut(struct epd *epd, u8 usual_rate)
{
	const struct epd_lut *lut = epd->waveform->lut;
	unsigned int f;

	if (!lut)
		return;

	if (lut->field[EPD_LUT_FRAME_RATE].len)
		usual_rate = lut->field[EPD_LUT_FRAME_RATE].data[0];
	epd_command(epd, epd->all, UC_PLL, usual_rate);
	epd_send_field(epd, epd->masters, UC_VDCS, EPD_LUT_VCOM);

	for (f = EPD_LUT_TABLE; f <= EPD_LUT_TABLE_BORDER; f++)
		epd_send_field(epd, epd->all, UC_LUTC + f - EPD_LUT_TABLE, f);
}
EXPORT_SYMBOL_GPL(epd_uc_load_lut);

/**
 * epd_uc_set_temperature() - say which temperature picks the OTP waveform
 * @epd: the panel
 * @cascade: turn on the cascade clock
 *
 * A single chip is left to its own sensor unless we know better. The chips of a
 * cascade must run the same waveform, so they are all told one temperature.
 */
void epd_uc_set_temperature(struct epd *epd, bool cascade)
{
	const struct epd_waveform *waveform = epd->waveform;
	bool force = !waveform->lut && (waveform->fake_celsius || epd->panel.num_tiles > 1 ||
					(epd->celsius_external && epd->celsius_known));

	if (force || cascade)
		epd_command(epd, epd->all, UC_CCSET,
			    (force ? UC_TSFIX : 0) | (cascade ? UC_CCEN : 0));
	if (force)
		epd_command(epd, epd->all, UC_TSSET, waveform->fake_celsius ?: epd->celsius);
}
EXPORT_SYMBOL_GPL(epd_uc_set_temperature);

/**
 * epd_uc_planes() - what a stage writes to the two RAMs
 * @epd: the panel
 * @win: the window
 * @stage: the stage
 * @copies: the chip copies NEW to OLD after a black and white refresh
 *
 * Return: the planes.
 */
struct epd_uc_planes epd_uc_planes(struct epd *epd, const struct epd_window *win,
				   enum epd_stage stage, bool copies)
{
	const struct epd_uc_planes none = { UC_NO_PLANE, UC_NO_PLANE };
	const struct epd_uc_planes both = { EPD_PLANE_FIRST, EPD_PLANE_FIRST };
	const struct epd_waveform *waveform = epd->waveform;

	if (waveform->mode == EPD_LUT_PARTIAL) {
		if (stage == EPD_STAGE_NEW)
			return (struct epd_uc_planes){ UC_NO_PLANE, EPD_PLANE_FIRST };

		return stage == EPD_STAGE_SHOWN && copies ? none : both;
	}

	if (stage != EPD_STAGE_NEW)
		return none;
	if (waveform->red)
		return (struct epd_uc_planes){ EPD_PLANE_FIRST, EPD_PLANE_RED };

	/* The bits are GxEPD2_4G's for tables and Waveshare's for the OTP. */
	if (waveform->mode == EPD_LUT_GRAY4 && waveform->lut)
		return (struct epd_uc_planes){ EPD_PLANE_GRAY_HIGH, EPD_PLANE_GRAY_LOW };
	if (waveform->mode == EPD_LUT_GRAY4)
		return (struct epd_uc_planes){ EPD_PLANE_GRAY_LOW | EPD_PLANE_INVERTED,
					       EPD_PLANE_GRAY_HIGH | EPD_PLANE_INVERTED };

	/* A flashing waveform drives unchanged pixels too, so OLD can be right for afterwards. */
	if (!copies)
		return both;

	/* As Waveshare does where the glass may show anything: make every pixel change. */
	return (struct epd_uc_planes){ win->whole ? EPD_PLANE_FIRST | EPD_PLANE_INVERTED :
						    UC_NO_PLANE, EPD_PLANE_FIRST };
}
EXPORT_SYMBOL_GPL(epd_uc_planes);

static void epd_uc_write_ram(struct epd *epd, const struct epd_window *win, u8 cmd, int plane)
{
	if (plane == UC_NO_PLANE)
		return;

	epd_send(epd, win->chip, cmd, NULL, 0);
	epd_send_plane(epd, win, plane);
}

/* Write a whole tile, or part of it through the Partial Window. */
void epd_uc_write(struct epd *epd, const struct epd_window *win, struct epd_uc_planes planes)
{
	unsigned int x1 = 8 * win->bytes.x1, x2 = 8 * win->bytes.x2 - 1;
	unsigned int y1 = win->bytes.y1, y2 = win->bytes.y2 - 1;

	if (planes.dtm1 == UC_NO_PLANE && planes.dtm2 == UC_NO_PLANE)
		return;

	/* By GxEPD2, a chip that scans backwards counts the window's x, not y, from its far end. */
	if (win->tile->upside_down) {
		x1 = drm_rect_width(&win->tile->area) - 8 * win->bytes.x2;
		x2 = drm_rect_width(&win->tile->area) - 8 * win->bytes.x1 - 1;
	}

	if (!win->whole) {
		epd_send(epd, win->chip, UC_PTIN, NULL, 0);
		epd_command(epd, win->chip, UC_PTL, x1 >> 8, x1, x2 >> 8, x2,
			    y1 >> 8, y1, y2 >> 8, y2, UC_PT_SCAN);
	}
	epd_uc_write_ram(epd, win, UC_DTM1, planes.dtm1);
	epd_uc_write_ram(epd, win, UC_DTM2, planes.dtm2);
	if (!win->whole)
		epd_send(epd, win->chip, UC_PTOUT, NULL, 0);
}
EXPORT_SYMBOL_GPL(epd_uc_write);

/* All chips in the same byte, and the whole glass: the waveform spares what is unchanged. */
void epd_uc_refresh(struct epd *epd, const struct drm_rect *bounds)
{
	epd_send(epd, epd->all, UC_DRF, NULL, 0);
}
EXPORT_SYMBOL_GPL(epd_uc_refresh);

void epd_uc_power_off(struct epd *epd)
{
	epd_send(epd, epd->all, UC_POF, NULL, 0);
}
EXPORT_SYMBOL_GPL(epd_uc_power_off);

void epd_uc_sleep(struct epd *epd)
{
	epd_command(epd, epd->all, UC_DSLP, UC_DSLP_CHECK);
}
EXPORT_SYMBOL_GPL(epd_uc_sleep);

/* The first byte of a measurement. */
static u8 epd_uc_measure(struct epd *epd, unsigned long chip, u8 cmd, const char *what)
{
	u8 value;

	epd_send(epd, chip, cmd, NULL, 0);
	epd_wait(epd, what);
	epd_receive(epd, chip, &value, 1);

	return value;
}

/* From the last master, which on the 12.48 inch panels is the M1 that both vendors read. */
int epd_uc_read_temperature(struct epd *epd)
{
	return (s8)epd_uc_measure(epd, BIT(__fls(epd->masters)), UC_TSC,
				  "the temperature reading") * 1000;
}
EXPORT_SYMBOL_GPL(epd_uc_read_temperature);

/* @rev_len is the length of REV's answer, and @pbc the command of the Panel Break Check. */
void epd_uc_report(struct epd *epd, struct seq_file *m, size_t rev_len, u8 vv_mask, u8 pbc)
{
	unsigned int i;
	u8 rev[7], vv;
	bool ok;

	for_each_set_bit(i, &epd->masters, EPD_MAX_TILES) {
		if (epd->panel.num_tiles > 1)
			seq_printf(m, "chip: %u\n", i);

		epd_query(epd, BIT(i), UC_REV, NULL, 0, rev, rev_len);
		seq_printf(m, "revision: %*phN\n", (int)rev_len, rev);

		epd_query(epd, BIT(i), UC_VV, NULL, 0, &vv, 1);
		vv &= vv_mask;
		seq_printf(m, "vcom: %d mV\n", (UC_VCOM_MAX_UV - vv * UC_VCOM_STEP_UV) / 1000);

		ok = epd_uc_measure(epd, BIT(i), UC_LPD, "the supply check") & 1;
		seq_printf(m, "supply: %s\n", ok ? "ok" : "low");

		ok = epd_uc_measure(epd, BIT(i), pbc, "the glass check") & 1;
		seq_printf(m, "glass: %s\n", ok ? "ok" : "broken");
	}
}
EXPORT_SYMBOL_GPL(epd_uc_report);

MODULE_DESCRIPTION("Shared code of the UC8179 and JD79686 e-paper drivers");
MODULE_LICENSE("GPL");
