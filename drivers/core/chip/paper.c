// SPDX-License-Identifier: GPL-2.0-only
/* E-paper: the host picks a waveform, the chips run it, and the glass keeps the result. */

#include "steps.h"

#define EPD_PARTIAL_LIMIT	5
/* Lasting high voltage ruins the glass, so it stays on only for the gap between two keys. */
#define EPD_HOLD_MS		900
/* However quickly refreshes follow each other, it gets a break within this time. */
#define EPD_MAX_POWERED_MS	28000
/* Waveshare's drivers wait this long before they cut the supply. */
#define EPD_DISCHARGE_MS	2000

static void epd_paper_describe(struct epd *epd)
{
	if (!epd->panel.partial_limit)
		epd->panel.partial_limit = EPD_PARTIAL_LIMIT;
}

static int epd_paper_init(struct epd_chip *chip)
{
	return epd_busy_init(&chip->busy, &chip->epd);
}

static void epd_paper_reset(struct epd_chip *chip)
{
	/* The old HATs supply the chips only while the reset line is high. */
	epd_chip_reset(chip, false);
}

/* A reset should have ended the high voltage, but no datasheet promises that. */
static void epd_paper_power_off_anyway(struct epd_chip *chip)
{
	if (chip->epd.error) {
		if (epd_life_state(&chip->life) != EPD_CHIP_OFF)
			epd_chip_step(chip, EPD_DOUBT);
		return;
	}

	if (!epd_life_powered(&chip->life))
		epd_chip_step(chip, EPD_POWER_ON);
	epd_power_off(&chip->epd);
}

/* Chips that have restarted ignore the power-off command until they are set up again. */
static void epd_paper_restart(struct epd_chip *chip)
{
	bool powered = epd_life_powered(&chip->life);

	if (powered) {
		epd_busy_outwait(&chip->busy);
		epd_busy_confirm(&chip->busy, "power-off");
		epd_chip_step(chip, EPD_DOUBT);
	}

	epd_paper_reset(chip);
	if (powered)
		epd_paper_power_off_anyway(chip);
}

static void epd_paper_wait_refresh(struct epd_chip *chip, unsigned long chips)
{
	ktime_t start = ktime_get_boottime();

	epd_busy_wait(&chip->busy, chips, chip->epd.waveform->ms, "the refresh");
	epd_chip_step(chip, EPD_END);
	chip->refreshed_at = ktime_get_boottime();
	chip->busy_ms = ktime_ms_delta(chip->refreshed_at, start);
}

/*
 * After a failure nothing about the chips is certain, and neither the bus nor
 * BUSY may work. So let a running waveform end, and then use each way there is
 * to stop the high voltage: reset, the command, and after this the supply.
 */
static void epd_paper_make_safe(struct epd_chip *chip)
{
	bool powered = epd_life_powered(&chip->life);

	if (epd_life_state(&chip->life) == EPD_CHIP_RUNNING)
		epd_paper_wait_refresh(chip, 0);

	chip->epd.error = 0;
	epd_chip_pulse_reset(chip);
	if (!powered || chip->epd.error)
		return;

	epd_chip_set_up(chip);
	epd_paper_power_off_anyway(chip);
	if (chip->epd.error)
		epd_chip_pulse_reset(chip);
}

/* Whether @from sets a register that @to leaves alone. Only a reset undoes that. */
static bool epd_drops_fields(const struct epd_waveform *from, const struct epd_waveform *to)
{
	unsigned int f;

	if (!from || !from->lut)
		return false;

	for (f = EPD_LUT_GATE; f < EPD_LUT_FIELDS; f++)
		if (from->lut->field[f].len && !(to->lut && to->lut->field[f].len))
			return true;

	return false;
}

static void epd_paper_select(struct epd_chip *chip, const struct epd_waveform *waveform)
{
	bool follows_celsius = !waveform->lut && !waveform->fake_celsius;
	struct epd *epd = &chip->epd;

	if (waveform == epd->waveform &&
	    !(follows_celsius && chip->selected_celsius != epd->celsius))
		return;

	epd->waveform = waveform;
	chip->selected_celsius = epd->celsius;
	epd_ops(chip)->select(epd);
}

static void epd_paper_show(struct epd_chip *chip, const struct epd_frame *frame,
			   const struct epd_damage *damage)
{
	struct drm_rect bounds = epd_damage_bounds(damage, frame);
	struct epd *epd = &chip->epd;

	epd_chip_write(chip, frame, damage, EPD_STAGE_NEW);

	/* A separate power-on tests BUSY without flashing the glass, so use it until BUSY works. */
	if (!(epd->panel.controller->refresh_powers_on && chip->busy.proven))
		epd_power_on(epd);
	if (epd->error)
		return;

	epd_chip_step(chip, EPD_START);
	epd_ops(chip)->refresh(epd, &bounds);
	if (epd->error)
		return;

	epd_paper_wait_refresh(chip, epd->all);
	if (atomic_read(&chip->lost))
		epd_fail(epd, -EIO, "the supply failed during the refresh; check vdd-supply");

	/* A refresh that powers off by itself has done so only if it has really ended. */
	if (epd->ends_powered_off && !epd->error) {
		epd_busy_outwait(&chip->busy);
		epd_busy_confirm(&chip->busy, "the refresh");
	}
	if (epd->error)
		return;

	chip->shown = true;
	if (epd->ends_powered_off)
		epd_chip_step(chip, EPD_POWER_OFF);
	if (epd->leaves_voltage || epd->waveform->mode != EPD_LUT_PARTIAL)
		epd_power_off(epd);
	epd_chip_write(chip, frame, damage, EPD_STAGE_SHOWN);
}

