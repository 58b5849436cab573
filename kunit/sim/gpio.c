// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO controller: the wires between the host and the panels. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/workqueue.h>

#include "panel.h"

#define WIRES		(SIM_PANELS * SIM_PANEL_WIRES)
#define EXPANDER_US	50

/* void, or int since Linux 6.17 */
#define SET_RESULT	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

/* Guarded by sim_lock */
static struct sim_wire {
	bool output, host_level;
	bool panel_level;
	bool unmasked;
	unsigned int trigger;
} wires[WIRES];

static DECLARE_BITMAP(pending, WIRES);
static struct gpio_chip controller;

static struct sim_panel *wire_panel(unsigned int offset)
{
	return &sim_panels[offset / SIM_PANEL_WIRES];
}

static void dispatch(void)
{
	unsigned int offset;

	for_each_set_bit(offset, pending, WIRES) {
		if (!test_and_clear_bit(offset, pending))
			continue;
		if (sim_options.gpio_sleeps)
			handle_nested_irq(irq_find_mapping(controller.irq.domain, offset));
		else
			generic_handle_domain_irq(controller.irq.domain, offset);
	}
}

static void dispatch_thread(struct work_struct *work)
{
	dispatch();
}

static DECLARE_WORK(thread_work, dispatch_thread);

/* Handlers read wires, so they cannot run under the lock. */
static void dispatch_hard(struct irq_work *work)
{
	if (sim_options.gpio_sleeps)
		queue_work(system_highpri_wq, &thread_work);
	else
		dispatch();
}

static struct irq_work hard_work = IRQ_WORK_INIT_HARD(dispatch_hard);

static void wire_interrupt(unsigned int offset, bool edge)
{
	struct sim_wire *wire = &wires[offset];
	unsigned int event = wire->panel_level ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;

	if (edge)
		event |= wire->panel_level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;
	if (!wire->unmasked || !(wire->trigger & event))
		return;

	wire_panel(offset)->counters.interrupts++;
	set_bit(offset, pending);
	irq_work_queue(&hard_work);
}

bool sim_wire_level(const struct sim_panel *panel, u8 wire, bool undriven)
{
	const struct sim_wire *w = &wires[panel->first_wire + wire];

	return wire && w->output ? w->host_level : undriven;
}

void sim_wire_drive(struct sim_panel *panel, u8 wire, bool level, bool interrupt)
{
	unsigned int offset = panel->first_wire + wire;

	if (!wire || wires[offset].panel_level == level)
		return;

	wires[offset].panel_level = level;
	if (interrupt)
		wire_interrupt(offset, true);
}

bool sim_wire_watched(const struct sim_panel *panel, u8 wire)
{
	return wire && wires[panel->first_wire + wire].unmasked;
}

/* Lets a model bring an output up to date. Returns whether the wire is a BUSY. */
static bool wire_poll(struct sim_panel *panel, unsigned int offset)
{
	unsigned int wire = offset - panel->first_wire;
	struct sim_part *part;
	bool busy = false;

	for (part = panel->parts; wire && part < sim_parts_end(panel); part++) {
		const struct sim_tile *tile = part->chip.tile;

		busy |= wire == tile->busy;
		if (panel->board->model->poll && memchr(tile->pins, wire, SIM_MAX_PINS))
			panel->board->model->poll(&part->chip);
	}

	return busy;
}

static void expander_delay(void)
{
	if (sim_options.gpio_sleeps)
		usleep_range(EXPANDER_US, EXPANDER_US + 1);
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_panel *panel = wire_panel(offset);

	expander_delay();
	guard(sim_panel)(panel);
	if (wires[offset].output)
		return wires[offset].host_level;

	panel->counters.busy_reads += wire_poll(panel, offset);
	return wires[offset].panel_level;
}

static void wire_set(unsigned int offset, bool output, bool level)
{
	struct sim_panel *panel = wire_panel(offset);
	unsigned int wire = offset - panel->first_wire;
	struct sim_part *part;

	guard(sim_panel)(panel);
	if (wires[offset].output == output && wires[offset].host_level == level)
		return;

	wires[offset].output = output;
	wires[offset].host_level = level;
	for (part = panel->parts; wire && part < sim_parts_end(panel); part++) {
		if (wire == part->chip.tile->dc && part->selected && panel->in_transfer)
			sim_violation(&part->chip, "D/C changed in mid-transfer");
		if (wire == part->chip.tile->busy && output)
			sim_violation(&part->chip, "the host drives BUSY");
	}
	sim_panel_wires_changed(panel);
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	expander_delay();
	wire_set(offset, true, value);
	sim_neighbour_kick();
	return 0;
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int offset)
{
	expander_delay();
	wire_set(offset, false, false);
	return 0;
}

static SET_RESULT sim_gpio_set(struct gpio_chip *gc, unsigned int offset, int value)
{
	return (SET_RESULT)sim_gpio_output(gc, offset, value);
}

static int sim_gpio_direction(struct gpio_chip *gc, unsigned int offset)
{
	return READ_ONCE(wires[offset].output) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static void irq_set_unmasked(unsigned int offset, bool unmasked)
{
	struct sim_panel *panel = wire_panel(offset);

	guard(sim_panel)(panel);
	/* Bring the wire up to date while that cannot look like an edge. */
	wires[offset].unmasked = false;
	wire_poll(panel, offset);
	wires[offset].unmasked = unmasked;
	wire_poll(panel, offset);
	if (!panel->faults.lost_irq)
		wire_interrupt(offset, false);
}

static void sim_irq_mask(struct irq_data *data)
{
	irq_set_unmasked(irqd_to_hwirq(data), false);
	gpiochip_disable_irq(&controller, irqd_to_hwirq(data));
}

static void sim_irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(&controller, irqd_to_hwirq(data));
	irq_set_unmasked(irqd_to_hwirq(data), true);
}

static void sim_irq_ack(struct irq_data *data)
{
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	bool level = type & IRQ_TYPE_LEVEL_MASK;

	irq_set_handler_locked(data, level ? handle_level_irq : handle_edge_irq);
	WRITE_ONCE(wires[irqd_to_hwirq(data)].trigger, type);
	return 0;
}

/* An edge that came while the interrupt was disabled */
static int sim_irq_retrigger(struct irq_data *data)
{
	set_bit(irqd_to_hwirq(data), pending);
	irq_work_queue(&hard_work);
	return 1;
}

static const struct irq_chip sim_irq_chip = {
	.name = "epd-sim",
	.irq_ack = sim_irq_ack,
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.irq_retrigger = sim_irq_retrigger,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int sim_gpio_probe(struct platform_device *pdev)
{
	controller.label = "epd-sim";
	controller.parent = &pdev->dev;
	controller.base = -1;
	controller.ngpio = WIRES;
	controller.can_sleep = sim_options.gpio_sleeps;
	controller.get = sim_gpio_get;
	controller.set = sim_gpio_set;
	controller.direction_input = sim_gpio_input;
	controller.direction_output = sim_gpio_output;
	controller.get_direction = sim_gpio_direction;

	if (!sim_options.no_irq) {
		gpio_irq_chip_set_chip(&controller.irq, &sim_irq_chip);
		controller.irq.handler = handle_bad_irq;
		controller.irq.default_type = IRQ_TYPE_NONE;
		controller.irq.threaded = sim_options.gpio_sleeps;
	}

	return devm_gpiochip_add_data(&pdev->dev, &controller, NULL);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "linux-epd,sim-gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.probe = sim_gpio_probe,
	.driver = {
		.name = "sim-gpio",
		.of_match_table = sim_gpio_ids,
		.suppress_bind_attrs = true,
	},
};
