// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the Solomon controllers make of a waveform: the lengths of their tables,
 * the ranges of their voltages, and their phases. epdctl builds this file too.
 * Documentation/waveform-format.rst describes the formats in words.
 */

#include <linux/export.h>

#include "../core/waveform/lut-format.h"
#include "solomon-formats.h"

#define SSD_VSH_LOW_RANGE	0x80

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

	phase->level = epd_lut_packed_level(table[12 * row + group], n);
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

/* VS[5][@groups], then that many groups of TPA, TPB, TPC, TPD, RP. */
static bool ssd_plain_phase(const u8 *table, unsigned int groups, enum epd_lut_row row,
			    unsigned int n, struct epd_lut_phase *phase)
{
	unsigned int group = n / EPD_LUT_GROUP_PHASES;
	const u8 *timing;

	if (row > EPD_LUT_ROW_VCOM || group >= groups)
		return false;

	timing = table + 5 * (groups + group);
	phase->level = epd_lut_packed_level(table[groups * row + group], n);
	phase->frames = timing[n % EPD_LUT_GROUP_PHASES];
	phase->pair_runs = 1;
	phase->group_runs = timing[4] + 1;
	return true;
}

/* Seven groups. A frame is the gate lines and the dummy lines, and by default lasts 20 ms. */
static bool ssd1675a_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			   unsigned int gates, struct epd_lut_phase *phase)
{
	/* These follow from the frame rates in the SSD1619A's datasheet, which has 2 to 14. */
	static const u8 tgate_us[16] = {
		[2] = 16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158
	};
	const u8 *rate = epd_lut_data(lut, EPD_LUT_FRAME_RATE);

	phase->frame_us = rate ? (gates + rate[0]) * tgate_us[rate[1] & 0xf] : 20000;
	return ssd_plain_phase(epd_lut_data(lut, EPD_LUT_TABLE), 7, row, n, phase);
}

/* Ten groups, then a nibble of FR for each. */
static bool ssd1677_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			  unsigned int gates, struct epd_lut_phase *phase)
{
	unsigned int group = n / EPD_LUT_GROUP_PHASES;
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);
	u8 fr;

	if (!ssd_plain_phase(table, 10, row, n, phase))
		return false;

	fr = table[100 + group / 2];
	phase->frame_us = ssd_frame_us(group & 1 ? fr & 0xf : fr >> 4);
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

/* Further arguments are the lengths of the fields that not all of these chips have. */
#define SSD_FORMAT(_name, _gates, _table_len, _phase, _limits, _check, ...) {		\
	.name = _name,									\
	.gates = _gates,								\
	.len = { [EPD_LUT_TABLE] = { _table_len }, [EPD_LUT_GATE] = { 1 },		\
		 [EPD_LUT_SOURCE] = { 3 }, [EPD_LUT_VCOM] = { 1 }, __VA_ARGS__ },	\
	.limits = _limits,								\
	.check = _check,								\
	.phase = _phase,								\
	.levels = ssd_levels,								\
}

#define SSD168X_FORMAT(_name, _gates, _table_len, _phase)				\
	SSD_FORMAT(_name, _gates, _table_len, _phase, ssd_limits, ssd_check,		\
		   [EPD_LUT_END_OPTION] = { 1 })

const struct epd_lut_format epd_lut_ssd1680 = SSD168X_FORMAT("ssd1680", 296, 153, ssd1680_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1680);

const struct epd_lut_format epd_lut_ssd1681 = SSD168X_FORMAT("ssd1681", 200, 153, ssd1680_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1681);

const struct epd_lut_format epd_lut_ssd1683 = SSD168X_FORMAT("ssd1683", 300, 227, ssd1683_phase);
EXPORT_SYMBOL_GPL(epd_lut_ssd1683);

