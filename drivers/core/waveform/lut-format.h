/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The inside of waveform files and tables, for lut-*.c, epdctl and the tests.
 * Documentation/waveform-format.rst is the specification.
 */
#ifndef EPD_LUT_FORMAT_H
#define EPD_LUT_FORMAT_H

#include <linux/types.h>

#include "../lut.h"

#define EPD_LUT_MAGIC		"\211EPDLUT\n"
#define EPD_LUT_VERSION		1

/* The JD79686A's sample table for red takes 58 s. */
#define EPD_LUT_MAX_MS		120000

struct epd_lut_file_header {
	u8 magic[8];
	__le16 version;
	__le16 entries;
	__le32 size;
	char controller[16];
} __packed;

struct epd_lut_file_entry {
	u8 mode;
	u8 color;
	s8 min_celsius;
	s8 max_celsius;
	u8 fields;
} __packed;

struct epd_lut_file_field {
	u8 tag;
	__le16 len;
} __packed;

struct epd_lut_file_trailer {
	__le32 crc;
} __packed;

/* What a table drives: pixels going from old to new colour, then the rest. */
enum epd_lut_row {
	EPD_LUT_ROW_KK,
	EPD_LUT_ROW_KW,
	EPD_LUT_ROW_WK,
	EPD_LUT_ROW_WW,
	EPD_LUT_ROW_VCOM,
	EPD_LUT_ROW_BORDER,
	EPD_LUT_ROWS
};

/* Every controller codes a phase's voltage in these two bits. */
enum epd_lut_level {
	EPD_LUT_GROUND,
	EPD_LUT_HIGH,
	EPD_LUT_LOW,
	EPD_LUT_HIGH2,
	EPD_LUT_LEVELS
};

/*
 * Phases come in groups of four, as two pairs. Each pair runs @pair_runs times
 * in each of the group's @group_runs.
 */
#define EPD_LUT_GROUP_PHASES	4

struct epd_lut_phase {
	enum epd_lut_level level;
	unsigned int frames;
	unsigned int pair_runs;
	unsigned int group_runs;
	unsigned int frame_us;
};

/* The bits @mask of a field's byte number @byte lie within @min and @max. */
struct epd_lut_limit {
	const char *name;
	enum epd_lut_field field;
	u8 byte;
	u8 mask;
	u8 min;
	u8 max;
};

/**
 * struct epd_lut_format - how one kind of controller reads a waveform
 * @name: the controller's name in a file
 * @gates: the most gate lines that it scans
 * @one_plane: it has neither red nor greys
 * @len: the lengths that each field may have; none if there is no such register
 * @limits: the ranges of its registers, ended by one without a name
 * @check: optional; its other rules, given fields of the right length
 * @phase: decodes phase @n of @row; false if there is none
 * @levels: overwrites those of the default source voltages that @lut sets
 */
struct epd_lut_format {
	const char *name;
	unsigned int gates;
	bool one_plane;
	u8 len[EPD_LUT_FIELDS][2];
	const struct epd_lut_limit *limits;
	int (*check)(const struct epd_lut_format *format, const struct epd_lut *lut, char *why);
	bool (*phase)(const struct epd_lut *lut, enum epd_lut_row row, unsigned int n,
		      unsigned int gates, struct epd_lut_phase *phase);
	void (*levels)(const struct epd_lut *lut, int mv[EPD_LUT_LEVELS]);
};

extern const char *const epd_lut_field_names[EPD_LUT_FIELDS];

/* NULL if the field is absent. */
static inline const u8 *epd_lut_data(const struct epd_lut *lut, enum epd_lut_field field)
{
	return lut->field[field].len ? lut->field[field].data : NULL;
}

static inline unsigned int epd_lut_phase_frames(const struct epd_lut_phase *phase)
{
	return phase->frames * phase->pair_runs * phase->group_runs;
}

/* The levels of a group's four phases share a byte, the first on top. */
static inline enum epd_lut_level epd_lut_packed_level(u8 levels, unsigned int n)
{
	return (levels >> (6 - 2 * (n % EPD_LUT_GROUP_PHASES))) & 3;
}

__printf(2, 3) int epd_lut_refuse(char *why, const char *fmt, ...);
bool epd_lut_drives(const struct epd_lut_format *format, const struct epd_lut *lut,
		    enum epd_lut_level level);
bool epd_lut_overlap(const struct epd_lut *a, const struct epd_lut *b);

#endif