/* Select @waveform with the old picture in the RAM: within @bounds, or all of it. */
static void epd_paper_restore(struct epd_chip *chip, const struct epd_waveform *waveform,
			      const struct epd_frame *glass, const struct drm_rect *bounds)
{
	const struct epd_waveform *latch = chip->epd.panel.controller->latch;
	struct epd_damage window = { .count = 1 };

	if (latch) {
		epd_paper_select(chip, latch);
		epd_paper_show(chip, glass, NULL);
	}
	epd_paper_select(chip, waveform);

	if (bounds) {
		window.rects[0] = *bounds;
		epd_chip_write(chip, glass, &window, EPD_STAGE_RESTORE);
		epd_life_hold_window(&chip->life, bounds);
		return;
	}

	if (!latch)
		epd_chip_write(chip, glass, NULL, EPD_STAGE_RESTORE);
	epd_life_hold(&chip->life, EPD_RAM_OLD_NEW);
}

static void epd_paper_prepare(struct epd_chip *chip, const struct epd_waveform *waveform,
			      const struct epd_frame *glass, const struct drm_rect *bounds)
{
	bool partial = waveform->mode == EPD_LUT_PARTIAL;
	const struct epd_ops *ops = epd_ops(chip);
	struct epd *epd = &chip->epd;

	/* Glass may take twice its nominal time. */
	if (ktime_ms_delta(ktime_get_boottime(), chip->powered_at) + 2 * waveform->ms >
	    EPD_MAX_POWERED_MS)
		epd_power_off(epd);

	if (epd_drops_fields(epd->waveform, waveform) ||
	    (ops->needs_reset && ops->needs_reset(epd, waveform)))
		epd_paper_reset(chip);

	if (!waveform->windowed)
		bounds = NULL;

	if ((partial || (ops->needs_old && ops->needs_old(epd, waveform))) &&
	    !epd_life_has_old(&chip->life, bounds))
		epd_paper_restore(chip, waveform, glass, bounds);
	else
		epd_paper_select(chip, waveform);

	/* What is drawn while the voltages rise still joins this refresh. */
	if (partial)
		epd_power_on(epd);
}

static void epd_paper_run(struct epd_chip *chip, const struct epd_frame *frame,
			  const struct epd_damage *damage)
{
	const struct epd_waveform *waveform = chip->epd.waveform;
	enum epd_ram ram = waveform->red ? EPD_RAM_RED : EPD_RAM_OLD_NEW;

	if (waveform->mode == EPD_LUT_GRAY4)
		ram = EPD_RAM_LOST;
	else if (waveform->windowed)
		ram = chip->life.ram;

	if (waveform->mode != EPD_LUT_PARTIAL && chip->epd.panel.controller->flashes_whole_frames)
		damage = NULL;

	epd_paper_show(chip, frame, ram != EPD_RAM_LOST && ram == chip->life.ram ? damage : NULL);
	epd_life_hold(&chip->life, ram);
}

static ktime_t epd_paper_rest_at(struct epd_chip *chip, const struct epd_outlook *outlook)
{
	if (!epd_life_powered(&chip->life))
		return KTIME_MAX;

	return outlook->pause_ms >= EPD_HOLD_MS ? 0 :
	       ktime_add_ms(max(chip->refreshed_at, chip->powered_at), EPD_HOLD_MS);
}

static void epd_paper_rest(struct epd_chip *chip)
{
	/* If BUSY moved while idle, the chips may have restarted. Act before that is forgotten. */
	if (epd_life_awake(&chip->life) && epd_busy_stirred(&chip->busy))
		epd_paper_restart(chip);
	epd_power_off(&chip->epd);
}

static void epd_paper_report(struct epd_chip *chip, struct seq_file *m)
{
	epd_paper_reset(chip);
	epd_ops(chip)->report(&chip->epd, m);
	epd_chip_sleep(chip);
}

const struct epd_kind epd_paper = {
	.keeps_picture = true,
	.starts_slowly = true,
	.discharge_ms = EPD_DISCHARGE_MS,
	.describe = epd_paper_describe,
	.init = epd_paper_init,
	.reset = epd_paper_reset,
	.restart = epd_paper_restart,
	.make_safe = epd_paper_make_safe,
	.prepare = epd_paper_prepare,
	.run = epd_paper_run,
	.rest_at = epd_paper_rest_at,
	.rest = epd_paper_rest,
	.report = epd_paper_report,
};
