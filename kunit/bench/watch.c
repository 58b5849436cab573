// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the loaded drivers ask of the kernel, as its tracepoints tell. For one CPU.
 *
 * While the module is loaded, epd-bench-watch in debugfs has a line of
 * MICROSECONDS KIND AMOUNT FUNCTION for each of these:
 *
 *   timer	one of the drivers' timers expired
 *   work	one of their work items started
 *   wake	the task that runs it was woken
 *   delay	a sleep of theirs ended by its timer, after AMOUNT microseconds
 *   page	they caused AMOUNT bytes of pages to be allocated
 *   held	they caused AMOUNT bytes to be allocated from the slab
 *   freed	the same, and those have been freed since
 */

#include <linux/debugfs.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/stacktrace.h>
#include <linux/tracepoint.h>

#define WATCH_EVENTS	8192
#define WATCH_DEPTH	48

struct watch_event {
	s64 us;
	const char *kind;
	unsigned long amount;
	unsigned long function;
	const void *object;
};

static struct watch_event watch_events[WATCH_EVENTS];
static unsigned int watch_count;
static struct module *watch_drivers[16], *watch_simulator;
static struct task_struct *watch_worker;
/* The timer that a driver sleeps on. */
static struct watch_event watch_sleep;
static struct dentry *watch_file;

static bool watch_is_driver(unsigned long address)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(watch_drivers) && watch_drivers[i]; i++)
		if (within_module(address, watch_drivers[i]))
			return true;

	return false;
}

/* The innermost driver function on the stack, unless it has called the simulator. */
static unsigned long watch_caller(void)
{
	unsigned long stack[WATCH_DEPTH];
	unsigned int i, depth;

	depth = in_task() ? stack_trace_save(stack, WATCH_DEPTH, 0) : 0;
	for (i = 0; i < depth && !within_module(stack[i], watch_simulator); i++)
		if (watch_is_driver(stack[i]))
			return stack[i];

	return 0;
}

static void watch_log(const char *kind, unsigned long amount, unsigned long function,
		      const void *object)
{
	guard(irqsave)();

	if (function && watch_count < WATCH_EVENTS)
		watch_events[watch_count++] = (struct watch_event){
			ktime_to_us(ktime_get()), kind, amount, function, object
		};
}

static void watch_timer_start(const void *timer, unsigned long function)
{
	unsigned long caller = watch_is_driver(function) ? 0 : watch_caller();

	if (caller || timer == watch_sleep.object)
		watch_sleep = (struct watch_event){
			.us = ktime_to_us(ktime_get()), .function = caller, .object = timer
		};
}

static void watch_timer_expire(const void *timer, unsigned long function)
{
	if (watch_is_driver(function))
		watch_log("timer", 1, function, NULL);
	else if (timer == watch_sleep.object)
		watch_log("delay", ktime_to_us(ktime_get()) - watch_sleep.us, watch_sleep.function,
			  NULL);
}

static void on_hrtimer_start(void *data, struct hrtimer *timer, enum hrtimer_mode mode)
{
	watch_timer_start(timer, (unsigned long)timer->function);
}

static void on_hrtimer_expire_entry(void *data, struct hrtimer *timer, ktime_t *now)
{
	watch_timer_expire(timer, (unsigned long)timer->function);
}

static void on_timer_start(void *data, struct timer_list *timer, unsigned long expiry)
{
	watch_timer_start(timer, (unsigned long)timer->function);
}

static void on_timer_expire_entry(void *data, struct timer_list *timer, unsigned long base)
{
	watch_timer_expire(timer, (unsigned long)timer->function);
}

static void on_workqueue_execute_start(void *data, struct work_struct *work)
{
	if (!watch_is_driver((unsigned long)work->func))
		return;

	watch_log("work", 1, (unsigned long)work->func, NULL);
	watch_worker = watch_worker ?: current;
}

static void on_workqueue_execute_end(void *data, struct work_struct *work, work_func_t function)
{
	if (current == watch_worker)
		watch_worker = NULL;
}

static void on_sched_wakeup(void *data, struct task_struct *task)
{
	if (task == watch_worker)
		watch_log("wake", 1, _THIS_IP_, NULL);
}

static void on_mm_page_alloc(void *data, struct page *page, unsigned int order, gfp_t flags,
			     int migrate_type)
{
	watch_log("page", PAGE_SIZE << order, watch_caller(), NULL);
}

