// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the UltraChip controllers make of a waveform: the lengths of their tables,
 * the ranges of their voltages, and their phases. epdctl builds this file too.
 * Documentation/waveform-format.rst describes the formats in words.
 */

#include <linux/export.h>

#include "../core/waveform/lut-format.h"
#include "ultrachip-formats.h"

#define DEFAULT_FRAME_US	20000
#define UC_GROUP_LEN		6
#define UC8253_GROUP_LEN	7
#define IL0376F_GROUP_LEN	3

#define UC_PIXEL_TABLES(...)							\
	[EPD_LUT_TABLE_WW] = { __VA_ARGS__ }, [EPD_LUT_TABLE_KW] = { __VA_ARGS__ },	\
	[EPD_LUT_TABLE_WK] = { __VA_ARGS__ }, [EPD_LUT_TABLE_KK] = { __VA_ARGS__ }

#define UC_VOLTAGES_AND_RATE							\
	[EPD_LUT_SOURCE] = { 3 }, [EPD_LUT_VCOM] = { 1 }, [EPD_LUT_FRAME_RATE] = { 1 }

/* A chip with a table for each kind of pixel. Further arguments are its tables' lengths. */
#define UC_FORMAT(_name, _gates, _phase, _limits, ...) {			\
	.name = _name,								\
	.gates = _gates,							\
	.len = { __VA_ARGS__, UC_VOLTAGES_AND_RATE },				\
	.limits = _limits,							\
	.check = uc_check,							\
	.phase = _phase,							\
	.levels = uc8179_levels,						\
}

static const enum epd_lut_field uc_tables[EPD_LUT_ROWS] = {
	EPD_LUT_TABLE_KK, EPD_LUT_TABLE_KW, EPD_LUT_TABLE_WK, EPD_LUT_TABLE_WW,
	EPD_LUT_TABLE, EPD_LUT_TABLE_BORDER,
};

/* The group with phase @n, if each row has a table whose groups start after @skip bytes. */
static const u8 *uc_group(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int skip, unsigned int group_len)
{
	const struct epd_lut_bytes *table = &lut->field[uc_tables[row]];
	unsigned int offset = skip + group_len * (n / EPD_LUT_GROUP_PHASES);

	/* With red, the chip picks a table by the new colour alone. */
	if (row == EPD_LUT_ROW_WW && lut->color == EPD_LUT_RED)
		return NULL;

	return offset + group_len <= table->len ? table->data + offset : NULL;
}

/* JD79686A 3.1.14: a group is four levels, four frame counts, and its runs. */
static bool uc_decode(const u8 *group, unsigned int n, unsigned int frame_us,
		      struct epd_lut_phase *phase)
{
	if (!group)
		return false;

	phase->level = epd_lut_packed_level(group[0], n);
	phase->frames = group[1 + n % EPD_LUT_GROUP_PHASES];
	phase->pair_runs = 1;
	phase->group_runs = group[5];
	phase->frame_us = frame_us;
	return true;
}

static bool uc_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
		     unsigned int frame_us, struct epd_lut_phase *phase)
{
	return uc_decode(uc_group(lut, row, n, 0, UC_GROUP_LEN), n, frame_us, phase);
}

/* For a clock that is multiplied by M and divided by N. A frame lasts @us if they are equal. */
static unsigned int uc_divided_us(const struct epd_lut *lut, unsigned int us)
{
	const u8 *pll = epd_lut_data(lut, EPD_LUT_FRAME_RATE);

	return pll ? us * (*pll & 7) / ((*pll >> 3) ?: 1) : DEFAULT_FRAME_US;
}

/* For a frame rate that is a multiple of one step. A frame lasts @us at the lowest. */
static unsigned int uc_stepped_us(const struct epd_lut *lut, unsigned int us)
{
	const u8 *pll = epd_lut_data(lut, EPD_LUT_FRAME_RATE);

	return pll ? us / (*pll + 1) : DEFAULT_FRAME_US;
}

static int uc_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	unsigned int i = lut->color == EPD_LUT_RED ? EPD_LUT_TABLE_KW : EPD_LUT_TABLE_WW;

	for (; i <= EPD_LUT_TABLE_KK; i++)
		if (!lut->field[i].len)
			return epd_lut_refuse(why, "the %s is missing", epd_lut_field_names[i]);

	return 0;
}

