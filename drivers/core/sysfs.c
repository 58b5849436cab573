// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of Documentation/ABI/testing/sysfs-driver-epd. */

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "drm/kms.h"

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

static const char * const epd_clients[] = {
	[EPD_NO_CLIENT] = "none",
	[EPD_FBDEV_CLIENT] = "fbdev",
	[EPD_KMS_CLIENT] = "kms",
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

static struct epd_schedule *to_epd_schedule(struct device *dev)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	return kms->sched;
}

static s64 epd_seconds_since_refresh(const struct epd_situation *s)
{
	if (!s->refreshed)
		return -1;

	return ktime_divns(ktime_sub(ktime_get_boottime(), s->last_refresh), NSEC_PER_SEC);
}

/* If this colour mode lacks the chosen refresh, show the stronger one that runs instead. */
static ssize_t epd_show_refreshes(char *buf, struct epd_schedule *sched)
{
	unsigned int offered = epd_schedule_refreshes(sched);

	return epd_show_choices(buf, epd_refreshes, offered,
				__fls(offered & GENMASK(sched->settings[EPD_SET_REFRESH], 0)));
}

static ssize_t epd_show_colors(char *buf, struct epd_schedule *sched)
{
	const char *names[EPD_COLORS];
	enum epd_color color;

	for (color = 0; color < EPD_COLORS; color++)
		names[color] = epd_color_name(color);

	return epd_show_choices(buf, names, epd_waveform_colors(&sched->waveforms),
				sched->settings[EPD_SET_COLOR]);
}

static int epd_parse_color(const char *buf)
{
	enum epd_color color;

	for (color = 0; color < EPD_COLORS; color++)
		if (sysfs_streq(buf, epd_color_name(color)))
			return color;

	return -EINVAL;
}

/* @value is a negative error number if the text matched none of the choices. */
static int epd_store_choice(struct device *dev, enum epd_setting setting, int value)
{
	return value < 0 ? value : epd_schedule_set(to_epd_schedule(dev), setting, value);
}

/* Store a setting that changes the picture, and convert that again from the client's buffer. */
static int epd_store_look(struct device *dev, enum epd_setting setting, int value)
{
	struct epd_kms *kms = dev_get_drvdata(dev);
	int ret = epd_store_choice(dev, setting, value);

	if (ret)
		return ret;

	epd_plane_redraw(&kms->plane);

	return epd_schedule_restyle(kms->sched);
}

static int epd_store_number(struct device *dev, enum epd_setting setting, const char *buf,
			    unsigned int max)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > max)
		return -EINVAL;

	return epd_schedule_set(to_epd_schedule(dev), setting, value);
}

static int epd_store_waveform(struct device *dev, const char *buf, size_t count)
{
	struct epd_kms *kms = dev_get_drvdata(dev);
	char *name = kstrndup(buf, count, GFP_KERNEL);
	int ret = name ? epd_schedule_load(kms->sched, strim(name)) : -ENOMEM;

	kfree(name);
	/* The colour mode may have changed, if only the old file offered it. */
	if (!ret)
		epd_plane_redraw(&kms->plane);

	return ret;
}

/* An attribute that is read under the scheduler's lock, with a format and its arguments. */
#define EPD_ATTR_RO(_name, ...)								\
static ssize_t _name##_show(struct device *dev, struct device_attribute *attr, char *buf)\
{											\
	struct epd_schedule *sched = to_epd_schedule(dev);				\
											\
	guard(mutex)(&sched->lock);							\
	return sysfs_emit(buf, __VA_ARGS__);						\
}											\
static DEVICE_ATTR_RO(_name)

/* @_read fills buf under that lock. @_write takes buf, and gives 0 or an error number. */
#define EPD_ATTR_RW(_name, _read, _write)						\
static ssize_t _name##_show(struct device *dev, struct device_attribute *attr, char *buf)\
{											\
	struct epd_schedule *sched = to_epd_schedule(dev);				\
											\
	guard(mutex)(&sched->lock);							\
	return _read;									\
}											\
static ssize_t _name##_store(struct device *dev, struct device_attribute *attr,		\
			     const char *buf, size_t count)				\
{											\
	return (_write) ?: (ssize_t)count;						\
}											\
static DEVICE_ATTR_RW(_name)

