// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of Documentation/ABI/testing/sysfs-driver-epd. */

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "core.h"

#define EPD_BOTH	(BIT(0) | BIT(1))

static const char * const epd_states[] = {
	[EPD_IDLE] = "idle",
	[EPD_PENDING] = "pending",
	[EPD_REFRESHING] = "refreshing",
	[EPD_ERROR] = "error",
};

static const char * const epd_refreshes[] = {
	[EPD_REFRESH_AUTO] = "auto",
	[EPD_REFRESH_FULL] = "full",
	[EPD_REFRESH_FAST] = "fast",
	[EPD_REFRESH_PARTIAL] = "partial",
};

static const char * const epd_colors[] = {
	[EPD_COLOR_MONO] = "mono",
	[EPD_COLOR_RED] = "red",
	[EPD_COLOR_GRAY4] = "gray4",
	[EPD_COLOR_GRAY16] = "gray16",
};

static const char * const epd_dithers[] = { "none", "ordered" };
static const char * const epd_shutdowns[] = { "keep", "clear" };
static const char * const epd_flags[] = { "0", "1" };

static ssize_t epd_show_choices(char *buf, const char * const *names, unsigned long offered,
				unsigned int chosen)
{
	unsigned int i;
	int len = 0;

	for_each_set_bit(i, &offered, BITS_PER_LONG)
		len += sysfs_emit_at(buf, len, i == chosen ? "[%s] " : "%s ", names[i]);
	buf[len - 1] = '\n';

	return len;
}

static int epd_parse_choice(const char *buf, const char * const *names, unsigned long offered)
{
	unsigned int i;

	for_each_set_bit(i, &offered, BITS_PER_LONG)
		if (sysfs_streq(buf, names[i]))
			return i;

	return -EINVAL;
}

#define EPD_SHOW(_name, ...)								\
static ssize_t _name##_show(struct device *dev, struct device_attribute *attr, char *buf)\
{											\
	struct epd_core *core = dev_get_drvdata(dev);					\
											\
	guard(mutex)(&core->lock);							\
	return __VA_ARGS__;								\
}

EPD_SHOW(panel, sysfs_emit(buf, "%s\n", core->epd.panel.name))
EPD_SHOW(controller, sysfs_emit(buf, "%s\n", core->epd.panel.controller->name))
EPD_SHOW(last_error, sysfs_emit(buf, "%s\n", core->last_error))
EPD_SHOW(full_count, sysfs_emit(buf, "%lu\n", core->counts[EPD_REFRESH_FULL]))
EPD_SHOW(fast_count, sysfs_emit(buf, "%lu\n", core->counts[EPD_REFRESH_FAST]))
EPD_SHOW(partial_count, sysfs_emit(buf, "%lu\n", core->counts[EPD_REFRESH_PARTIAL]))
EPD_SHOW(error_count, sysfs_emit(buf, "%lu\n", core->errors))
EPD_SHOW(partial_limit, sysfs_emit(buf, "%u\n", core->situation.partial_limit))
EPD_SHOW(min_interval_ms, sysfs_emit(buf, "%u\n", core->situation.min_interval_ms))
EPD_SHOW(max_age_s, sysfs_emit(buf, "%u\n", core->situation.max_age_s))
EPD_SHOW(invert, sysfs_emit(buf, "%d\n", core->look.invert))
EPD_SHOW(waveform, sysfs_emit(buf, "%s\n", epd_waveform_name(core)))
EPD_SHOW(color_mode, epd_show_choices(buf, epd_colors, epd_waveform_colors(core),
				      core->look.color))
EPD_SHOW(dither, epd_show_choices(buf, epd_dithers, EPD_BOTH, core->look.dither))
EPD_SHOW(on_shutdown, epd_show_choices(buf, epd_shutdowns, EPD_BOTH, core->clear_on_shutdown))

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epd_core *core = dev_get_drvdata(dev);

	/* Idle must mean that all that was drawn is on the glass. */
	epd_kms_flush(core);

	guard(mutex)(&core->lock);
	return sysfs_emit(buf, "%s\n", epd_states[core->state]);
}

static unsigned int epd_refresh_modes(struct epd_core *core)
{
	return BIT(EPD_REFRESH_AUTO) | epd_waveform_refreshes(core, core->look.color);
}

static ssize_t refresh_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epd_core *core = dev_get_drvdata(dev);
	unsigned int offered, mode;

	guard(mutex)(&core->lock);

	/* A choice outlasts a colour mode that lacks it; meanwhile the next stronger one runs. */
	offered = epd_refresh_modes(core);
	mode = __fls(offered & GENMASK(core->refresh_mode, 0));

	return epd_show_choices(buf, epd_refreshes, offered, mode);
}