static bool uc8179_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	static const u8 hz[] = {
		5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200
	};
	const u8 *frs = epd_lut_data(lut, EPD_LUT_FRAME_RATE);

	return uc_phase(lut, row, n, frs ? 1000000 / hz[*frs & 0xf] : DEFAULT_FRAME_US, phase);
}

static void uc_levels(const struct epd_lut *lut, int red_step_mv, int mv[EPD_LUT_LEVELS])
{
	const u8 *source = epd_lut_data(lut, EPD_LUT_SOURCE);

	if (!source)
		return;

	mv[EPD_LUT_HIGH] = 2400 + 200 * source[0];
	mv[EPD_LUT_LOW] = -2400 - 200 * source[1];
	mv[EPD_LUT_HIGH2] = 2400 + red_step_mv * source[2];
}

static void uc8179_levels(const struct epd_lut *lut, int mv[EPD_LUT_LEVELS])
{
	uc_levels(lut, 200, mv);
}

/* The gate byte shares a register with VPP_EN, which powers OTP programming. */
static const struct epd_lut_limit uc8179_limits[] = {
	{ "gate voltage VG_LVL", EPD_LUT_GATE, 0, 0xff, 0x00, 0x07 },
	{ "source voltage VDH", EPD_LUT_SOURCE, 0, 0xff, 0x00, 0x3f },
	{ "source voltage VDL", EPD_LUT_SOURCE, 1, 0xff, 0x00, 0x3f },
	{ "source voltage VDHR", EPD_LUT_SOURCE, 2, 0xff, 0x00, 0x3f },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0x4f },
	{ "frame rate FRS", EPD_LUT_FRAME_RATE, 0, 0xff, 0x00, 0x0f },
	{ }
};

const struct epd_lut_format epd_lut_uc8179 =
	UC_FORMAT("uc8179", 600, uc8179_phase, uc8179_limits, [EPD_LUT_TABLE] = { 42, 60 },
		  UC_PIXEL_TABLES(42, 60), [EPD_LUT_TABLE_BORDER] = { 42, 60 },
		  [EPD_LUT_GATE] = { 1 });
EXPORT_SYMBOL_GPL(epd_lut_uc8179);

/* The table in JD79686A 3.1.21 is 200 Hz * M / (7 * N), as on the UC8151 and UC8176. */
static bool uc8151_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	return uc_phase(lut, row, n, uc_divided_us(lut, 35000), phase);
}

static void jd79686_levels(const struct epd_lut *lut, int mv[EPD_LUT_LEVELS])
{
	uc_levels(lut, 100, mv);
}

static int jd79686_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	int mv[EPD_LUT_LEVELS] = { };

	jd79686_levels(lut, mv);
	if (lut->field[EPD_LUT_SOURCE].len && mv[EPD_LUT_HIGH2] >= mv[EPD_LUT_HIGH])
		return epd_lut_refuse(why, "source voltage VSHR is not below VSH");

	return uc_check(format, lut, why);
}

static const struct epd_lut_limit jd79686_limits[] = {
	{ "gate voltage VGHL_LV", EPD_LUT_GATE, 0, 0xff, 0x00, 0x07 },
	{ "source voltage VSH", EPD_LUT_SOURCE, 0, 0xff, 0x00, 0x3f },
	{ "source voltage VSL", EPD_LUT_SOURCE, 1, 0xff, 0x00, 0x3f },
	{ "source voltage VSHR", EPD_LUT_SOURCE, 2, 0xff, 0x00, 0x56 },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0x3a },
	{ "frame rate M", EPD_LUT_FRAME_RATE, 0, 0xf8, 0x08, 0x38 },
	{ "frame rate N", EPD_LUT_FRAME_RATE, 0, 0x07, 0x01, 0x07 },
	{ }
};

