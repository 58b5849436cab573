// SPDX-License-Identifier: GPL-2.0-only
/* The worker: it asks the planner, carries out the plan, and retries after a failure. */

#include <linux/pm_runtime.h>
#include <linux/seq_file.h>

#include "../compat.h"
#include "situation.h"

#define EPD_RETRY_MS		1000
#define EPD_RETRY_DOUBLINGS	5

static void epd_recovered(struct epd_schedule *sched)
{
	if (sched->failures && !sched->repeated)
		dev_info(sched->dev, "the panel works again\n");
	sched->failures = 0;
}

/* Preparing took time. Take what was drawn meanwhile too, unless it needs a stronger refresh. */
static bool epd_take(struct epd_schedule *sched, enum epd_refresh refresh,
		     struct epd_damage *damage)
{
	const struct epd *epd = &sched->chip->epd;
	struct epd_situation *s = &sched->situation;
	struct epd_picture *pic = &sched->picture;
	struct epd_plan latest;
	struct drm_rect bounds;

	guard(mutex)(&sched->lock);

	latest = epd_make_plan(sched);
	if (latest.refresh < refresh || epd->color != pic->wanted.color ||
	    latest.at == KTIME_MAX || (!s->changed && latest.at > ktime_get_boottime()))
		return false;

	bounds = epd_damage_bounds(&pic->damage, &pic->wanted);
	sched->outgrown = !epd_chip_covers(sched->chip, &bounds);
	if (sched->outgrown)
		return false;

	if (s->local && refresh == EPD_REFRESH_FULL)
		epd_picture_add_ghosts(pic, s->partial_limit);
	epd_picture_take(pic, epd->waveform, latest.whole, damage);
	epd_plan_started(s);
	sched->inked |= epd->waveform->red && epd->color != EPD_COLOR_MONO;
	sched->request = EPD_REFRESH_AUTO;
	sched->refreshing = true;
	sched->frame_taken(sched->context);
	epd_publish(sched);

	return true;
}

/* Wake the chips, and refresh if that is still due afterwards. */
static void epd_update(struct epd_schedule *sched)
{
	struct epd_situation *s = &sched->situation;
	struct epd_chip *chip = sched->chip;
	const struct epd_waveform *waveform;
	struct epd_waveform_file *file;
	const struct epd_frame *glass;
	struct epd_damage damage;
	struct drm_rect bounds;
	struct epd_plan plan;

	epd_chip_wake(chip);
	if (chip->epd.error)
		return;

	scoped_guard(mutex, &sched->lock) {
		sched->celsius = chip->epd.celsius;
		sched->check = false;
		plan = epd_make_plan(sched);
		if (plan.at > ktime_get_boottime()) {
			if (!s->changed && !s->clean)
				epd_recovered(sched);
			return;
		}

		chip->epd.color = sched->picture.wanted.color;
		waveform = epd_waveform_for(sched, plan.refresh);
		file = epd_waveform_get(&sched->waveforms);
		glass = epd_picture_glass(&sched->picture);
		bounds = epd_damage_bounds(sched->outgrown ? NULL : &sched->picture.damage, glass);
	}

	chip->kind->prepare(chip, waveform, glass, &bounds);
	swap(sched->loaded, file);
	epd_waveform_put(file);
	if (chip->epd.error || !epd_take(sched, plan.refresh, &damage))
		return;

	chip->shown = false;
	chip->kind->run(chip, glass, damage.count ? &damage : NULL);
	if (chip->epd.error && !chip->shown)
		return;

	guard(mutex)(&sched->lock);
	sched->refreshing = false;
	sched->counts[plan.refresh]++;
	if (waveform->red && glass->color == EPD_COLOR_MONO)
		sched->inked = false;
	sched->busy_ms = chip->busy_ms;
	sched->nominal_ms = waveform->ms;
	/* A flash of one area leaves the rest of the picture as old as it was. */
	epd_plan_ended(s, s->local && damage.count ? EPD_REFRESH_PARTIAL : plan.refresh,
		       chip->refreshed_at);
	if (!chip->epd.error)
		epd_recovered(sched);
}

