// SPDX-License-Identifier: GPL-2.0-only
/* debugfs: what the chip says of itself. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include <drm/drm_drv.h>
#include <drm/drm_file.h>

#include "core.h"

static int epd_chip_report(struct epd_core *core, struct seq_file *m)
{
	bool stopped;
	int ret;

	seq_printf(m, "controller: %s\n", core->epd.panel.controller->name);
	if (!core->epd.readable || !epd_ops(core)->report) {
		seq_puts(m, "readings: none, since this bus or chip cannot be read (see spi-3wire)\n");
		return 0;
	}

	epd_io_begin(core);
	scoped_guard(mutex, &core->lock)
		stopped = core->stopped;

	if (!stopped) {
		/* An LCD that shows a picture must not be disturbed. */
		if (!(epd_is_lcd(core) && core->chip.awake))
			epd_reset(core);
		epd_ops(core)->report(&core->epd, m);
		if (!epd_is_lcd(core))
			epd_sleep(core);
	}
	ret = epd_io_end(core);

	return stopped ? -EBUSY : ret;
}

static int epd_chip_show(struct seq_file *m, void *data)
{
	struct drm_device *drm = m->private;
	int idx, ret;

	if (!drm_dev_enter(drm, &idx))
		return -ENODEV;

	ret = epd_chip_report(drm_to_epd_core(drm), m);
	drm_dev_exit(idx);

	return ret;
}
DEFINE_SHOW_ATTRIBUTE(epd_chip);

void epd_debugfs_init(struct drm_minor *minor)
{
	debugfs_create_file("chip", 0400, minor->debugfs_root, minor->dev, &epd_chip_fops);
}
