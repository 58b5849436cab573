// SPDX-License-Identifier: GPL-2.0-only
/* An LCD: it has no BUSY and no waveforms, and shows its RAM while it is switched on. */

#include "steps.h"

/* A full refresh rewrites the registers and all of the RAM. */
static const struct epd_waveform epd_lcd_waveforms[] = {
	{ .mode = EPD_LUT_FULL, .colors = ~0U },
	{ .mode = EPD_LUT_PARTIAL, .colors = ~0U, .wear = EPD_WEARS_NOTHING },
};

static void epd_lcd_describe(struct epd *epd)
{
	struct epd_panel *panel = &epd->panel;

	panel->waveforms = epd_lcd_waveforms;
	panel->num_waveforms = ARRAY_SIZE(epd_lcd_waveforms);
	panel->colors = panel->controller->lcd_colors;
	panel->inks = __fls(panel->colors);
}

static int epd_lcd_init(struct epd_chip *chip)
{
	chip->bus.sums = chip->epd.readable;

	return 0;
}

/* Without this, a reset would leave the last voltages standing in the pixels. */
static void epd_lcd_discharge(struct epd_chip *chip)
{
	if (!epd_life_awake(&chip->life))
		return;

	epd_power_off(&chip->epd);
	if (epd_ops(chip)->sleep)
		epd_ops(chip)->sleep(&chip->epd);
}

static void epd_lcd_reset(struct epd_chip *chip)
{
	epd_lcd_discharge(chip);
	/* It must come up in reset (S1D19600, 6.9). */
	epd_chip_reset(chip, true);
}

static void epd_lcd_make_safe(struct epd_chip *chip)
{
	epd_lcd_discharge(chip);
	chip->epd.error = 0;
	epd_chip_pulse_reset(chip);
}

static void epd_lcd_prepare(struct epd_chip *chip, const struct epd_waveform *waveform,
			    const struct epd_frame *glass, const struct drm_rect *bounds)
{
	const struct epd_ops *ops = epd_ops(chip);
	struct epd *epd = &chip->epd;

	if (ops->needs_reset && ops->needs_reset(epd, waveform))
		epd_lcd_reset(chip);

	epd->waveform = waveform;
	if (waveform->mode == EPD_LUT_FULL) {
		epd_life_hold(&chip->life, EPD_RAM_LOST);
		ops->select(epd);
	}
}

static void epd_lcd_run(struct epd_chip *chip, const struct epd_frame *frame,
			const struct epd_damage *damage)
{
	struct epd *epd = &chip->epd;
	struct drm_rect bounds;

	if (chip->life.ram == EPD_RAM_LOST)
		damage = NULL;
	bounds = epd_damage_bounds(damage, frame);

	epd_chip_write(chip, frame, damage, EPD_STAGE_NEW);
	if (epd->error)
		return;

	epd_ops(chip)->refresh(epd, &bounds);
	if (epd->error)
		return;

	chip->refreshed_at = ktime_get_boottime();
	epd_chip_write(chip, frame, damage, EPD_STAGE_SHOWN);
	epd_power_on(epd);
	epd_life_hold(&chip->life, EPD_RAM_OLD_NEW);
}

static ktime_t epd_lcd_rest_at(struct epd_chip *chip, const struct epd_outlook *outlook)
{
	return outlook->blanked && epd_life_awake(&chip->life) ? 0 : KTIME_MAX;
}

static void epd_lcd_report(struct epd_chip *chip, struct seq_file *m)
{
	/* A picture that is on show must not be disturbed. */
	if (!epd_life_awake(&chip->life))
		epd_lcd_reset(chip);
	epd_ops(chip)->report(&chip->epd, m);
}

const struct epd_kind epd_lcd = {
	.discharge_ms = 100,
	.describe = epd_lcd_describe,
	.init = epd_lcd_init,
	.reset = epd_lcd_reset,
	.restart = epd_lcd_reset,
	.make_safe = epd_lcd_make_safe,
	.prepare = epd_lcd_prepare,
	.run = epd_lcd_run,
	.rest_at = epd_lcd_rest_at,
	.rest = epd_chip_sleep,
	.report = epd_lcd_report,
};
