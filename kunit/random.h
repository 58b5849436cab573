/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random input for the property tests. */
#ifndef EPD_TEST_RANDOM_H
#define EPD_TEST_RANDOM_H

#include <linux/prandom.h>

#include <drm/drm_rect.h>

/* From @min to @max, both included. */
static inline unsigned int pick(struct rnd_state *rnd, unsigned int min, unsigned int max)
{
	return min + prandom_u32_state(rnd) % (max - min + 1);
}

static inline struct drm_rect pick_rect(struct rnd_state *rnd, int width, int height)
{
	struct drm_rect r;

	r.x1 = pick(rnd, 0, width - 1);
	r.y1 = pick(rnd, 0, height - 1);
	r.x2 = pick(rnd, r.x1 + 1, width);
	r.y2 = pick(rnd, r.y1 + 1, height);

	return r;
}

static inline bool contains(const struct drm_rect *r, int x, int y)
{
	return x >= r->x1 && x < r->x2 && y >= r->y1 && y < r->y2;
}

#endif
