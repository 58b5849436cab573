// SPDX-License-Identifier: GPL-2.0-only
/* Decides which field of a waveform each byte of the chosen arrays belongs to. */

#include <ctype.h>
#include <stdint.h>
#include <string.h>

#include "tables.h"

#define SOLOMON_WRITE_LUT	0x32
#define UC_LUTC			0x20
#define UC_TABLES		(EPD_LUT_TABLE_BORDER + 1)
#define UC_GROUP_LEN		6
/* Some chips' VCOM tables have this many bytes of options beside their groups. */
#define UC_VCOM_OPTIONS		2
#define UC_ORDER		"VCOM, WW, KW, WK, KK, border"

static const char *raw_note(const struct lut_array *array)
{
	return array->raw ? " of raw binary" : "";
}

static const char *pad_note(bool is_short)
{
	return is_short ? "; if the rest is meant to be zeros, add --pad" : "";
}

/* The registers that vendors keep behind an SSD16xx's table. Two spare bytes end the SSD1677's. */
static const struct tail {
	size_t table_len, len;
	enum epd_lut_field fields[5];
} tails[] = {
	{ 70, 6, { EPD_LUT_GATE, EPD_LUT_SOURCE, EPD_LUT_FRAME_RATE } },
	{ 105, 7, { EPD_LUT_GATE, EPD_LUT_SOURCE, EPD_LUT_VCOM } },
	{ 153, 6, { EPD_LUT_END_OPTION, EPD_LUT_GATE, EPD_LUT_SOURCE, EPD_LUT_VCOM } },
	{ 227, 6, { EPD_LUT_END_OPTION, EPD_LUT_GATE, EPD_LUT_SOURCE, EPD_LUT_VCOM } },
	{ }
};

static const struct tail *tail_of(const struct epd_lut_format *format)
{
	const struct tail *tail = tails;

	while (tail->len && tail->table_len != format->len[EPD_LUT_TABLE][0])
		tail++;

	return tail;
}

static void set_voltages(const struct epd_lut_format *format, const u8 *data, struct epd_lut *lut)
{
	for (const enum epd_lut_field *field = tail_of(format)->fields; *field; field++) {
		lut->field[*field] = (struct epd_lut_bytes) { data, format->len[*field][0] };
		data += format->len[*field][0];
	}
}

static bool fit_single(const struct epd_lut_format *format, const struct lut_array *array,
		       bool pad, struct epd_lut *lut)
{
	size_t want = format->len[EPD_LUT_TABLE][0], len = array->len;
	size_t longer = want + tail_of(format)->len;
	bool one_more = len == want + 1 || len == longer + 1;
	const u8 *data = array->data;
	char other[48] = "";

	if (one_more && data[0] == SOLOMON_WRITE_LUT) {
		data++;
		len--;
	} else if (len && len == format->len[EPD_LUT_TABLE][1]) {
		want = len;
	} else if (pad && len < want && data[0] == SOLOMON_WRITE_LUT) {
		return lut_fail("%s: cannot pad %zu bytes to %zu: 0x32 may be the command",
				lut_where(array), len, want);
	} else if (pad && len < want) {
		len = want;
	}

	if (len != want && len != longer) {
		if (longer != want)
			snprintf(other, sizeof(other), " (or %zu with the voltages)", longer);
		return lut_fail("%s: found %zu bytes%s, expected %zu%s for the %s%s",
				lut_where(array), len, raw_note(array), want, other, format->name,
				one_more ? "; the first is not the command 0x32" :
				pad_note(len && len < want));
	}

	lut->field[EPD_LUT_TABLE] = (struct epd_lut_bytes) { data, want };
	if (len > want)
		set_voltages(format, data + want, lut);

	return true;
}

