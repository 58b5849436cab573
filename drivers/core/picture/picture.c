// SPDX-License-Identifier: GPL-2.0-only
/* The frame that clients want, the frame that the glass shows, and their differences. */

#include <linux/slab.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>

#include "picture.h"

/* A change is large if it touches more than one byte in this many. */
#define EPD_LARGE_SHARE		3

/* Whether the wanted frame was converted with other settings than the present ones. */
bool epd_picture_outdated(const struct epd_picture *pic)
{
	return pic->look.color != pic->wanted_look.color ||
	       pic->look.dither != pic->wanted_look.dither ||
	       pic->look.invert != pic->wanted_look.invert;
}

/* Lay the wanted frame out for &epd_picture.look. Its contents are lost. */
static void epd_picture_set_color(struct epd_picture *pic)
{
	pic->wanted.data = pic->room;
	epd_frame_set_color(&pic->wanted, pic->look.color);
}

/* Convert @clip of @src into the wanted frame. If that is outdated, @clip must be all of it. */
void epd_picture_draw(struct epd_picture *pic, struct epd_source *src, const struct drm_rect *clip)
{
	struct drm_rect bytes;

	if (pic->wanted.color != pic->look.color) {
		epd_picture_set_color(pic);
		pic->damage.count = 0;
		pic->known = false;
	}
	pic->wanted_look = pic->look;
	src->dither = pic->look.dither;
	src->invert = pic->look.invert;

	epd_convert(&pic->wanted, src, clip, &bytes);
	epd_damage_add(&pic->damage, &bytes);
	pic->drawn = true;
	pic->changed = true;
	pic->refined = false;
}

/* Apply new settings to the wanted frame itself, when the client's buffer is gone. */
int epd_picture_reconvert(struct epd_picture *pic)
{
	const struct epd_frame *frame = &pic->wanted;
	struct drm_rect all = { .x2 = frame->width, .y2 = frame->height };
	struct epd_source src = { .format = DRM_FORMAT_XRGB8888, .pitch = frame->width * 4 };
	bool invert = pic->wanted_look.invert;
	__le32 *pixels, *pixel;
	unsigned int x, y;

	if (!pic->drawn) {
		pic->wanted_look = pic->look;
		epd_picture_set_color(pic);
		epd_frame_clear(&pic->wanted);
		return 0;
	}

	pixels = kvmalloc_array(frame->height, src.pitch, GFP_KERNEL);
	if (!pixels)
		return -ENOMEM;

	for (pixel = pixels, y = 0; y < frame->height; y++)
		for (x = 0; x < frame->width; x++)
			*pixel++ = cpu_to_le32(epd_frame_source_pixel(frame, x, y, invert));

	src.data = (const u8 *)pixels;
	epd_picture_draw(pic, &src, &all);
	kvfree(pixels);

	return 0;
}

/* The glass may show anything, so all of the wanted frame has to be sent again. */
void epd_picture_forget(struct epd_picture *pic)
{
	pic->known = false;
	pic->changed = pic->drawn;
}

/* Make the wanted frame white. */
void epd_picture_clear(struct epd_picture *pic)
{
	epd_frame_clear(&pic->wanted);
	pic->damage.rects[0] = epd_damage_bounds(NULL, &pic->wanted);
	pic->damage.count = 1;
	pic->drawn = true;
	pic->changed = true;
	pic->refined = false;
}

/* Find out what really differs. */
void epd_picture_compare(struct epd_picture *pic)
{
	unsigned int bytes;

	if (!pic->known) {
		pic->changed = pic->drawn;
		return;
	}
	if (pic->refined)
		return;

	bytes = epd_damage_refine(&pic->damage, &pic->wanted, &pic->shown);
	epd_damage_classify(&pic->damage, &pic->wanted, &pic->shown);
	pic->refined = true;
	pic->changed = bytes;
	pic->large = bytes > epd_frame_plane_size(&pic->wanted) / EPD_LARGE_SHARE;
}

static void epd_picture_lay_out_shown(struct epd_picture *pic)
{
	pic->shown.data = pic->room + pic->frame_room;
	epd_frame_set_color(&pic->shown, pic->wanted.color);
}

/* What the glass shows, or white if nobody knows. */
const struct epd_frame *epd_picture_glass(struct epd_picture *pic)
{
	if (!pic->known) {
		epd_picture_lay_out_shown(pic);
		epd_frame_clear(&pic->shown);
	}

	return &pic->shown;
}