#define EPD_ATTR_NUMBER(_name, _setting, _max)						\
	EPD_ATTR_RW(_name, sysfs_emit(buf, "%u\n", sched->settings[EPD_SET_##_setting]),\
		    epd_store_number(dev, EPD_SET_##_setting, buf, _max))

EPD_ATTR_RO(panel, "%s\n", sched->chip->epd.panel.name);
EPD_ATTR_RO(controller, "%s\n", sched->chip->epd.panel.controller->name);
EPD_ATTR_RO(blanked, "%d\n", sched->blanked);
EPD_ATTR_RO(last_error, "%s\n", sched->last_error);
EPD_ATTR_RO(last_refresh_s, "%lld\n", epd_seconds_since_refresh(&sched->situation));
EPD_ATTR_RO(last_busy_ms, "%u\n", sched->busy_ms);
EPD_ATTR_RO(last_nominal_ms, "%u\n", sched->nominal_ms);
EPD_ATTR_RO(full_count, "%lu\n", sched->counts[EPD_REFRESH_FULL]);
EPD_ATTR_RO(fast_count, "%lu\n", sched->counts[EPD_REFRESH_FAST]);
EPD_ATTR_RO(partial_count, "%lu\n", sched->counts[EPD_REFRESH_PARTIAL]);
EPD_ATTR_RO(error_count, "%lu\n", sched->errors);

EPD_ATTR_NUMBER(partial_limit, PARTIAL_LIMIT, EPD_MAX_PARTIALS);
EPD_ATTR_NUMBER(min_interval_ms, MIN_INTERVAL_MS, INT_MAX);
EPD_ATTR_NUMBER(clean_delay_s, CLEAN_DELAY_S, INT_MAX);
EPD_ATTR_NUMBER(max_age_s, MAX_AGE_S, INT_MAX);

EPD_ATTR_RW(refresh_mode, epd_show_refreshes(buf, sched),
	    epd_store_choice(dev, EPD_SET_REFRESH, sysfs_match_string(epd_refreshes, buf)));
EPD_ATTR_RW(color_mode, epd_show_colors(buf, sched),
	    epd_store_look(dev, EPD_SET_COLOR, epd_parse_color(buf)));
EPD_ATTR_RW(dither, epd_show_choices(buf, epd_dithers, EPD_BOTH, sched->settings[EPD_SET_DITHER]),
	    epd_store_look(dev, EPD_SET_DITHER, sysfs_match_string(epd_dithers, buf)));
EPD_ATTR_RW(invert, sysfs_emit(buf, "%u\n", sched->settings[EPD_SET_INVERT]),
	    epd_store_look(dev, EPD_SET_INVERT, sysfs_match_string(epd_flags, buf)));
EPD_ATTR_RW(on_shutdown,
	    epd_show_choices(buf, epd_shutdowns, EPD_BOTH,
			     sched->settings[EPD_SET_CLEAR_ON_SHUTDOWN]),
	    epd_store_choice(dev, EPD_SET_CLEAR_ON_SHUTDOWN,
			     sysfs_match_string(epd_shutdowns, buf)));
EPD_ATTR_RW(waveform, sysfs_emit(buf, "%s\n", epd_waveform_name(&sched->waveforms)),
	    epd_store_waveform(dev, buf, count));

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	/* Idle must mean that all that was drawn is on the glass. */
	epd_kms_flush(kms);

	guard(mutex)(&kms->sched->lock);
	return sysfs_emit(buf, "%s\n", epd_states[kms->sched->state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t client_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", epd_clients[READ_ONCE(kms->plane.client)]);
}
static DEVICE_ATTR_RO(client);

static ssize_t console_invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(kms->fbdev.console.invert));
}

static ssize_t console_invert_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct epd_kms *kms = dev_get_drvdata(dev);
	int value = sysfs_match_string(epd_flags, buf);

	if (value < 0)
		return value;

	epd_console_set_invert(&kms->fbdev.console, value);

	return count;
}
static DEVICE_ATTR_RW(console_invert);

static ssize_t clean_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct epd_kms *kms = dev_get_drvdata(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	epd_kms_flush(kms);
	epd_schedule_clean(kms->sched);

	return count;
}
static DEVICE_ATTR_WO(clean);

static struct attribute *epd_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_controller.attr,
	&dev_attr_state.attr,
	&dev_attr_blanked.attr,
	&dev_attr_client.attr,
	&dev_attr_last_error.attr,
	&dev_attr_last_refresh_s.attr,
	&dev_attr_last_busy_ms.attr,
	&dev_attr_last_nominal_ms.attr,
	&dev_attr_full_count.attr,
	&dev_attr_fast_count.attr,
	&dev_attr_partial_count.attr,
	&dev_attr_error_count.attr,
	&dev_attr_refresh_mode.attr,
	&dev_attr_color_mode.attr,
	&dev_attr_dither.attr,
	&dev_attr_invert.attr,
	&dev_attr_console_invert.attr,
	&dev_attr_partial_limit.attr,
	&dev_attr_min_interval_ms.attr,
	&dev_attr_clean_delay_s.attr,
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
