// SPDX-License-Identifier: GPL-2.0-only
/* What differs between two frames, as the windows that are cheapest to send. */

#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "damage.h"

/* Addressing a window takes about this many bytes on every controller. */
#define EPD_WINDOW_COST	14

static int epd_area(const struct drm_rect *r)
{
	return drm_rect_width(r) * drm_rect_height(r);
}

/* Add @rect, merged with its neighbours as long as that saves bytes or the list is full. */
void epd_damage_add(struct epd_damage *damage, const struct drm_rect *rect)
{
	struct drm_rect new = *rect;

	while (damage->count) {
		int least = INT_MAX;
		unsigned int i, best = 0;

		for (i = 0; i < damage->count; i++) {
			struct drm_rect both = epd_rect_union(&new, &damage->rects[i]);
			int waste = epd_area(&both) - epd_area(&new) - epd_area(&damage->rects[i]);

			if (waste < least) {
				least = waste;
				best = i;
			}
		}
		if (least > EPD_WINDOW_COST && damage->count < EPD_MAX_RECTS)
			break;

		new = epd_rect_union(&new, &damage->rects[best]);
		damage->rects[best] = damage->rects[--damage->count];
	}

	damage->rects[damage->count++] = new;
}
EXPORT_SYMBOL_GPL(epd_damage_add);

/* Add the runs of differing bytes in part of line @y; return how many bytes differ. */
static unsigned int epd_compare_line(struct epd_damage *found, const struct epd_frame *wanted,
				     const struct epd_frame *shown, int x1, int x2, int y)
{
	size_t last = (wanted->planes - 1) * epd_frame_plane_size(wanted);
	const u8 *a = epd_frame_line(wanted, 0, y), *b = epd_frame_line(shown, 0, y);
	struct drm_rect run = { .y1 = y, .y2 = y + 1 };
	unsigned int changed = 0;
	int x;

	if (!memcmp(a + x1, b + x1, x2 - x1) &&
	    (!last || !memcmp(a + last + x1, b + last + x1, x2 - x1)))
		return 0;

	for (x = x1; x < x2; x++) {
		if (a[x] == b[x] && a[last + x] == b[last + x])
			continue;

		if (!changed++) {
			run.x1 = x;
		} else if (x - run.x2 > EPD_WINDOW_COST / 2) {
			epd_damage_add(found, &run);
			run.x1 = x;
		}
		run.x2 = x + 1;
	}
	epd_damage_add(found, &run);

	return changed;
}

/**
 * epd_damage_refine() - shrink damage to what really differs
 * @damage: on entry covers all that may differ, on return all that does
 * @wanted: the new frame
 * @shown: the old frame, laid out alike
 *
 * Return: the number of places in a plane where bytes differ. Those in
 * overlapping rectangles count once for each.
 */
unsigned int epd_damage_refine(struct epd_damage *damage, const struct epd_frame *wanted,
			       const struct epd_frame *shown)
{
	struct epd_damage found = { };
	unsigned int i, changed = 0;
	int y;

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *r = &damage->rects[i];

		for (y = r->y1; y < r->y2; y++)
			changed += epd_compare_line(&found, wanted, shown, r->x1, r->x2, y);
	}
	*damage = found;

	return changed;
}
EXPORT_SYMBOL_GPL(epd_damage_refine);

static bool epd_copy_region(const struct epd_frame *wanted, struct epd_frame *shown,
			    unsigned int x, unsigned int row)
{
	unsigned int end = min((row + 1) * EPD_REGION_LINES, wanted->lines);
	unsigned int plane, y;
	u8 differs = 0;

	for (plane = 0; plane < wanted->planes; plane++) {
		for (y = row * EPD_REGION_LINES; y < end; y++) {
			u8 *old = epd_frame_line(shown, plane, y) + x;
			u8 new = epd_frame_line(wanted, plane, y)[x];

			differs |= *old ^ new;
			*old = new;
		}
	}

	return differs;
}

/**
 * epd_damage_apply() - bring a frame up to date, as a partial refresh does the glass
 * @damage: covers all that differs
 * @wanted: the new frame
 * @shown: the old frame, which becomes equal to @wanted
 * @ghosts: gains one for each region that changed; may be NULL
 */
void epd_damage_apply(const struct epd_damage *damage, const struct epd_frame *wanted,
		      struct epd_frame *shown, struct epd_ghosts *ghosts)
{
	unsigned int i, row, x;

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *r = &damage->rects[i];

		for (row = r->y1 / EPD_REGION_LINES; row * EPD_REGION_LINES < r->y2; row++) {
			for (x = r->x1; x < r->x2; x++) {
				u16 *count;

				if (!epd_copy_region(wanted, shown, x, row) || !ghosts)
					continue;

				count = &ghosts->partials[row * wanted->pitch + x];
				if (*count < U16_MAX)
					++*count;
				ghosts->worst = max_t(unsigned int, ghosts->worst, *count);
			}
		}
	}
}
EXPORT_SYMBOL_GPL(epd_damage_apply);