/* The older chips' VSL starts at -9 V. */
static const struct epd_lut_limit ssd1675a_limits[] = {
	{ "source voltage VSL", EPD_LUT_SOURCE, 2, 0xff, 0x1a, 0x3a },
	{ "VCOM voltage", EPD_LUT_VCOM, 0, 0xff, 0x08, 0x78 },
	{ "dummy line period", EPD_LUT_FRAME_RATE, 0, 0xff, 0x00, 0x7f },
	{ "gate line width", EPD_LUT_FRAME_RATE, 1, 0xff, 0x02, 0x0e },
	{ }
};

const struct epd_lut_format epd_lut_ssd1675a =
	SSD_FORMAT("ssd1675a", 300, 70, ssd1675a_phase, ssd1675a_limits, ssd_check,
		   [EPD_LUT_FRAME_RATE] = { 2 });
EXPORT_SYMBOL_GPL(epd_lut_ssd1675a);

static int ssd1677_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	const u8 *gate = epd_lut_data(lut, EPD_LUT_GATE);

	if (gate && *gate && (*gate < 0x07 || *gate > 0x17))
		return epd_lut_refuse(why, "gate voltage VGH 0x%02x is out of range (0, 0x07-0x17)",
				      *gate);

	return ssd_check(format, lut, why);
}

const struct epd_lut_format epd_lut_ssd1677 =
	SSD_FORMAT("ssd1677", 680, 105, ssd1677_phase, ssd1675a_limits, ssd1677_check);
EXPORT_SYMBOL_GPL(epd_lut_ssd1677);

/* A frame is the gate lines and the dummy lines, TGate each. */
static unsigned int il38xx_frame_us(const struct epd_lut *lut, unsigned int gates)
{
	static const u8 tgate_us[] = {
		30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208
	};
	static const u8 default_rate[] = { 0x1a, 0x08 };
	const u8 *rate = epd_lut_data(lut, EPD_LUT_FRAME_RATE) ?: default_rate;

	return (gates + rate[0]) * tgate_us[rate[1] & 0xf];
}

/* IL3829 figure 7-11. */
static bool il3829_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);

	if (row > EPD_LUT_ROW_WW || n >= 20)
		return false;

	phase->level = (table[n] >> (2 * row)) & 3;
	phase->frames = (table[20 + n / 2] >> (4 * (n & 1))) & 0xf;
	phase->pair_runs = 1;
	phase->group_runs = 1;
	phase->frame_us = il38xx_frame_us(lut, gates);
	return true;
}

/* Ten phases. Their frames start at byte 16, and a pair's top bits count its repeats. */
static bool il3895_phase(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
			 unsigned int gates, struct epd_lut_phase *phase)
{
	const u8 *table = epd_lut_data(lut, EPD_LUT_TABLE);
	const u8 *pair;

	if (row > EPD_LUT_ROW_WW || n >= 10)
		return false;

	pair = table + 16 + (n & ~1U);
	phase->level = (table[n] >> (2 * row)) & 3;
	phase->frames = pair[n & 1] & 0x1f;
	phase->pair_runs = (pair[1] >> 5) * 8 + (pair[0] >> 5) + 1;
	phase->group_runs = 1;
	phase->frame_us = il38xx_frame_us(lut, gates);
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

static int il3895_check(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	const struct epd_lut_bytes *table = &lut->field[EPD_LUT_TABLE];
	unsigned int i;

	for (i = 10; i < table->len; i++)
		if (table->data[i] && (i < 16 || i >= 26))
			return epd_lut_refuse(why, "byte %u of the table is reserved and must be 0",
					      i);

	return il3829_check(format, lut, why);
}

/* The datasheet explains only the default gate and source voltages, so no file sets them. */
const struct epd_lut_format epd_lut_il3895 = {
	.name = "il3895",
	.gates = 250,
	.one_plane = true,
	.len = {
		[EPD_LUT_TABLE] = { 29, 30 },
		[EPD_LUT_VCOM] = { 1 },
		[EPD_LUT_FRAME_RATE] = { 2 },
	},
	.limits = il3829_limits,
	.check = il3895_check,
	.phase = il3895_phase,
	.levels = il3829_levels,
};
EXPORT_SYMBOL_GPL(epd_lut_il3895);
