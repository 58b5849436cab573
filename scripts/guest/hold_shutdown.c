// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets the test VM save its results when the command powers it off.
 *
 * Devices shut down in the reverse of the order in which they came. This one is
 * added after the shared directories' and before the panel, and stops the
 * sequence between the two: a read of the debugfs file "shutdown" returns at
 * that point, and the sequence goes on when the file is closed.
 */

#include <linux/completion.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

static DECLARE_COMPLETION(reached);
static DECLARE_COMPLETION(released);

static ssize_t hold_read(struct file *file, char __user *buf, size_t len, loff_t *pos)
{
	return wait_for_completion_interruptible(&reached);
}

static int hold_release(struct inode *inode, struct file *file)
{
	complete(&released);
	return 0;
}

static const struct file_operations hold_fops = {
	.read = hold_read,
	.release = hold_release,
};

static void hold_shutdown(struct platform_device *pdev)
{
	complete(&reached);
	wait_for_completion(&released);
}

static struct platform_driver hold_driver = {
	.driver.name = KBUILD_MODNAME,
	.shutdown = hold_shutdown,
};

static int __init hold_init(void)
{
	debugfs_create_file("shutdown", 0400, NULL, NULL, &hold_fops);

	return platform_driver_register(&hold_driver) ?:
	       PTR_ERR_OR_ZERO(platform_device_register_simple(KBUILD_MODNAME, PLATFORM_DEVID_NONE,
							       NULL, 0));
}
module_init(hold_init);

MODULE_DESCRIPTION("Pause the test VM's shutdown until its results are saved");
MODULE_LICENSE("GPL");
