// SPDX-License-Identifier: GPL-2.0-only
/* Checks and times a waveform, built in or loaded, by its controller's format. */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>

#include "lut-format.h"

const char *const epd_lut_field_names[EPD_LUT_FIELDS] = {
	[EPD_LUT_TABLE] = "table",
	[EPD_LUT_TABLE_WW] = "WW table",
	[EPD_LUT_TABLE_KW] = "KW table",
	[EPD_LUT_TABLE_WK] = "WK table",
	[EPD_LUT_TABLE_KK] = "KK table",
	[EPD_LUT_TABLE_BORDER] = "border table",
	[EPD_LUT_GATE] = "gate voltage",
	[EPD_LUT_SOURCE] = "source voltage",
	[EPD_LUT_VCOM] = "VCOM voltage",
	[EPD_LUT_END_OPTION] = "end option",
	[EPD_LUT_FRAME_RATE] = "frame rate",
};
EXPORT_SYMBOL_GPL(epd_lut_field_names);

int epd_lut_refuse(char *why, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(why, EPD_LUT_WHY_LEN, fmt, args);
	va_end(args);

	return -EINVAL;
}
EXPORT_SYMBOL_GPL(epd_lut_refuse);

/* Whether some pixel gets @level for at least a frame. */
bool epd_lut_drives(const struct epd_lut_format *format, const struct epd_lut *lut,
		    enum epd_lut_level level)
{
	struct epd_lut_phase phase;
	unsigned int row, n;

	for (row = EPD_LUT_ROW_KK; row <= EPD_LUT_ROW_WW; row++)
		for (n = 0; format->phase(lut, row, n, format->gates, &phase); n++)
			if (phase.level == level && epd_lut_phase_frames(&phase))
				return true;

	return false;
}
EXPORT_SYMBOL_GPL(epd_lut_drives);

/**
 * epd_lut_duration_ms() - how long a waveform drives the glass
 * @format: the controller
 * @lut: a waveform whose fields have that controller's lengths
 * @gates: the gate lines scanned, which set the IL3829's frame time
 *
 * Return: the time of the longest row, without powering up and down.
 */
unsigned int epd_lut_duration_ms(const struct epd_lut_format *format,
				 const struct epd_lut *lut, unsigned int gates)
{
	struct epd_lut_phase phase;
	unsigned int row, n;
	u64 longest = 0;

	for (row = 0; row < EPD_LUT_ROWS; row++) {
		u64 us = 0;

		for (n = 0; format->phase(lut, row, n, gates, &phase); n++)
			us += (u64)epd_lut_phase_frames(&phase) * phase.frame_us;
		longest = max(longest, us);
	}

	return min_t(u64, div_u64(longest + 999, 1000), UINT_MAX);
}
EXPORT_SYMBOL_GPL(epd_lut_duration_ms);

static int check_use(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	bool red = lut->color == EPD_LUT_RED;

	if (lut->mode >= EPD_LUT_MODES)
		return epd_lut_refuse(why, "unknown mode %u", lut->mode);

	if (lut->color >= EPD_LUT_COLORS)
		return epd_lut_refuse(why, "unknown colour %u", lut->color);

	if (format->one_plane && (red || lut->mode == EPD_LUT_GRAY4))
		return epd_lut_refuse(why, "the %s has neither red nor gray4", format->name);

	if (red && lut->mode != EPD_LUT_FULL && lut->mode != EPD_LUT_FAST)
		return epd_lut_refuse(why, "only a full or fast waveform can be red");

	if (lut->min_celsius > lut->max_celsius)
		return epd_lut_refuse(why, "the temperature range %d to %d C is empty",
				      lut->min_celsius, lut->max_celsius);

	return 0;
}

static int check_lengths(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	unsigned int i;

	if (!lut->field[EPD_LUT_TABLE].len)
		return epd_lut_refuse(why, "the table is missing");

	for (i = 0; i < EPD_LUT_FIELDS; i++) {
		const char *name = epd_lut_field_names[i];
		unsigned int len = lut->field[i].len;
		const u8 *want = format->len[i];

		if (!len || len == want[0] || len == want[1])
			continue;
		if (!want[0])
			return epd_lut_refuse(why, "the %s has no %s", format->name, name);
		if (!want[1])
			return epd_lut_refuse(why, "%s length is %u bytes, expected %u",
					      name, len, want[0]);
		return epd_lut_refuse(why, "%s length is %u bytes, expected %u or %u",
				      name, len, want[0], want[1]);
	}

	return 0;
}

static int check_limits(const struct epd_lut_format *format, const struct epd_lut *lut, char *why)
{
	const struct epd_lut_limit *limit;

	for (limit = format->limits; limit->name; limit++) {
		const u8 *data = epd_lut_data(lut, limit->field);
		u8 code;

		if (!data)
			continue;

		code = data[limit->byte] & limit->mask;
		if (code < limit->min || code > limit->max)
			return epd_lut_refuse(why, "%s 0x%02x is out of range (0x%02x-0x%02x)",
					      limit->name, code, limit->min, limit->max);
	}

	return 0;
}

/**
 * epd_lut_check() - decide whether a controller may be given a waveform
 * @format: the controller
 * @lut: the waveform
 * @why: receives the cause of an error
 *
 * Return: 0 or -EINVAL.
 */
int epd_lut_check(const struct epd_lut_format *format, const struct epd_lut *lut,
		  char why[EPD_LUT_WHY_LEN])
{
	unsigned int ms;

	if (check_use(format, lut, why) || check_lengths(format, lut, why) ||
	    check_limits(format, lut, why) || (format->check && format->check(format, lut, why)))
		return -EINVAL;

	if (!epd_lut_drives(format, lut, EPD_LUT_HIGH) &&
	    !epd_lut_drives(format, lut, EPD_LUT_LOW) &&
	    !epd_lut_drives(format, lut, EPD_LUT_HIGH2))
		return epd_lut_refuse(why, "the table drives nothing: no phase has %s",
				      "both a voltage and frames");

	ms = epd_lut_duration_ms(format, lut, format->gates);
	if (ms > EPD_LUT_MAX_MS)
		return epd_lut_refuse(why, "the table would run for %u s, the limit is %u s",
				      (ms - 1) / 1000 + 1, EPD_LUT_MAX_MS / 1000);

	return 0;
}
EXPORT_SYMBOL_GPL(epd_lut_check);