/* Bring the shown frame up to date by a partial refresh, and count the ghosts of that. */
static void epd_picture_patch(struct epd_picture *pic, enum epd_wear wear)
{
	struct drm_rect bounds = epd_damage_bounds(&pic->damage, &pic->wanted);
	bool by_change = wear == EPD_WEARS_GLASS || wear == EPD_WEARS_CHANGE;

	epd_damage_apply(&pic->damage, &pic->wanted, &pic->shown, by_change ? &pic->ghosts : NULL);
	if (wear == EPD_WEARS_WINDOW)
		epd_ghosts_add(&pic->ghosts, &pic->wanted, &bounds);
	if (wear == EPD_WEARS_GLASS)
		pic->ghosts.glass++;
}

/* Have the next refresh, a local one, also clean the regions that have reached @limit. */
void epd_picture_add_ghosts(struct epd_picture *pic, unsigned int limit)
{
	if (limit && pic->ghosts.worst >= limit)
		epd_ghosts_find(&pic->ghosts, &pic->wanted, limit, &pic->damage);
}

/**
 * epd_picture_take() - make the wanted frame the shown one
 * @pic: the picture, after epd_picture_compare()
 * @waveform: what will put it on the glass
 * @whole: send all of it, however little has changed
 * @damage: returns what to send; empty for everything
 */
void epd_picture_take(struct epd_picture *pic, const struct epd_waveform *waveform, bool whole,
		      struct epd_damage *damage)
{
	bool partial = waveform->mode == EPD_LUT_PARTIAL;
	bool local = waveform->local && pic->known && pic->damage.count && !whole;
	bool fast = waveform->mode == EPD_LUT_FAST;
	struct epd_ghosts *ghosts = &pic->ghosts;

	*damage = pic->damage;
	if (partial || (local && fast)) {
		epd_picture_patch(pic, waveform->wear);
	} else if (local || (pic->known && !pic->large && !whole)) {
		epd_damage_apply(damage, &pic->wanted, &pic->shown, NULL);
	} else {
		epd_picture_lay_out_shown(pic);
		memcpy(pic->shown.data, pic->wanted.data, epd_frame_size(&pic->wanted));
		damage->count = 0;
	}

	if (local) {
		if (!partial && !fast)
			epd_ghosts_clear(ghosts, &pic->wanted, damage);
	} else if (fast) {
		ghosts->fasts++;
	} else if (!partial) {
		memset(ghosts->partials, 0, ghosts->regions * sizeof(*ghosts->partials));
		ghosts->worst = 0;
		ghosts->glass = 0;
		ghosts->fasts = 0;
	}

	pic->damage.count = 0;
	pic->refined = true;
	pic->drawn = true;
	pic->known = true;
	pic->changed = false;
}

static void epd_picture_free(void *data)
{
	vfree(data);
}

/*
 * Make room for frames of @color. Each frame moves there when it is next laid
 * out; the worker may be sending the shown one now, so the old room stays.
 */
static int epd_picture_reserve(struct epd_picture *pic, enum epd_color color)
{
	/* The first room also has the counts of ghosts, after its two frames. */
	size_t size, counts = pic->room ? 0 : pic->ghosts.regions * sizeof(*pic->ghosts.partials);
	struct epd_frame frame = pic->wanted;
	u8 *room;
	int ret;

	epd_frame_set_color(&frame, color);
	size = ALIGN(epd_frame_size(&frame), sizeof(long));
	if (size <= pic->frame_room)
		return 0;

	/* kvzalloc() would round this up to a power of two. */
	room = __vmalloc(2 * size + counts, GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!room)
		return -ENOMEM;

	ret = devm_add_action_or_reset(pic->dev, epd_picture_free, room);
	if (ret)
		return ret;

	pic->room = room;
	pic->frame_room = size;

	return 0;
}

/* Convert in this way from now on. The wanted frame is outdated until it is drawn again. */
int epd_picture_set_look(struct epd_picture *pic, const struct epd_look *look)
{
	int ret = epd_picture_reserve(pic, look->color);

	if (!ret)
		pic->look = *look;

	return ret;
}

int epd_picture_init(struct epd_picture *pic, struct device *dev, const struct epd_panel *panel)
{
	struct epd_frame *wanted = &pic->wanted;
	int ret;

	pic->dev = dev;
	pic->look.color = epd_panel_color(panel);
	pic->wanted_look = pic->look;

	wanted->width = panel->width;
	wanted->height = panel->height;
	wanted->packing = panel->controller->packing;
	pic->ghosts.regions = DIV_ROUND_UP(panel->width, EPD_REGION) *
			      DIV_ROUND_UP(panel->height, EPD_REGION);
	ret = epd_picture_reserve(pic, pic->look.color);
	if (ret)
		return ret;

	epd_picture_set_color(pic);
	epd_frame_clear(wanted);
	pic->shown = *wanted;
	pic->shown.data += pic->frame_room;
	pic->ghosts.partials = (u16 *)(pic->room + 2 * pic->frame_room);

	return 0;
}
