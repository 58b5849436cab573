// SPDX-License-Identifier: GPL-2.0-only
/* The panel's temperature: from an IIO channel, a thermal zone or the chip. */

#include <linux/iio/consumer.h>
#include <linux/property.h>
#include <linux/thermal.h>
#include <linux/units.h>

#include "temperature.h"

#define EPD_ROOM_CELSIUS	20

/* Reading the chip's sensor costs a reset, so in a burst of refreshes it is seldom done. */
#define EPD_FRESH_MS		10000
#define EPD_FRESH_IN_BURST_MS	600000

/* Anything else is a line that floats, or a sensor that is not there. */
#define EPD_MIN_MILLICELSIUS	(-55000)
#define EPD_MAX_MILLICELSIUS	100000

/* Whether the chip has a sensor that this bus can read. */
bool epd_temperature_has_sensor(struct epd_thermometer *t)
{
	return t->epd->readable && t->epd->panel.controller->ops->read_temperature;
}

/* Whether the chip's own sensor should be read now. */
bool epd_temperature_wanted(struct epd_thermometer *t, bool awake)
{
	ktime_t stale_at = ktime_add_ms(t->read_at, awake ? EPD_FRESH_IN_BURST_MS : EPD_FRESH_MS);

	return epd_temperature_has_sensor(t) && (!t->read_at || ktime_get_boottime() >= stale_at);
}

int epd_temperature_read_external(struct epd_thermometer *t, int *millicelsius)
{
	struct thermal_zone_device *zone;

	if (IS_REACHABLE(CONFIG_IIO) && t->iio)
		return min(iio_read_channel_processed(t->iio, millicelsius), 0);

	/* A zone has no reference to hold, so look it up each time. */
	zone = thermal_zone_get_zone_by_name(t->zone);

	return IS_ERR(zone) ? PTR_ERR(zone) : thermal_zone_get_temp(zone, millicelsius);
}

void epd_temperature_read(struct epd_thermometer *t)
{
	const struct epd_panel *panel = &t->epd->panel;
	struct epd *epd = t->epd;
	int value = 0, ret;
	bool outside;

	if (epd->celsius_external) {
		ret = epd_temperature_read_external(t, &value);
	} else {
		value = panel->controller->ops->read_temperature(epd);
		if (epd->error)
			return;
		ret = 0;
	}

	t->read_at = ktime_get_boottime();
	if (ret || value < EPD_MIN_MILLICELSIUS || value > EPD_MAX_MILLICELSIUS) {
		if (!t->failed)
			dev_warn(epd->dev, "cannot read the temperature; going by %d C\n",
				 epd->celsius);
		t->failed = true;
		return;
	}

	t->millicelsius = value;
	epd->celsius = DIV_ROUND_CLOSEST(value, MILLIDEGREE_PER_DEGREE);
	epd->celsius_known = true;

	outside = epd->celsius < panel->min_celsius || epd->celsius > panel->max_celsius;
	if (outside && !t->warned)
		dev_warn(epd->dev,
			 "temperature %d C is outside the panel's range of %d to %d C; the picture may be poor\n",
			 epd->celsius, panel->min_celsius, panel->max_celsius);

	/* Warn again only after the temperature has been well inside the range. */
	if (outside)
		t->warned = true;
	else if (epd->celsius > panel->min_celsius + 2 && epd->celsius < panel->max_celsius - 2)
		t->warned = false;
}

int epd_temperature_init(struct epd_thermometer *t, struct epd *epd)
{
	struct device *dev = epd->dev;

	t->epd = epd;
	epd->celsius = EPD_ROOM_CELSIUS;

	if (device_property_present(dev, "io-channels")) {
		t->iio = IS_REACHABLE(CONFIG_IIO) ? devm_iio_channel_get(dev, "temperature") :
						    ERR_PTR(-EOPNOTSUPP);
		if (IS_ERR(t->iio))
			return dev_err_probe(dev, PTR_ERR(t->iio),
					     "cannot get the temperature in io-channels\n");
	} else if (!device_property_read_string(dev, "thermal-zone", &t->zone)) {
		if (IS_ERR(thermal_zone_get_zone_by_name(t->zone)))
			return dev_err_probe(dev, -EPROBE_DEFER, "thermal-zone %s is not there\n",
					     t->zone);
	}
	epd->celsius_external = t->iio || t->zone;

	return 0;
}
