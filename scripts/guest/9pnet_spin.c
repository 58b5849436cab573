// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 9p transport for the test VM: virtio, but spinning until the host answers.
 *
 * QEMU skips the time in which the guest is idle. A guest that slept on its
 * host would see its clock leap from timer to timer, and reading a frame from
 * the shared directory could take minutes of the panel's time.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <net/9p/9p.h>
#include <net/9p/client.h>
#include <net/9p/transport.h>

static struct p9_trans_module *virtio;
static struct p9_trans_module spin;

static int spin_request(struct p9_client *client, struct p9_req_t *req)
{
	int ret = virtio->request(client, req);

	while (!ret && READ_ONCE(req->status) < REQ_STATUS_RCVD)
		cond_resched();

	return ret;
}

/* Resuming resets a virtio device, which 9p does not survive. So keep them out of suspend. */
static int spin_keep_awake(struct device *dev, void *data)
{
	if (of_device_is_compatible(dev->of_node, "virtio,mmio"))
		dev_pm_syscore_device(dev, true);

	return 0;
}

static int __init spin_init(void)
{
	virtio = v9fs_get_trans_by_name("virtio");
	if (!virtio)
		return -ENODEV;

	spin = *virtio;
	spin.name = "spin";
	spin.owner = THIS_MODULE;
	spin.request = spin_request;
	/* Zero-copy requests sleep inside the virtio transport. */
	spin.zc_request = NULL;
	v9fs_register_trans(&spin);

	return bus_for_each_dev(&platform_bus_type, NULL, NULL, spin_keep_awake);
}
module_init(spin_init);

MODULE_DESCRIPTION("9p over virtio that keeps virtual time from leaping");
MODULE_LICENSE("GPL");
