// SPDX-License-Identifier: GPL-2.0-only
/*
 * ITE's IT8951: a timing controller that runs the waveforms by itself.
 *
 * It switches the panel's voltages as it sees fit, so they count as on for as long as
 * it runs, and as off in standby. It is never sent to sleep and seldom reset: either
 * makes it forget what the glass shows, and only a flash can follow that.
 */

#include <linux/module.h>
#include <linux/property.h>

#include "it8951.h"

#define IT8951_RESET_US		20000
/* The firmware starts in 1.7 s, and nobody knows whether HRDY is low all that time. */
#define IT8951_RESET_WAIT_MS	1000
#define IT8951_READY_TIMEOUT_MS	3000

/* A key has to wait up to 214 ms for a standby that has begun, so pauses are sat out. */
#define IT8951_HOLD_QUICK_MS	900
#define IT8951_HOLD_MS		250
/* However quickly refreshes follow each other, the glass then gets a break. */
#define IT8951_MAX_RUNNING_MS	25000

#define IT8951_PARTIAL_LIMIT	10

/* The partial refresh is DU, A2 or GL16, whichever the change needs. */
static const struct epd_waveform it8951_waveforms[] = {
	{ .mode = EPD_LUT_FULL, .ms = 600, .local = true },
	{ .mode = EPD_LUT_FAST, .ms = 600, .local = true, .wear = EPD_WEARS_CHANGE },
	{ .mode = EPD_LUT_PARTIAL, .ms = 250, .local = true, .wear = EPD_WEARS_CHANGE },
};

static void it8951_describe(struct epd *epd)
{
	struct epd_panel *panel = &epd->panel;

	panel->waveforms = it8951_waveforms;
	panel->num_waveforms = ARRAY_SIZE(it8951_waveforms);
	panel->partial_limit = IT8951_PARTIAL_LIMIT;
	panel->reset_us = IT8951_RESET_US;
	panel->reset_wait_ms = IT8951_RESET_WAIT_MS;
	panel->mirrored |= device_property_read_bool(epd->dev, "h-mirror");
}

static int it8951_init(struct epd_chip *chip)
{
	return epd_busy_init(&chip->busy, &chip->epd);
}

static void it8951_reset(struct epd_chip *chip)
{
	epd_chip_reset(chip, false);
	if (!chip->epd.error)
		epd_chip_step(chip, EPD_POWER_ON);
}

/* HRDY moves with every word, so its moving proves nothing. it8951_wake() asks the board. */
static void it8951_restart(struct epd_chip *chip)
{
	if (epd_life_awake(&chip->life) && !atomic_read(&chip->lost))
		it8951_wait(&chip->epd, IT8951_READY_TIMEOUT_MS, "a pause");
	else
		it8951_reset(chip);
}

/* The chip may be in the middle of any command, so only the reset line is of use. */
static void it8951_make_safe(struct epd_chip *chip)
{
	if (!epd_life_powered(&chip->life))
		return;

	/* The reset itself waits out a refresh that HRDY does not show. */
	if (epd_life_state(&chip->life) == EPD_CHIP_RUNNING)
		epd_busy_wait_ready(&chip->busy, IT8951_READY_TIMEOUT_MS);
	epd_chip_pulse_reset(chip);
}

static void it8951_standby(struct epd *epd)
{
	struct it8951 *it = epd->priv;

	it->quick = false;
	it8951_command(epd, STANDBY);
}

/* Get the board out of standby. Do this before each refresh. */
void it8951_wake(struct epd_chip *chip)
{
	struct epd *epd = &chip->epd;

	if (ktime_ms_delta(ktime_get_boottime(), chip->powered_at) > IT8951_MAX_RUNNING_MS)
		epd_power_off(epd);

	if (!epd_life_powered(&chip->life) && !epd->error) {
		epd_chip_step(chip, EPD_POWER_ON);
		it8951_command(epd, SYS_RUN);
	}
	it8951_verify(epd);
}

static void it8951_prepare(struct epd_chip *chip, const struct epd_waveform *waveform,
			   const struct epd_frame *glass, const struct drm_rect *bounds)
{
	chip->epd.waveform = waveform;
	it8951_wake(chip);
}

static ktime_t it8951_rest_at(struct epd_chip *chip, const struct epd_outlook *outlook)
{
	struct it8951 *it = chip->epd.priv;
	unsigned int ms = READ_ONCE(it->quick) ? IT8951_HOLD_QUICK_MS : IT8951_HOLD_MS;

	if (!epd_life_powered(&chip->life))
		return KTIME_MAX;

	return outlook->pause_ms >= ms ? 0 :
	       ktime_add_ms(max(chip->refreshed_at, chip->powered_at), ms);
}

static void it8951_rest(struct epd_chip *chip)
{
	epd_power_off(&chip->epd);
}

static void it8951_wake_and_report(struct epd_chip *chip, struct seq_file *m)
{
	it8951_restart(chip);
	it8951_wake(chip);
	it8951_report(&chip->epd, m);
}

static const struct epd_kind it8951_kind = {
	.keeps_picture = true,
	.starts_slowly = true,
	.resets_slowly = true,
	.discharge_ms = 2000,
	.describe = it8951_describe,
	.init = it8951_init,
	.identify = it8951_reset,
	.reset = it8951_reset,
	.restart = it8951_restart,
	.make_safe = it8951_make_safe,
	.prepare = it8951_prepare,
	.run = it8951_show,
	.rest_at = it8951_rest_at,
	.rest = it8951_rest,
	.report = it8951_wake_and_report,
};

/* It has no sleep: GxEPD2's author measured more current in that than in standby. */
static const struct epd_ops it8951_ops = {
	.probe = it8951_probe,
	.init = it8951_set_up,
	.power_off = it8951_standby,
	.report = it8951_report,
};

const struct epd_controller it8951_controller = {
	.name = "it8951",
	.ops = &it8951_ops,
	.kind = &it8951_kind,
	.framing = EPD_SELECT_BY_FAMILY,
	.packing = EPD_PACK_ROWS,
	.max_width = IT8951_MAX_SIZE,
	.max_height = IT8951_MAX_SIZE,
	.max_tiles = 1,
	.write_hz = 24000000,
	/* Waveshare's driver reads at this clock. */
	.read_hz = 12500000,
	.min_vcom_uv = -IT8951_MAX_VCOM_MV * 1000,
	.max_vcom_uv = -IT8951_MIN_VCOM_MV * 1000,
};

#define EPD_IDS "../ite/it8951-ids.h"
#include "../core/id-tables.h"

static struct spi_driver it8951_driver = EPD_SPI_DRIVER("epd-it8951", epd_of_match, epd_spi_ids,
							.probe_type = PROBE_PREFER_ASYNCHRONOUS);

static int __init it8951_register(struct spi_driver *driver)
{
#ifdef MODULE
	/* Loading the module would otherwise still wait for the probe. */
	THIS_MODULE->async_probe_requested = true;
#endif

	return spi_register_driver(driver);
}
module_driver(it8951_driver, it8951_register, spi_unregister_driver);

MODULE_DESCRIPTION("DRM driver for e-paper panels with ITE's IT8951");
MODULE_LICENSE("GPL");