static ssize_t refresh_mode_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);
	int mode;

	guard(mutex)(&core->lock);

	mode = epd_parse_choice(buf, epd_refreshes, epd_refresh_modes(core));
	if (mode < 0)
		return mode;

	core->refresh_mode = mode;
	epd_worker_kick(core);

	return count;
}

static ssize_t color_mode_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);
	int color, ret;

	scoped_guard(mutex, &core->lock) {
		color = epd_parse_choice(buf, epd_colors, epd_waveform_colors(core));
		if (color < 0)
			return color;

		ret = epd_picture_reserve(core, color);
		if (ret)
			return ret;
		core->look.color = color;
	}

	return epd_picture_restyle(core) ?: count;
}

static int epd_store_flag(struct epd_core *core, bool *flag, const char * const *names,
			  const char *buf)
{
	int value = epd_parse_choice(buf, names, EPD_BOTH);

	if (value < 0)
		return value;

	guard(mutex)(&core->lock);
	*flag = value;

	return 0;
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_flag(core, &core->look.dither, epd_dithers, buf) ?:
	       epd_picture_restyle(core) ?: count;
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_flag(core, &core->look.invert, epd_flags, buf) ?:
	       epd_picture_restyle(core) ?: count;
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_flag(core, &core->clear_on_shutdown, epd_shutdowns, buf) ?: count;
}

static int epd_store_number(struct epd_core *core, unsigned int *number, unsigned int max,
			    const char *buf)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > max)
		return -EINVAL;

	guard(mutex)(&core->lock);
	*number = value;
	epd_worker_kick(core);

	return 0;
}

static ssize_t partial_limit_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_number(core, &core->situation.partial_limit, EPD_MAX_PARTIALS, buf) ?:
	       count;
}

static ssize_t min_interval_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_number(core, &core->situation.min_interval_ms, INT_MAX, buf) ?: count;
}

static ssize_t max_age_s_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	return epd_store_number(core, &core->situation.max_age_s, INT_MAX, buf) ?: count;
}

static ssize_t clean_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	epd_kms_flush(core);

	guard(mutex)(&core->lock);
	core->situation.clean = true;
	epd_worker_kick(core);

	return count;
}

static ssize_t waveform_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct epd_core *core = dev_get_drvdata(dev);
	char *name = kstrndup(buf, count, GFP_KERNEL);
	int ret;

	if (!name)
		return -ENOMEM;

	ret = epd_waveform_load(core, strim(name));
	kfree(name);
	if (ret)
		return ret;

	/* The colour mode may have gone with the old file. */
	epd_kms_redraw(core);

	return count;
}

static DEVICE_ATTR_RO(panel);
static DEVICE_ATTR_RO(controller);
static DEVICE_ATTR_RO(state);
static DEVICE_ATTR_RO(last_error);
static DEVICE_ATTR_RO(full_count);
static DEVICE_ATTR_RO(fast_count);
static DEVICE_ATTR_RO(partial_count);
static DEVICE_ATTR_RO(error_count);
static DEVICE_ATTR_RW(refresh_mode);
static DEVICE_ATTR_RW(color_mode);
static DEVICE_ATTR_RW(dither);
static DEVICE_ATTR_RW(invert);
static DEVICE_ATTR_RW(partial_limit);
static DEVICE_ATTR_RW(min_interval_ms);
static DEVICE_ATTR_RW(max_age_s);
static DEVICE_ATTR_WO(clean);
static DEVICE_ATTR_RW(on_shutdown);
static DEVICE_ATTR_RW(waveform);

static struct attribute *epd_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_controller.attr,
	&dev_attr_state.attr,
	&dev_attr_last_error.attr,
	&dev_attr_full_count.attr,
	&dev_attr_fast_count.attr,
	&dev_attr_partial_count.attr,
	&dev_attr_error_count.attr,
	&dev_attr_refresh_mode.attr,
	&dev_attr_color_mode.attr,
	&dev_attr_dither.attr,
	&dev_attr_invert.attr,
	&dev_attr_partial_limit.attr,
	&dev_attr_min_interval_ms.attr,
	&dev_attr_max_age_s.attr,
	&dev_attr_clean.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_waveform.attr,
	NULL
};

static const struct attribute_group epd_group = {
	.attrs = epd_attrs,
};

const struct attribute_group *epd_groups[] = { &epd_group, NULL };
EXPORT_SYMBOL_GPL(epd_groups);
