// SPDX-License-Identifier: GPL-2.0-only
/* A thermometer beside the panel: a thermal zone's sensor and an IIO channel. */

#include <linux/iio/iio.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/thermal.h>

#include "panel.h"

static int sim_zone_temperature(struct thermal_zone_device *zone, int *temperature)
{
	*temperature = READ_ONCE(sim_env.temperature);
	return 0;
}

static const struct thermal_zone_device_ops sim_zone_ops = { .get_temp = sim_zone_temperature };

static int sim_iio_read(struct iio_dev *iio, const struct iio_chan_spec *channel, int *value,
			int *fraction, long mask)
{
	*value = READ_ONCE(sim_env.temperature);
	return IIO_VAL_INT;
}

static const struct iio_info sim_iio_info = { .read_raw = sim_iio_read };

static const struct iio_chan_spec sim_iio_channel = {
	.type = IIO_TEMP,
	.info_mask_separate = BIT(IIO_CHAN_INFO_PROCESSED),
};

static int sim_sensor_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct thermal_zone_device *zone;
	struct iio_dev *iio;

	zone = devm_thermal_of_zone_register(dev, 0, NULL, &sim_zone_ops);
	if (IS_ENABLED(CONFIG_THERMAL_OF) && IS_ERR(zone))
		return dev_err_probe(dev, PTR_ERR(zone), "cannot add the thermal zone\n");

	if (!IS_REACHABLE(CONFIG_IIO))
		return 0;

	iio = devm_iio_device_alloc(dev, 0);
	if (!iio)
		return -ENOMEM;

	iio->name = "sim-sensor";
	iio->info = &sim_iio_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = &sim_iio_channel;
	iio->num_channels = 1;
	return devm_iio_device_register(dev, iio);
}

static const struct of_device_id sim_sensor_ids[] = {
	{ .compatible = "linux-epd,sim-sensor" },
	{ }
};

struct platform_driver sim_sensor_driver = {
	.probe = sim_sensor_probe,
	.driver = {
		.name = "sim-sensor",
		.of_match_table = sim_sensor_ids,
		.suppress_bind_attrs = true,
	},
};
