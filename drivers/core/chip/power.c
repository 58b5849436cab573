// SPDX-License-Identifier: GPL-2.0-only
/* The steps between off and powered: supply, reset, high voltage and deep sleep. */

#include <linux/delay.h>

#include "steps.h"

#define EPD_POWER_ON_MS		70
/* Waveshare's and Pimoroni's drivers allow this long where BUSY may not tell. */
#define EPD_POWER_OFF_MS	200

void epd_chip_step(struct epd_chip *chip, enum epd_event event)
{
	bool was_powered = epd_life_powered(&chip->life);

	WARN_ON_ONCE(!epd_life_step(&chip->life, event));
	if (!was_powered && epd_life_powered(&chip->life)) {
		chip->powered_at = ktime_get_boottime();
		/* If cutting the supply has to end this voltage, no earlier sleep may delay it. */
		chip->discharged_at = 0;
	}
	if (was_powered && !epd_life_powered(&chip->life))
		chip->epd.powered_off_at = ktime_get_boottime();
}
EXPORT_SYMBOL_GPL(epd_chip_step);

void epd_lost(struct epd *epd)
{
	struct epd_chip *chip = to_epd_chip(epd);

	atomic_set(&chip->lost, 1);
	chip->on_lost(chip->context);
}
EXPORT_SYMBOL_GPL(epd_lost);

void epd_power_on(struct epd *epd)
{
	struct epd_chip *chip = to_epd_chip(epd);

	if (epd_life_powered(&chip->life) || epd->error)
		return;

	epd_chip_step(chip, EPD_POWER_ON);
	epd_ops(chip)->power_on(epd);
	epd_busy_wait(&chip->busy, epd->masters, EPD_POWER_ON_MS, "power-on");
}
EXPORT_SYMBOL_GPL(epd_power_on);

void epd_power_off(struct epd *epd)
{
	struct epd_chip *chip = to_epd_chip(epd);

	if (epd_life_state(&chip->life) != EPD_CHIP_POWERED || epd->error)
		return;

	epd_busy_outwait(&chip->busy);
	epd_busy_confirm(&chip->busy, "power-off");
	epd_ops(chip)->power_off(epd);
	if (epd->panel.busy_rests)
		epd_busy_wait_at_most(&chip->busy, epd->masters, EPD_POWER_OFF_MS);
	else
		epd_wait(epd, "power-off");
	if (!epd->error)
		epd_chip_step(chip, EPD_POWER_OFF);
}
EXPORT_SYMBOL_GPL(epd_power_off);

/* Whether the chips are still as they were left. */
bool epd_chip_intact(struct epd_chip *chip)
{
	return epd_life_awake(&chip->life) && !atomic_read(&chip->lost) &&
	       !epd_busy_stirred(&chip->busy);
}

void epd_chip_pulse_reset(struct epd_chip *chip)
{
	unsigned int wait_us = (chip->epd.panel.reset_wait_ms ?: EPD_RESET_HIGH_MS) * USEC_PER_MSEC;

	epd_busy_outwait(&chip->busy);
	if (chip->epd.panel.resets_twice) {
		epd_supply_pulse_reset(&chip->supply);
		fsleep(wait_us);
	}
	epd_supply_pulse_reset(&chip->supply);
	epd_chip_step(chip, EPD_RESET);
	epd_bus_restart(&chip->bus);
	chip->epd.waveform = NULL;

	fsleep(wait_us);
	epd_wait(&chip->epd, "reset");
}
EXPORT_SYMBOL_GPL(epd_chip_pulse_reset);

/* After a reset pulse. A family may switch the high voltage on as part of this. */
void epd_chip_set_up(struct epd_chip *chip)
{
	if (chip->epd.error)
		return;

	epd_chip_step(chip, EPD_SET_UP);
	epd_ops(chip)->init(&chip->epd);
	if (chip->epd.error && !epd_life_powered(&chip->life))
		epd_chip_step(chip, EPD_SLEEP);
}

/* Bring the chips from any state to freshly set up. */
void epd_chip_reset(struct epd_chip *chip, bool start_in_reset)
{
	epd_power_off(&chip->epd);
	if (epd_life_state(&chip->life) == EPD_CHIP_OFF &&
	    epd_supply_on(&chip->supply, start_in_reset))
		epd_chip_step(chip, EPD_SUPPLY_ON);
	if (chip->epd.error)
		return;

	atomic_set(&chip->lost, 0);
	epd_chip_pulse_reset(chip);
	epd_chip_set_up(chip);
}
EXPORT_SYMBOL_GPL(epd_chip_reset);

/* Cut the supply of chips that are asleep, when they have had their time to discharge. */
void epd_chip_switch_off(struct epd_chip *chip)
{
	s64 ms = ktime_ms_delta(chip->discharged_at, ktime_get_boottime());

	if (epd_life_state(&chip->life) != EPD_CHIP_ASLEEP)
		return;

	if (ms > 0 && chip->discharged_at != KTIME_MAX && chip->supply.vdd)
		msleep(ms + 1);
	epd_bus_set_dc(&chip->bus, false);
	if (epd_supply_off(&chip->supply)) {
		epd_chip_step(chip, EPD_SUPPLY_OFF);
		return;
	}

	/* The chips are asleep and safe. Try again at their next sleep or when the driver stops. */
	dev_warn(chip->epd.dev, "cannot switch off the panel; check vdd-supply\n");
	chip->discharged_at = KTIME_MAX;
}

/* Note that the supply may be cut @ms from now, or later if the last sleep still needs that. */
void epd_chip_retire(struct epd_chip *chip, unsigned int ms)
{
	ktime_t at = ktime_add_ms(ktime_get_boottime(), ms);

	if (epd_life_awake(&chip->life))
		epd_chip_step(chip, EPD_SLEEP);
	chip->epd.waveform = NULL;
	if (chip->discharged_at < at || chip->discharged_at == KTIME_MAX)
		chip->discharged_at = at;
}

void epd_chip_sleep(struct epd_chip *chip)
{
	struct epd *epd = &chip->epd;

	if (!epd_life_awake(&chip->life))
		return;

	/* Chips that have restarted must be set up again before they accept the sleep command. */
	if (!epd_chip_intact(chip))
		chip->kind->restart(chip);

	epd_power_off(epd);
	if (!epd->error && epd_ops(chip)->sleep)
		epd_ops(chip)->sleep(epd);

	/* Deep sleep stops the booster, even where the family has just started it. */
	if (!epd->error)
		epd_chip_retire(chip, chip->kind->discharge_ms);
}