/* A word marked with '+' is too common to count unless it follows "lut". */
static int table_of_word(const char *word, size_t len, bool after_lut)
{
	static const char *const words[UC_TABLES][8] = {
		{ "vcom", "vcomdc", "+c" },
		{ "ww", "w2w" },
		{ "kw", "bw", "k2w", "b2w", "+r", "+red" },
		{ "wk", "wb", "w2k", "w2b", "+w", "+white" },
		{ "kk", "bb", "k2k", "b2b", "+k", "+b", "+black" },
		{ "bd", "border" },
	};

	/* lut_20 to lut_25 are named after their commands. */
	if (after_lut && len == 2 && word[0] == '2' && word[1] >= '0' && word[1] < '0' + UC_TABLES)
		return word[1] - '0';

	while (len && isdigit(word[len - 1]))
		len--;

	for (int table = 0; table < UC_TABLES; table++) {
		for (int i = 0; words[table][i]; i++) {
			const char *known = words[table][i];

			known += after_lut && *known == '+';
			if (strlen(known) == len && !strncasecmp(word, known, len))
				return table;
		}
	}

	return -1;
}

/* The table that a name such as lut_bw1, LUT_VCOM_7IN5 or lut_22_LUTKW stands for, or -1. */
static int table_of_name(const char *name)
{
	bool after_lut = false;
	int found = -1;

	for (const char *p = name; *p; p += !!*p) {
		size_t len;
		int table;

		if (!strncasecmp(p, "lut", 3)) {
			after_lut = true;
			p += 3;
		}

		len = strcspn(p, "_-,. ");
		table = table_of_word(p, len, after_lut && p[-1] != '.');
		if (table >= 0 && found >= 0 && table != found)
			return -1;

		found = table >= 0 ? table : found;
		after_lut &= !len;
		p += len;
	}

	return found;
}

/* Every table has an even length. */
static bool has_command(const struct lut_array *array)
{
	return array->len % 2 && array->data[0] >= UC_LUTC && array->data[0] < UC_LUTC + UC_TABLES;
}

/* The table that @array says it is, by command byte, name or file name; or -1. */
static int table_claimed(const struct lut_array *array)
{
	int table = table_of_name(array->name);

	if (has_command(array))
		return array->data[0] - UC_LUTC;

	return table >= 0 ? table : table_of_name(basename(array->path));
}

/* Whether each array says which table it is, and no two say the same. */
bool lut_is_one_set(const struct lut_arrays *arrays)
{
	unsigned int seen = 0;

	for (size_t i = 0; i < arrays->count; i++) {
		int table = table_claimed(&arrays->array[i]);

		if (table < 0 || seen & 1U << table)
			return false;
		seen |= 1U << table;
	}

	return true;
}

/* A set of four is for red, and has no WW. */
static int table_in_order(size_t index, size_t count)
{
	return count == 4 && index ? index + 1 : index;
}

static bool set_table(const struct epd_lut_format *format, const struct lut_array *array,
		      int table, bool pad, struct epd_lut *lut)
{
	const char *name = table ? epd_lut_field_names[table] : "VCOM table";
	size_t skip = has_command(array), len = array->len - skip;
	bool groups = len && !(len % UC_GROUP_LEN);
	const u8 *want = format->len[table];
	size_t longest = want[1] ?: want[0];
	char other[16] = "";

	if (!want[0])
		return lut_fail("%s: the %s has no %s", lut_where(array), format->name, name);
	if (lut->field[table].len)
		return lut_fail("%s: a second %s", lut_where(array), name);

	/* C fills an array up to its declared size, and groups of zeros do nothing. */
	if (groups && array->declared > array->len &&
	    (array->declared - skip == want[0] || array->declared - skip == want[1]))
		len = array->declared - skip;
	if (groups && pad && len < longest)
		len = len <= want[0] ? want[0] : longest;

	if (!len || (len != want[0] && len != want[1])) {
		if (want[1])
			snprintf(other, sizeof(other), " or %u", want[1]);
		return lut_fail("%s: found %zu bytes%s, expected %u%s for the %s's %s%s",
				lut_where(array), len, raw_note(array), want[0], other,
				format->name, name, pad_note(groups && len < longest));
	}

	lut->field[table] = (struct epd_lut_bytes) { array->data + skip, len };
	return true;
}

