// SPDX-License-Identifier: GPL-2.0-only
/*
 * What each controller makes of a waveform: the lengths of its tables, the
 * ranges of its voltages, and its phases. Documentation/waveform-format.rst
 * describes them in words.
 */

#include <linux/export.h>

#include "lut-format.h"

#define DEFAULT_FRAME_US	20000
#define SSD_VSH_LOW_RANGE	0x80
#define UC_GROUP_LEN		6

/* The levels of a group's four phases share a byte, the first on top. */
static enum epd_lut_level packed_level(u8 levels, unsigned int n)
{
	return (levels >> (6 - 2 * (n % EPD_LUT_GROUP_PHASES))) & 3;
}

/* FR counts in steps of 25 Hz. Codes that no source explains count as the slowest. */
static unsigned int ssd_frame_us(unsigned int fr)
{
	return fr >= 1 && fr <= 7 ? 40000 / fr : 40000;
}

/* VS[5][12]; 12 groups of TPA, TPB, SRAB, TPC, TPD, SRCD, RP; FR[12]; XON. */
static bool ssd1680_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	unsigned int group = n / EPD_LUT_GROUP_PHASES;
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);
	const u8 *timing, *pair;
	u8 fr;

	if (row > EPD_LUT_ROW_VCOM || group >= 12)
		return false;

	timing = table + 60 + 7 * group;
	pair = n & 2 ? timing + 3 : timing;
	fr = table[144 + group / 2];

	phase->level = packed_level(table[12 * row + group], n);
	phase->frames = pair[n & 1];
	phase->pair_runs = pair[2] + 1;
	phase->group_runs = timing[6] + 1;
	phase->frame_us = ssd_frame_us(group & 1 ? fr & 0xf : fr >> 4);
	return true;
}

/* Five rows of 6 groups: RP, four phases (level and frames), SRAB, SRCD. FR is byte 224. */
static bool ssd1683_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);
	const u8 *group;
	u8 step;

	if (row > EPD_LUT_ROW_VCOM || n >= 6 * EPD_LUT_GROUP_PHASES)
		return false;

	group = table + 42 * (EPD_LUT_ROW_VCOM - row) + 7 * (n / EPD_LUT_GROUP_PHASES);
	step = group[1 + n % EPD_LUT_GROUP_PHASES];

	phase->level = step >> 6;
	phase->frames = step & 0x3f;
	phase->pair_runs = group[n & 2 ? 6 : 5];
	phase->group_runs = group[0];
	phase->frame_us = ssd_frame_us(table[224]);
	return true;
}

/* Zero for a code that the datasheet does not list. */
static int ssd_vsh_mv(u8 code)
{
	if (code & SSD_VSH_LOW_RANGE)
		return code >= 0x8e && code <= 0xce ? 2400 + 100 * (code - 0x8e) : 0;

	return code >= 0x23 && code <= 0x4b ? 9000 + 200 * (code - 0x23) : 0;
}

static void ssd_levels(const struct epd_lut *lut, int mv[EPD_LUT_LEVELS])
{
	const u8 *source = epd_lut_data(lut, EPD_LUT_SOURCE);

	if (!source)
		return;

	mv[EPD_LUT_HIGH] = ssd_vsh_mv(source[0]);
	mv[EPD_LUT_HIGH2] = ssd_vsh_mv(source[1]);
	mv[EPD_LUT_LOW] = -2500 - 250 * source[2];
}

