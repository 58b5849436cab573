// SPDX-License-Identifier: GPL-2.0-only
/* The life of a panel's device: probe, power management and removal. */

#include <linux/backlight.h>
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
#include "core.h"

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

DEFINE_DRM_GEM_FOPS(epd_fops);

static const struct drm_driver epd_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &epd_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS,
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
	struct epd_core *core;
	int ret;

	if (!panel)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel of this driver\n");

	/* Only so that buffers can be imported; the CPU does all the reading. */
	if (!dev->dma_mask)
		dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));

	core = devm_drm_dev_alloc(dev, &epd_drm_driver, struct epd_core, drm);
	if (IS_ERR(core))
		return PTR_ERR(core);

	core->epd.dev = dev;
	core->epd.panel = *panel;
	spi_set_drvdata(spi, core);
	mutex_init(&core->io);
	mutex_init(&core->lock);

	ret = epd_dt_read(core) ?:
	      epd_worker_init(core) ?:
	      epd_bus_init(core) ?:
	      epd_busy_init(core) ?:
	      epd_power_init(core) ?:
	      epd_picture_init(core) ?:
	      epd_kms_init(core) ?:
	      epd_temperature_init(core) ?:
	      epd_waveform_init(core) ?:
	      (epd_ops(core)->probe ? epd_ops(core)->probe(&core->epd) : 0) ?:
	      epd_init_pm(dev);
	if (ret)
		return ret;

	ret = drm_dev_register(&core->drm, 0);
	if (ret) {
		/* A late failure leaves this set, and the clean-up would warn for each object. */
		core->drm.registered = false;
		return ret;
	}

	epd_worker_start(core);
	epd_fbdev_setup(core);

	return 0;
}
EXPORT_SYMBOL_GPL(epd_probe);

/**
 * epd_shutdown() - the &spi_driver.shutdown of every family
 * @spi: the device
 */
void epd_shutdown(struct spi_device *spi)
{
	struct epd_core *core = spi_get_drvdata(spi);

	epd_kms_flush(core);
	drm_atomic_helper_shutdown(&core->drm);
	epd_worker_stop(core, true);
}
EXPORT_SYMBOL_GPL(epd_shutdown);

/**
 * epd_remove() - the &spi_driver.remove of every family
 * @spi: the device
 */
void epd_remove(struct spi_device *spi)
{
	struct epd_core *core = spi_get_drvdata(spi);

	epd_kms_flush(core);
	drm_dev_unplug(&core->drm);
	drm_atomic_helper_shutdown(&core->drm);
	flush_delayed_work(&core->kms.event_work);
	backlight_disable(core->kms.backlight);
	epd_worker_stop(core, true);
}
EXPORT_SYMBOL_GPL(epd_remove);

static int epd_suspend(struct device *dev)
{
	struct epd_core *core = dev_get_drvdata(dev);
	int ret;

	epd_kms_flush(core);
	ret = drm_mode_config_helper_suspend(&core->drm);
	if (ret)
		return ret;

	epd_worker_stop(core, false);

	return 0;
}

static int epd_resume(struct device *dev)
{
	struct epd_core *core = dev_get_drvdata(dev);

	epd_worker_start(core);

	return drm_mode_config_helper_resume(&core->drm);
}

static int epd_runtime_suspend(struct device *dev)
{
	struct epd_core *core = dev_get_drvdata(dev);

	guard(mutex)(&core->io);

	if (epd_is_lcd(core) && core->chip.powered)
		return -EBUSY;

	/* A failure leaves the chips safe too, and the worker deals with it. */
	epd_sleep(core);
	epd_io_outcome(core);

	return 0;
}

/* The worker wakes the chips, as only it can deal with their failing to. */
static int epd_runtime_resume(struct device *dev)
{
	return 0;
}

const struct dev_pm_ops epd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(epd_suspend, epd_resume)
	RUNTIME_PM_OPS(epd_runtime_suspend, epd_runtime_resume, NULL)
};
EXPORT_SYMBOL_GPL(epd_pm_ops);

MODULE_DESCRIPTION("Core of the DRM drivers for SPI e-paper panels");
MODULE_LICENSE("GPL");