static void epd_plan_retry(struct epd_schedule *sched, const char *why)
{
	struct epd_situation *s = &sched->situation;

	guard(mutex)(&sched->lock);

	/* Log only the first failure of a series. Retries may name the same fault less clearly. */
	if (!sched->failures)
		sched->repeated = s->after_error && !sched->picture.changed &&
				  !sched->refreshing && !strcmp(why, sched->last_error);
	if (!sched->failures && !sched->repeated) {
		dev_err(sched->dev, "%s\n", why);
		strscpy(sched->last_error, why, sizeof(sched->last_error));
	} else {
		dev_dbg(sched->dev, "%s\n", why);
	}

	sched->retry_at = ktime_add_ms(ktime_get_boottime(),
				       EPD_RETRY_MS << min_t(unsigned int, sched->failures,
							     EPD_RETRY_DOUBLINGS));
	sched->failures++;
	sched->errors++;
	sched->check = true;
	/* A fault between refreshes has not touched the glass, so it needs no flash to mend. */
	if (sched->refreshing)
		epd_picture_forget(&sched->picture);
	sched->refreshing = false;
	s->after_error = true;
	s->refreshed = sched->chip->refreshed_at;
	s->last_refresh = sched->chip->refreshed_at;
	if (sched->state == EPD_ERROR)
		sysfs_notify(&sched->dev->kobj, NULL, "state");
	epd_kick(sched);
}

/* End a sequence on the wire, and release the chips. */
static int epd_release(struct epd_schedule *sched)
{
	char why[EPD_MESSAGE_LEN];
	int error = epd_chip_finish(sched->chip, why);

	if (error)
		epd_plan_retry(sched, why);
	mutex_unlock(&sched->chip->lock);

	return error;
}

static void epd_io_begin(struct epd_schedule *sched)
{
	/* Resuming does nothing and cannot fail: the chips are woken when they are needed. */
	pm_runtime_get_sync(sched->dev);
	mutex_lock(&sched->chip->lock);
}

static int epd_io_end(struct epd_schedule *sched)
{
	int ret = epd_release(sched);

	pm_runtime_mark_last_busy(sched->dev);
	pm_runtime_put_autosuspend(sched->dev);

	return ret;
}

typedef void epd_job(struct epd_schedule *sched);

static void epd_update_job(struct epd_schedule *sched)
{
	epd_io_begin(sched);
	epd_update(sched);
	epd_io_end(sched);
}

/* Resting does not count as using the panel, so it does not delay the autosuspend. */
static void epd_rest_job(struct epd_schedule *sched)
{
	mutex_lock(&sched->chip->lock);
	epd_chip_rest(sched->chip);
	epd_release(sched);
	pm_request_autosuspend(sched->dev);
}

/* The chips were used outside the worker. Wake it, as it may now have to cut their supply. */
static void epd_replan(struct epd_schedule *sched)
{
	guard(mutex)(&sched->lock);

	epd_kick(sched);
}

/* What to do now; or NULL, with the timer set for when there will be something. */
static epd_job *epd_next_job(struct epd_schedule *sched)
{
	ktime_t now = ktime_get_boottime();
	struct epd_outlook outlook;
	ktime_t at, rest_at;

	guard(mutex)(&sched->lock);

	if (sched->stopped)
		return NULL;

	at = epd_make_plan(sched).at;
	/* After a failure, retry even if nothing is left to show, so that the error can clear. */
	if (sched->check || (sched->failures && epd_visible(sched) && !sched->picture.changed &&
			     !sched->situation.clean))
		at = now;
	if (sched->failures)
		at = max(at, sched->retry_at);
	if (at <= now)
		return epd_update_job;

	outlook.blanked = sched->blanked;
	outlook.pause_ms = epd_plan_pause_ms(&sched->situation);
	rest_at = epd_chip_rest_at(sched->chip, &outlook);
	if (rest_at <= now)
		return epd_rest_job;

	at = min(at, rest_at);
	if (at == KTIME_MAX)
		hrtimer_try_to_cancel(&sched->timer);
	else
		hrtimer_start(&sched->timer, at, HRTIMER_MODE_ABS);

	return NULL;
}

static void epd_work(struct work_struct *work)
{
	struct epd_schedule *sched = container_of(work, struct epd_schedule, work);
	epd_job *job;

	while ((job = epd_next_job(sched)))
		job(sched);
}