const struct epd_lut_format epd_lut_jd79686 = {
	.name = "jd79686",
	.gates = 600,
	.len = {
		[EPD_LUT_TABLE] = { 42, 60 },
		[EPD_LUT_TABLE_WW] = { 42 },
		[EPD_LUT_TABLE_KW] = { 42, 60 },
		[EPD_LUT_TABLE_WK] = { 42 },
		[EPD_LUT_TABLE_KK] = { 42 },
		[EPD_LUT_GATE] = { 1 },
		UC_VOLTAGES_AND_RATE,
	},
	.limits = jd79686_limits,
	.check = jd79686_check,
	.phase = uc8151_phase,
	.levels = jd79686_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_jd79686);

/* The IL91874 has the same voltages, and takes any frame rate. */
#define UC8151_RATE_LIMITS	2

static const struct epd_lut_limit uc8151_limits[] = {
	{ "frame rate M", EPD_LUT_FRAME_RATE, 0, 0xf8, 0x08, 0x38 },
	{ "frame rate N", EPD_LUT_FRAME_RATE, 0, 0x07, 0x01, 0x07 },
	{ "gate voltage VGHL_LV", EPD_LUT_GATE, 0, 0xff, 0x00, 0x03 },
	{ "source voltage VDH", EPD_LUT_SOURCE, 0, 0xff, 0x00, 0x2b },
	{ "source voltage VDL", EPD_LUT_SOURCE, 1, 0xff, 0x00, 0x2b },
	{ "source voltage VDHR", EPD_LUT_SOURCE, 2, 0xff, 0x00, 0x2b },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0x3a },
	{ }
};

const struct epd_lut_format epd_lut_uc8151 =
	UC_FORMAT("uc8151", 296, uc8151_phase, uc8151_limits, [EPD_LUT_TABLE] = { 42, 44 },
		  UC_PIXEL_TABLES(42), [EPD_LUT_GATE] = { 1 });
EXPORT_SYMBOL_GPL(epd_lut_uc8151);

const struct epd_lut_format epd_lut_uc8176 =
	UC_FORMAT("uc8176", 300, uc8151_phase, uc8151_limits, [EPD_LUT_TABLE] = { 42, 44 },
		  UC_PIXEL_TABLES(42), [EPD_LUT_TABLE_BORDER] = { 42 }, [EPD_LUT_GATE] = { 1 });
EXPORT_SYMBOL_GPL(epd_lut_uc8176);

/*
 * Two bytes of options come before VCOM's groups. The table of frame rates in
 * IL91874 8.2.21 is 156.25 Hz, up or down in steps of 2.757 Hz, and halved.
 */
static bool il91874_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *osc = epd_lut_data(lut, EPD_LUT_FRAME_RATE);
	unsigned int frame_us = DEFAULT_FRAME_US;

	if (osc) {
		int steps = *osc & 0x20 ? -1 - (*osc & 0x1f) : *osc & 0x1f;

		frame_us = 1000000000 / ((156250 + 2757 * steps) >> (*osc >> 6));
	}

	return uc_decode(uc_group(lut, row, n, row == EPD_LUT_ROW_VCOM ? 2 : 0, UC_GROUP_LEN),
			 n, frame_us, phase);
}

const struct epd_lut_format epd_lut_il91874 =
	UC_FORMAT("il91874", 300, il91874_phase, uc8151_limits + UC8151_RATE_LIMITS,
		  [EPD_LUT_TABLE] = { 44 }, UC_PIXEL_TABLES(42), [EPD_LUT_TABLE_BORDER] = { 42 },
		  [EPD_LUT_GATE] = { 1 });
EXPORT_SYMBOL_GPL(epd_lut_il91874);

/* A group is its runs, four phases with the level above the frames, and each pair's runs. */
static bool uc8253_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *group = uc_group(lut, row, n, 0, UC8253_GROUP_LEN);
	unsigned int i = n % EPD_LUT_GROUP_PHASES;

	if (!group)
		return false;

	phase->level = group[1 + i] >> 6;
	phase->frames = group[1 + i] & 0x3f;
	phase->pair_runs = group[5 + i / 2];
	phase->group_runs = group[0];
	phase->frame_us = uc_stepped_us(lut, 200000);
	return true;
}

static const struct epd_lut_limit uc8253_limits[] = {
	{ "source voltage VDH", EPD_LUT_SOURCE, 0, 0xff, 0x00, 0x3f },
	{ "source voltage VDL", EPD_LUT_SOURCE, 1, 0xff, 0x00, 0x3f },
	{ "source voltage VDHR", EPD_LUT_SOURCE, 2, 0xff, 0x00, 0x3f },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0x3a },
	{ "frame rate", EPD_LUT_FRAME_RATE, 0, 0xff, 0x00, 0x1f },
	{ }
};

