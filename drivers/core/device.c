// SPDX-License-Identifier: GPL-2.0-only
/* The life of a panel's device: probe, power management and removal. */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>

#include "compat.h"
#include "drm/gem.h"
#include "drm/kms.h"
#include "dt.h"
#include "hwmon.h"
#include "quirks.h"

/**
 * DOC: overview
 *
 * epd-core makes a DRM device and a framebuffer of an SPI e-paper panel.
 *
 * A commit converts its damage into the *wanted* frame, which is packed as the
 * chips take it, and returns. A worker compares that with the *shown* frame,
 * asks epd_plan() which refresh to run and when, and has the controller family
 * put it on the wire. Frames that arrive meanwhile merge in the wanted frame.
 *
 * The core knows no opcode and no panel. A family is a &struct epd_controller
 * for each chip, a &struct epd_panel for each compatible and the &struct epd_ops
 * that they share; it knows nothing of DRM, locks or timing.
 */

#define EPD_AUTOSUSPEND_MS	20000

/* The parts of one panel. The device's driver data points to @kms, the topmost of them. */
struct epd_device {
	struct epd_kms kms;
	struct epd_schedule sched;
	struct epd_chip chip;
};

DEFINE_DRM_GEM_FOPS(epd_fops);

static const struct drm_driver epd_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &epd_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS,
	.gem_create_object = epd_gem_create_object,
	.debugfs_init = epd_debugfs_init,
	.name = "epd",
	.desc = "SPI e-paper panel",
	EPD_DRM_DRIVER_DATE,
	.major = 1,
};

static int epd_init_pm(struct device *dev)
{
	pm_runtime_set_autosuspend_delay(dev, EPD_AUTOSUSPEND_MS);
	pm_runtime_use_autosuspend(dev);

	return devm_pm_runtime_enable(dev);
}

static int epd_init_parts(struct epd_device *device)
{
	struct epd_schedule *sched = &device->sched;
	struct epd_chip *chip = &device->chip;
	struct epd_source orientation = { };

	/* The scheduler's queue must outlast the interrupts that wake it. */
	return epd_dt_read(&chip->epd, &orientation) ?:
	       epd_schedule_init(sched, chip, epd_crtc_frame_taken, &device->kms.crtc) ?:
	       epd_chip_init(chip, epd_schedule_wake, sched) ?:
	       epd_schedule_init_panel(sched) ?:
	       epd_kms_init(&device->kms, sched, &chip->epd.panel, &orientation) ?:
	       epd_hwmon_init(sched);
}

/**
 * epd_probe() - the &spi_driver.probe of every family
 * @spi: the device, whose match data is a &struct epd_panel
 *
 * Return: 0, or a negative error number.
 */
int epd_probe(struct spi_device *spi)
{
	const struct epd_panel *panel = device_get_match_data(&spi->dev);
	struct device *dev = &spi->dev;
	struct epd_device *device;
	struct epd_kms *kms;
	int ret;

	if (!panel)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel of this driver\n");

	/* The DMA mask only lets buffers be shared with other devices. The CPU reads them. */
	if (!dev->dma_mask)
		dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));

	device = devm_drm_dev_alloc(dev, &epd_drm_driver, struct epd_device, kms.drm);
	if (IS_ERR(device))
		return PTR_ERR(device);

	kms = &device->kms;
	spi_set_drvdata(spi, kms);
	epd_chip_describe(&device->chip, dev, panel);

	ret = epd_init_parts(device) ?: epd_init_pm(dev);
	if (ret)
		return ret;

	ret = drm_dev_register(&kms->drm, 0);
	if (ret) {
		epd_quirk_register_failed(&kms->drm);
		return ret;
	}

	epd_schedule_start(kms->sched);
	epd_fbdev_setup(&kms->fbdev);

	return 0;
}
EXPORT_SYMBOL_GPL(epd_probe);

/**
 * epd_shutdown() - the &spi_driver.shutdown of every family
 * @spi: the device
 */
void epd_shutdown(struct spi_device *spi)
{
	struct epd_kms *kms = spi_get_drvdata(spi);

	epd_kms_flush(kms);
	drm_atomic_helper_shutdown(&kms->drm);
	epd_schedule_stop(kms->sched, true);
}
EXPORT_SYMBOL_GPL(epd_shutdown);

/**
 * epd_remove() - the &spi_driver.remove of every family
 * @spi: the device
 */
void epd_remove(struct spi_device *spi)
{
	struct epd_kms *kms = spi_get_drvdata(spi);

	epd_kms_unplug(kms);
	epd_schedule_stop(kms->sched, true);
}
EXPORT_SYMBOL_GPL(epd_remove);

static int epd_suspend(struct device *dev)
{
	struct epd_kms *kms = dev_get_drvdata(dev);
	int ret;

	epd_kms_flush(kms);
	ret = drm_mode_config_helper_suspend(&kms->drm);
	if (ret)
		return ret;

	epd_schedule_stop(kms->sched, false);

	return 0;
}

static int epd_resume(struct device *dev)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	epd_schedule_start(kms->sched);

	return drm_mode_config_helper_resume(&kms->drm);
}

static int epd_runtime_suspend(struct device *dev)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	return epd_schedule_doze(kms->sched);
}

/* There is no runtime resume: the worker wakes the chips, as only it can handle a failure. */
const struct dev_pm_ops epd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(epd_suspend, epd_resume)
	RUNTIME_PM_OPS(epd_runtime_suspend, NULL, NULL)
};
EXPORT_SYMBOL_GPL(epd_pm_ops);

MODULE_DESCRIPTION("Core of the DRM drivers for SPI e-paper panels");
MODULE_LICENSE("GPL");
