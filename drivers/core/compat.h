/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that the drivers build on, 6.1.79 to 7.3. */
#ifndef EPD_COMPAT_H
#define EPD_COMPAT_H

#include <linux/version.h>

#define EPD_SINCE(major, minor)	(KERNEL_VERSION(major, minor, 0) <= LINUX_VERSION_CODE)

/* guard() came with 6.5 and 6.1.79. Without its header, the compiler stops just below. */
#if KERNEL_VERSION(6, 1, 79) > LINUX_VERSION_CODE || (EPD_SINCE(6, 2) && !EPD_SINCE(6, 5))
#error "This kernel is too old for linux-epd, which needs Linux 6.1.79 or later, but not 6.2 to 6.4"
#endif

#include <linux/cleanup.h>
#include <linux/hrtimer.h>

#include <drm/drm_fb_helper.h>
/* Since 6.19, the other headers no longer include this one. */
#include <drm/drm_print.h>

#if EPD_SINCE(7, 2)
#define drm_atomic_state		drm_atomic_commit
#endif

#if EPD_SINCE(6, 12)
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#if EPD_SINCE(6, 11)
#include <drm/drm_fbdev_shmem.h>
#elif EPD_SINCE(6, 2)
#include <drm/drm_fbdev_generic.h>
#endif

/* Stable kernels get this interface piece by piece, so test for the macro that completes it. */
#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#if EPD_SINCE(6, 14)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define epd_drm_fbdev_setup(drm)	drm_client_setup(drm, NULL)
#elif EPD_SINCE(6, 11)
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.ioctls = NULL
#define epd_drm_fbdev_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.ioctls = NULL
#define epd_drm_fbdev_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

#if EPD_SINCE(6, 2)
#define epd_fb_info(helper)		((helper)->info)
#else
#define epd_fb_info(helper)		((helper)->fbdev)
#endif

#if EPD_SINCE(6, 14)
#define EPD_DRM_DRIVER_DATE		.patchlevel = 0
#else
#define EPD_DRM_DRIVER_DATE		.date = "0"
#endif

/* Before 6.3, all devices share one struct fb_deferred_io. */
static inline void epd_fb_set_deferred_io(struct drm_fb_helper *helper,
					  void (*function)(struct fb_info *info,
							   struct list_head *pages))
{
#if EPD_SINCE(6, 3) && defined(CONFIG_FB_DEFERRED_IO)
	helper->fbdefio.deferred_io = function;
#endif
}

static inline void epd_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *timer),
				     clockid_t clock, enum hrtimer_mode mode)
{
#if EPD_SINCE(6, 13)
	hrtimer_setup(timer, function, clock, mode);
#else
	hrtimer_init(timer, clock, mode);
	timer->function = function;
#endif
}

#endif