const struct epd_lut_format epd_lut_uc8253 =
	UC_FORMAT("uc8253", 480, uc8253_phase, uc8253_limits, [EPD_LUT_TABLE] = { 42, 56 },
		  UC_PIXEL_TABLES(42, 56));
EXPORT_SYMBOL_GPL(epd_lut_uc8253);

/* LUTW and LUTB, in one field. In a partial refresh the pixels that stay get neither. */
static bool uc8175_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	unsigned int offset = UC_GROUP_LEN * (n / EPD_LUT_GROUP_PHASES);
	bool stays = row == EPD_LUT_ROW_KK || row == EPD_LUT_ROW_WW;

	if (row > EPD_LUT_ROW_WW || offset >= UC8175_LUT_LEN)
		return false;
	if (row == EPD_LUT_ROW_KK || row == EPD_LUT_ROW_WK)
		offset += UC8175_LUT_LEN;

	uc_decode(lut->field[EPD_LUT_TABLE].data + offset, n, uc_stepped_us(lut, 400000), phase);
	if (stays && lut->mode == EPD_LUT_PARTIAL)
		phase->level = EPD_LUT_GROUND;
	return true;
}

static const struct epd_lut_limit uc8175_limits[] = {
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0x3a },
	{ "frame rate", EPD_LUT_FRAME_RATE, 0, 0xff, 0x00, 0x27 },
	{ }
};

const struct epd_lut_format epd_lut_uc8175 = {
	.name = "uc8175",
	.gates = 160,
	.one_plane = true,
	.len = {
		[EPD_LUT_TABLE] = { 2 * UC8175_LUT_LEN },
		[EPD_LUT_VCOM] = { 1 },
		[EPD_LUT_FRAME_RATE] = { 1 },
	},
	.limits = uc8175_limits,
	.phase = uc8175_phase,
	.levels = uc8179_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_uc8175);

/*
 * The eight tables from 20h on, in one field. A pixel runs one of the first five and
 * then one of the last three. A group is two phases, coded as on the UC8253, and its runs.
 */
static bool il0376f_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	static const u8 tables[][2] = {
		[EPD_LUT_ROW_KK] = { 2, 7 }, [EPD_LUT_ROW_KW] = { 1, 6 },
		[EPD_LUT_ROW_WK] = { 1, 7 }, [EPD_LUT_ROW_VCOM] = { 0, 5 },
	};
	unsigned int offset = IL0376F_GROUP_LEN * (n / EPD_LUT_GROUP_PHASES);
	unsigned int i = n % EPD_LUT_GROUP_PHASES;
	const u8 *group = lut->field[EPD_LUT_TABLE].data;

	if (row == EPD_LUT_ROW_WW || row == EPD_LUT_ROW_BORDER || offset >= 2 * IL0376F_LUT_LEN)
		return false;

	group += IL0376F_LUT_LEN * tables[row][offset / IL0376F_LUT_LEN] + offset % IL0376F_LUT_LEN;
	phase->level = i < 2 ? group[i] >> 6 : EPD_LUT_GROUND;
	phase->frames = i < 2 ? group[i] & 0x3f : 0;
	phase->pair_runs = 1;
	phase->group_runs = group[2];
	phase->frame_us = uc_divided_us(lut, 51200);
	return true;
}

static int il0376f_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	if (lut->mode != EPD_LUT_FULL && lut->mode != EPD_LUT_FAST)
		return epd_lut_refuse(why, "the il0376f takes only full and fast waveforms");

	return 0;
}

const struct epd_lut_format epd_lut_il0376f = {
	.name = "il0376f",
	.gates = 300,
	.len = { [EPD_LUT_TABLE] = { 8 * IL0376F_LUT_LEN }, [EPD_LUT_FRAME_RATE] = { 1 } },
	/* Of these, only the frame rate's apply. */
	.limits = uc8151_limits,
	.check = il0376f_check,
	.phase = il0376f_phase,
	.levels = uc8179_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_il0376f);
