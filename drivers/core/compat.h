/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that the drivers build on, 6.1 to 6.18. */
#ifndef EPD_COMPAT_H
#define EPD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#include <drm/drm_fb_helper.h>

#if __has_include(<linux/unaligned.h>)
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#if __has_include(<drm/drm_fbdev_shmem.h>)
#include <drm/drm_fbdev_shmem.h>
#elif __has_include(<drm/drm_fbdev_generic.h>)
#include <drm/drm_fbdev_generic.h>
#endif

/* Stable kernels have some of the newer headers without the macro, so test for that. */
#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#if __has_include(<drm/clients/drm_client_setup.h>)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define epd_drm_fbdev_setup(drm)	drm_client_setup(drm, NULL)
#elif __has_include(<drm/drm_fbdev_shmem.h>)
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.ioctls = NULL
#define epd_drm_fbdev_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.ioctls = NULL
#define epd_drm_fbdev_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#define epd_fb_info(helper)		((helper)->fbdev)
#else
#define epd_fb_info(helper)		((helper)->info)
#endif

/* Before 6.3, all devices share one struct fb_deferred_io. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0) && defined(CONFIG_FB_DEFERRED_IO)
#define epd_fb_set_deferred_io(helper, function)	((helper)->fbdefio.deferred_io = (function))
#else
#define epd_fb_set_deferred_io(helper, function)	do { } while (0)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 14, 0)
#define EPD_DRM_DRIVER_DATE		.date = "0"
#else
#define EPD_DRM_DRIVER_DATE		.patchlevel = 0
#endif

static inline void epd_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *timer),
				     clockid_t clock, enum hrtimer_mode mode)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	hrtimer_init(timer, clock, mode);
	timer->function = function;
#else
	hrtimer_setup(timer, function, clock, mode);
#endif
}

#endif