static void on_kfree(void *data, unsigned long site, const void *object)
{
	unsigned int i;

	for (i = 0; object && i < watch_count; i++)
		if (watch_events[i].object == object)
			watch_events[i].kind = "freed";
}

/* A large allocation is reported twice, and some ways of freeing not at all. */
static void watch_hold(const void *object, size_t size)
{
	on_kfree(NULL, 0, object);
	watch_log("held", size, watch_caller(), object);
}

static void on_kmalloc(void *data, unsigned long site, const void *object, size_t asked,
		       size_t size, gfp_t flags, int node)
{
	watch_hold(object, size);
}

static void on_kmem_cache_alloc(void *data, unsigned long site, const void *object,
				struct kmem_cache *cache, gfp_t flags, int node)
{
	watch_hold(object, kmem_cache_size(cache));
}

static void on_kmem_cache_free(void *data, unsigned long site, const void *object,
			       const struct kmem_cache *cache)
{
	on_kfree(data, site, object);
}

#define WATCH(name)	{ #name, on_##name }

static struct watch_probe {
	const char *name;
	void *function;
	struct tracepoint *point;
} watch_probes[] = {
	WATCH(hrtimer_start), WATCH(hrtimer_expire_entry),
	WATCH(timer_start), WATCH(timer_expire_entry),
	WATCH(workqueue_execute_start), WATCH(workqueue_execute_end),
	WATCH(sched_wakeup), WATCH(mm_page_alloc),
	WATCH(kmalloc), WATCH(kmem_cache_alloc), WATCH(kfree), WATCH(kmem_cache_free),
};

static int watch_show(struct seq_file *m, void *unused)
{
	const struct watch_event *e;

	for (e = watch_events; e < watch_events + watch_count; e++)
		seq_printf(m, "%lld %s %lu %ps\n", e->us, e->kind, e->amount, (void *)e->function);

	return watch_count < WATCH_EVENTS ? 0 : -EOVERFLOW;
}
DEFINE_SHOW_ATTRIBUTE(watch);

static void watch_find_modules(void)
{
	struct kset *modules = THIS_MODULE->mkobj.kobj.kset;
	unsigned int count = 0;
	struct kobject *kobj;

	spin_lock(&modules->list_lock);
	list_for_each_entry(kobj, &modules->list, entry) {
		struct module *module = container_of(kobj, struct module_kobject, kobj)->mod;

		if (!module || !strstarts(module->name, "epd_") ||
		    strstarts(module->name, "epd_bench"))
			continue;

		/* They stay for good, as the simulator does. */
		__module_get(module);
		if (!strcmp(module->name, "epd_sim"))
			watch_simulator = module;
		else if (count < ARRAY_SIZE(watch_drivers))
			watch_drivers[count++] = module;
	}
	spin_unlock(&modules->list_lock);
}

static void watch_attach(struct tracepoint *point, void *missing)
{
	struct watch_probe *p;

	for (p = watch_probes; p < watch_probes + ARRAY_SIZE(watch_probes); p++) {
		if (strcmp(p->name, point->name) ||
		    tracepoint_probe_register(point, p->function, NULL))
			continue;

		p->point = point;
		--*(unsigned int *)missing;
	}
}

static void watch_exit(void)
{
	struct watch_probe *p;

	debugfs_remove(watch_file);
	for (p = watch_probes; p < watch_probes + ARRAY_SIZE(watch_probes); p++)
		if (IS_ENABLED(CONFIG_TRACEPOINTS) && p->point)
			tracepoint_probe_unregister(p->point, p->function, NULL);
	tracepoint_synchronize_unregister();
}
module_exit(watch_exit);

static int __init watch_init(void)
{
	unsigned int missing = ARRAY_SIZE(watch_probes);

	watch_find_modules();
	if (!watch_simulator || !watch_drivers[0])
		return -ENODEV;

	if (IS_ENABLED(CONFIG_TRACEPOINTS))
		for_each_kernel_tracepoint(watch_attach, &missing);
	if (missing) {
		watch_exit();
		return -EOPNOTSUPP;
	}

	watch_file = debugfs_create_file("epd-bench-watch", 0400, NULL, NULL, &watch_fops);

	return 0;
}
module_init(watch_init);

MODULE_DESCRIPTION("Log of the e-paper drivers' wake-ups, delays and allocations");
MODULE_LICENSE("GPL");