static int ssd_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	static const char vsh_range[] = "is out of range (0x23-0x4b, 0x8e-0xce)";
	const u8 *source = epd_lut_data(lut, EPD_LUT_SOURCE);
	const u8 *gate = epd_lut_data(lut, EPD_LUT_GATE);
	const u8 *end = epd_lut_data(lut, EPD_LUT_END_OPTION);

	if (gate && *gate && (*gate < 0x03 || *gate > 0x17))
		return epd_lut_refuse(why, "gate voltage VGH 0x%02x is out of range (0, 0x03-0x17)",
				      *gate);

	if (end && *end != 0x02 && *end != 0x07 && *end != 0x22)
		return epd_lut_refuse(why, "end option 0x%02x is none of 0x02, 0x07, 0x22", *end);

	if (!source)
		return 0;

	if (!ssd_vsh_mv(source[0]))
		return epd_lut_refuse(why, "source voltage VSH1 0x%02x %s", source[0], vsh_range);

	/* Vendors write 0 for a VSH2 that no phase selects. */
	if (!ssd_vsh_mv(source[1]) && (source[1] || epd_lut_drives(format, lut, EPD_LUT_HIGH2)))
		return epd_lut_refuse(why, "source voltage VSH2 0x%02x %s", source[1], vsh_range);

	if (ssd_vsh_mv(source[1]) > ssd_vsh_mv(source[0]))
		return epd_lut_refuse(why, "source voltage VSH2 is above VSH1");

	if (source[2] & 1)
		return epd_lut_refuse(why, "source voltage VSL 0x%02x is odd; its codes are even",
				      source[2]);

	return 0;
}

static const struct epd_lut_limit ssd_limits[] = {
	{ "source voltage VSL", EPD_LUT_SOURCE, 2, 0xff, 0x0a, 0x3a },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x08, 0x78 },
	{ }
};

#define SSD_FORMAT(_name, _gates, _table_len, _phase) {	\
	.name = _name,					\
	.gates = _gates,				\
	.len = {					\
		[EPD_LUT_TABLE] = { _table_len },	\
		[EPD_LUT_GATE] = { 1 },			\
		[EPD_LUT_SOURCE] = { 3 },		\
		[EPD_LUT_VCOM] = { 1 },			\
		[EPD_LUT_END_OPTION] = { 1 },		\
	},						\
	.limits = ssd_limits,				\
	.check = ssd_check,				\
	.phase = _phase,				\
	.levels = ssd_levels,				\
}

const struct epd_lut_format epd_lut_ssd1680 = SSD_FORMAT("ssd1680", 296, 153, ssd1680_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1680);

const struct epd_lut_format epd_lut_ssd1681 = SSD_FORMAT("ssd1681", 200, 153, ssd1680_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1681);

const struct epd_lut_format epd_lut_ssd1683 = SSD_FORMAT("ssd1683", 300, 227, ssd1683_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1683);

/* IL3829 figure 7-11. A frame is the gate lines and the dummy lines, TGate each. */
static bool il3829_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	static const u8 tgate_us[] = {
		30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208
	};
	static const u8 default_rate[] = { 0x1a, 0x08 };
	const u8 *rate = epd_lut_data(lut, EPD_LUT_FRAME_RATE) ?: default_rate;
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);

	if (row > EPD_LUT_ROW_WW || n >= 20)
		return false;

	phase->level = (table[n] >> (2 * row)) & 3;
	phase->frames = (table[20 + n / 2] >> (4 * (n & 1))) & 0xf;
	phase->pair_runs = 1;
	phase->group_runs = 1;
	phase->frame_us = (gates + rate[0]) * tgate_us[rate[1] & 0xf];
	return true;
}

static void il3829_levels(const struct epd_lut *lut, int mv[EPD_LUT_LEVELS])
{
	const u8 *source = epd_lut_data(lut, EPD_LUT_SOURCE);

	if (!source)
		return;

	mv[EPD_LUT_HIGH] = 10000 + 500 * *source;
	mv[EPD_LUT_LOW] = -mv[EPD_LUT_HIGH];
}

static int il3829_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	if (epd_lut_drives(format, lut, EPD_LUT_HIGH2))
		return epd_lut_refuse(why, "the table selects voltage level 3, which the %s lacks",
				      format->name);

	return 0;
}