/* Cut @array into @count tables of @len bytes, or @vcom for VCOM's. Each has @skip more. */
static bool split_joined(const struct lut_array *array, size_t count, size_t len, size_t vcom,
			 size_t skip, struct epd_lut *lut)
{
	for (size_t i = 0, at = 0; i < count; i++) {
		const u8 *data = array->data + at;
		int table = skip ? data[0] - UC_LUTC : table_in_order(i, count);

		if (table < 0 || table >= UC_TABLES || lut->field[table].len)
			return lut_fail("%s: byte %zu, 0x%02x, is no new table command",
					lut_where(array), at + 1, data[0]);
		lut->field[table] = (struct epd_lut_bytes) { data + skip, table ? len : vcom };
		at += skip + lut->field[table].len;
	}

	return true;
}

/* One array may hold all the tables, in order and with as many groups each. */
static bool fit_joined(const struct epd_lut_format *format, const struct lut_array *array,
		       struct epd_lut *lut)
{
	const u8 *want = format->len[EPD_LUT_TABLE_KW], *vcoms = format->len[EPD_LUT_TABLE];
	bool options = memchr(vcoms, want[0] + UC_VCOM_OPTIONS, 2);
	char other[32] = "";

	for (size_t count = lut->color == EPD_LUT_RED ? 4 : 5; count <= UC_TABLES; count++) {
		size_t step = array->len / count, skip = step % 2, len = step - skip;
		size_t vcom = len + array->len % count;

		if (len && memchr(want, len, 2) && vcom <= UINT8_MAX && memchr(vcoms, vcom, 2))
			return split_joined(array, count, len, vcom, skip, lut);
	}

	if (want[1] || options)
		snprintf(other, sizeof(other), options ? " (VCOM: %u)" : " or %u",
			 options ? want[0] + UC_VCOM_OPTIONS : want[1]);

	return lut_fail("%s: found %zu bytes%s, expected 5 or 6 tables of %u%s bytes (%s)",
			lut_where(array), array->len, raw_note(array), want[0], other, UC_ORDER);
}

static bool fit_separate(const struct epd_lut_format *format, const struct lut_arrays *chosen,
			 bool pad, struct epd_lut *lut)
{
	bool by_claim = lut_is_one_set(chosen), all_alike = true;

	if (chosen->count < (lut->color == EPD_LUT_RED ? 4 : 5) || chosen->count > UC_TABLES) {
		lut_fail("found %zu tables, expected 5 or 6 (%s), or 4 with --color red:",
			 chosen->count, UC_ORDER);
		lut_list(chosen);
		return false;
	}

	/* A word that all names share, as in panel_bw_1 to panel_bw_5, says nothing. */
	for (size_t i = 1; i < chosen->count; i++)
		all_alike &= table_claimed(&chosen->array[i]) == table_claimed(chosen->array);

	for (size_t i = 0; i < chosen->count; i++) {
		const struct lut_array *array = &chosen->array[i];
		int claim = table_claimed(array);
		int table = by_claim ? claim : table_in_order(i, chosen->count);

		/* Drivers do send one array to two registers, so a repeated name is no clash. */
		if (claim >= 0 && claim != table &&
		    (has_command(array) || !(all_alike || lut->field[claim].len)))
			return lut_fail("%s: table %02xh stands in the place of %02xh (%s)",
					lut_where(array), UC_LUTC + claim, UC_LUTC + table,
					UC_ORDER);

		if (!set_table(format, array, table, pad, lut))
			return false;
	}

	return true;
}

bool lut_fit(const struct epd_lut_format *format, const struct lut_arrays *chosen, bool pad,
	     struct epd_lut *lut)
{
	for (size_t i = 0; i < chosen->count; i++)
		if (!lut_check_readable(&chosen->array[i]))
			return false;

	if (format->len[EPD_LUT_TABLE_KK][0])
		return chosen->count == 1 ? fit_joined(format, chosen->array, lut) :
					    fit_separate(format, chosen, pad, lut);

	if (chosen->count == 1)
		return fit_single(format, chosen->array, pad, lut);

	lut_fail("found %zu tables, expected 1 for the %s; --append adds further entries:",
		 chosen->count, format->name);
	lut_list(chosen);
	return false;
}
