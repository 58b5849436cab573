// SPDX-License-Identifier: GPL-2.0-only
/* The KMS pipeline: one plane, one CRTC, one connector, and the order of a commit. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_probe_helper.h>

#include "kms.h"

/* Let all that has been drawn so far reach the wanted frame. */
void epd_kms_flush(struct epd_kms *kms)
{
	struct drm_crtc *crtc = &kms->crtc.base;
	struct drm_crtc_commit *commit;

	epd_fbdev_flush(&kms->fbdev);

	spin_lock(&crtc->commit_lock);
	commit = list_first_entry_or_null(&crtc->commit_list, struct drm_crtc_commit, commit_entry);
	if (commit)
		drm_crtc_commit_get(commit);
	spin_unlock(&crtc->commit_lock);
	if (!commit)
		return;

	/* A commit may wait for a client's fence, which need never come. */
	wait_for_completion_timeout(&commit->hw_done, HZ);
	drm_crtc_commit_put(commit);
}

static int epd_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector,
						    &to_epd_kms(connector->dev)->crtc.mode);
}

static const struct drm_connector_helper_funcs epd_connector_helper_funcs = {
	.get_modes = epd_connector_get_modes,
};

static const struct drm_connector_funcs epd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs epd_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The default waits for a vblank, of which there is none. It would let a blocking
 * commit return before its event, and read a CRTC state that the next has freed.
 */
static void epd_commit_tail(struct drm_atomic_state *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_fake_vblank(state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs epd_mode_config_helper_funcs = {
	.atomic_commit_tail = epd_commit_tail,
};

/* The refresh rate is nominal, for compositors that divide by it. Flip events set the pace. */
static void epd_mode_init(struct drm_display_mode *mode, const struct epd_panel *p, bool transpose)
{
	const struct drm_display_mode upright = {
		DRM_MODE_INIT(60, p->width, p->height, p->width_mm, p->height_mm)
	};
	const struct drm_display_mode turned = {
		DRM_MODE_INIT(60, p->height, p->width, p->height_mm, p->width_mm)
	};

	drm_mode_init(mode, transpose ? &turned : &upright);
}

static int epd_kms_init_output(struct drm_device *drm, struct epd_kms *kms)
{
	int ret;

	ret = drmm_encoder_init(drm, &kms->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	kms->encoder.possible_crtcs = drm_crtc_mask(&kms->crtc.base);

	ret = drm_connector_init(drm, &kms->connector, &epd_connector_funcs,
				 DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;
	drm_connector_helper_add(&kms->connector, &epd_connector_helper_funcs);

	return drm_connector_attach_encoder(&kms->connector, &kms->encoder);
}

/* The panel has gone, though clients may keep the device open. */
void epd_kms_unplug(struct epd_kms *kms)
{
	epd_kms_flush(kms);
	drm_dev_unplug(&kms->drm);
	epd_console_flush(&kms->fbdev.console);
	drm_atomic_helper_shutdown(&kms->drm);
	epd_crtc_unplug(&kms->crtc);
}

int epd_kms_init(struct epd_kms *kms, struct epd_schedule *sched, const struct epd_panel *panel,
		 const struct epd_source *orientation)
{
	struct drm_device *drm = &kms->drm;
	struct drm_display_mode mode;
	int ret;

	kms->sched = sched;
	epd_fbdev_init(&kms->fbdev, drm);
	epd_mode_init(&mode, panel, orientation->transpose);

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = EPD_MAX_FB_SIZE;
	drm->mode_config.max_height = EPD_MAX_FB_SIZE;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &epd_mode_config_funcs;
	drm->mode_config.helper_private = &epd_mode_config_helper_funcs;

	ret = epd_plane_init(&kms->plane, &kms->fbdev, sched, orientation) ?:
	      epd_crtc_init(&kms->crtc, &kms->plane.base, sched, &mode) ?:
	      epd_kms_init_output(drm, kms);
	if (ret)
		return ret;

	drm_mode_config_reset(drm);
	if (!kms->plane.base.state || !kms->crtc.base.state || !kms->connector.state)
		return -ENOMEM;

	return 0;
}