static const struct epd_lut_limit il3829_limits[] = {
	{ "gate voltage VGH", EPD_LUT_GATE, 0, 0xf0, 0x00, 0xe0 },
	{ "gate voltage VGL", EPD_LUT_GATE, 0, 0x0f, 0x00, 0x0a },
	{ "source voltage", EPD_LUT_SOURCE, 0, 0xff, 0x00, 0x0e },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x00, 0xc8 },
	{ "dummy line period", EPD_LUT_FRAME_RATE, 0, 0xff, 0x00, 0x7f },
	{ "gate line width", EPD_LUT_FRAME_RATE, 1, 0xff, 0x00, 0x0f },
	{ }
};

const struct epd_lut_format epd_lut_il3829 = {
	.name = "il3829",
	.gates = 300,
	.one_plane = true,
	.len = {
		[EPD_LUT_TABLE] = { 30 },
		[EPD_LUT_GATE] = { 1 },
		[EPD_LUT_SOURCE] = { 1 },
		[EPD_LUT_VCOM] = { 1 },
		[EPD_LUT_FRAME_RATE] = { 2 },
	},
	.limits = il3829_limits,
	.check = il3829_check,
	.phase = il3829_phase,
	.levels = il3829_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_il3829);

/* JD79686A 3.1.14: a table to a row, in groups of levels, four frame counts, runs. */
static bool uc_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
		     unsigned int frame_us, struct epd_lut_phase *phase)
{
	static const enum epd_lut_field tables[EPD_LUT_ROWS] = {
		EPD_LUT_TABLE_KK, EPD_LUT_TABLE_KW, EPD_LUT_TABLE_WK, EPD_LUT_TABLE_WW,
		EPD_LUT_TABLE, EPD_LUT_TABLE_BORDER,
	};
	const struct epd_lut_bytes *table = &lut->field[tables[row]];
	unsigned int offset = UC_GROUP_LEN * (n / EPD_LUT_GROUP_PHASES);

	if (offset + UC_GROUP_LEN > table->len)
		return false;

	/* With red, the chip picks a table by the new colour alone. */
	if (row == EPD_LUT_ROW_WW && lut->color == EPD_LUT_RED)
		return false;

	phase->level = packed_level(table->data[offset], n);
	phase->frames = table->data[offset + 1 + n % EPD_LUT_GROUP_PHASES];
	phase->pair_runs = 1;
	phase->group_runs = table->data[offset + 5];
	phase->frame_us = frame_us;
	return true;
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

const struct epd_lut_format epd_lut_uc8179 = {
	.name = "uc8179",
	.gates = 600,
	.len = {
		[EPD_LUT_TABLE] = { 42, 60 },
		[EPD_LUT_TABLE_WW] = { 42, 60 },
		[EPD_LUT_TABLE_KW] = { 42, 60 },
		[EPD_LUT_TABLE_WK] = { 42, 60 },
		[EPD_LUT_TABLE_KK] = { 42, 60 },
		[EPD_LUT_TABLE_BORDER] = { 42, 60 },
		[EPD_LUT_GATE] = { 1 },
		[EPD_LUT_SOURCE] = { 3 },
		[EPD_LUT_VCOM] = { 1 },
		[EPD_LUT_FRAME_RATE] = { 1 },
	},
	.limits = uc8179_limits,
	.check = uc_check,
	.phase = uc8179_phase,
	.levels = uc8179_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_uc8179);

/* The table in JD79686A 3.1.21 is 200 Hz * M / (7 * N). */
static bool jd79686_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *osc = epd_lut_data(lut, EPD_LUT_FRAME_RATE);

	return uc_phase(lut, row, n,
			osc ? 35000 * (*osc & 7) / ((*osc >> 3) ?: 1) : DEFAULT_FRAME_US, phase);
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
		[EPD_LUT_SOURCE] = { 3 },
		[EPD_LUT_VCOM] = { 1 },
		[EPD_LUT_FRAME_RATE] = { 1 },
	},
	.limits = jd79686_limits,
	.check = jd79686_check,
	.phase = jd79686_phase,
	.levels = jd79686_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_jd79686);