static enum hrtimer_restart epd_timer(struct hrtimer *timer)
{
	epd_schedule_wake(container_of(timer, struct epd_schedule, timer));

	return HRTIMER_NORESTART;
}

/* Runtime suspend: put the chips to sleep, unless the picture would go with them. */
int epd_schedule_doze(struct epd_schedule *sched)
{
	bool needed;

	mutex_lock(&sched->chip->lock);
	needed = epd_chip_needs_power(sched->chip);
	if (!needed)
		epd_chip_doze(sched->chip);
	/* A failure leaves the chips safe too, and the worker deals with it. */
	epd_release(sched);
	if (!needed)
		epd_replan(sched);

	return needed ? -EBUSY : 0;
}

/* Print what the chips say of themselves. */
int epd_schedule_report(struct epd_schedule *sched, struct seq_file *m)
{
	struct epd_chip *chip = sched->chip;
	const struct epd_controller *controller = chip->epd.panel.controller;
	bool stopped;
	int ret;

	seq_printf(m, "controller: %s\n", controller->name);
	if (!chip->epd.readable || !controller->ops->report) {
		seq_puts(m, "readings: none, since this bus or chip cannot be read (see spi-3wire)\n");
		return 0;
	}

	epd_io_begin(sched);
	scoped_guard(mutex, &sched->lock)
		stopped = sched->stopped;
	if (!stopped)
		chip->kind->report(chip, m);
	ret = epd_io_end(sched);
	epd_replan(sched);

	return stopped ? -EBUSY : ret;
}

void epd_schedule_start(struct epd_schedule *sched)
{
	guard(mutex)(&sched->lock);

	sched->stopped = false;
	sched->situation.hurry = false;
	epd_kick(sched);
}

/* Whether one more refresh is needed before the chips go to sleep. */
static bool epd_last_picture(struct epd_schedule *sched, bool final)
{
	struct epd_situation *s = &sched->situation;

	guard(mutex)(&sched->lock);

	if (final && sched->settings[EPD_SET_CLEAR_ON_SHUTDOWN]) {
		epd_picture_clear(&sched->picture);
		s->clean = true;
		s->refreshed = false;
	} else if (sched->failures) {
		return false;
	}

	/* There is no time to let drawing settle, but the rest between refreshes still counts. */
	s->hurry = true;

	return epd_make_plan(sched).at <= ktime_get_boottime();
}

/* Let a running refresh finish, show what is waiting, and put the chips to sleep. */
void epd_schedule_stop(struct epd_schedule *sched, bool final)
{
	scoped_guard(mutex, &sched->lock)
		sched->stopped = true;
	hrtimer_cancel(&sched->timer);
	cancel_work_sync(&sched->work);

	if (epd_last_picture(sched, final))
		epd_update_job(sched);

	epd_io_begin(sched);
	epd_chip_sleep(sched->chip);
	if (!sched->chip->epd.error)
		epd_chip_switch_off(sched->chip);
	epd_io_end(sched);

	guard(mutex)(&sched->lock);
	if (!epd_chip_shows(sched->chip))
		epd_picture_forget(&sched->picture);
	epd_publish(sched);
}

static void epd_schedule_fini(void *data)
{
	struct epd_schedule *sched = data;

	destroy_workqueue(sched->wq);
	epd_waveform_put(sched->loaded);
}

int epd_schedule_init(struct epd_schedule *sched, struct epd_chip *chip,
		      void (*frame_taken)(void *context), void *context)
{
	sched->dev = chip->epd.dev;
	sched->chip = chip;
	sched->frame_taken = frame_taken;
	sched->context = context;
	sched->stopped = true;
	sched->blanked = true;
	/* The reset also ends any high voltage that a script or a crash has left on. */
	sched->check = epd_visible(sched);

	mutex_init(&sched->lock);
	init_waitqueue_head(&sched->changes);
	INIT_WORK(&sched->work, epd_work);
	epd_hrtimer_setup(&sched->timer, epd_timer, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);

	sched->wq = alloc_ordered_workqueue("epd-%s", WQ_HIGHPRI, dev_name(sched->dev));
	if (!sched->wq)
		return -ENOMEM;

	return devm_add_action_or_reset(sched->dev, epd_schedule_fini, sched);
}
