// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's module and its options; see Documentation/simulator.rst. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"

struct sim_env sim_env = { .temperature = 23000, .supply_mv = 3300 };
struct sim_env sim_first_env;
struct sim_options sim_options;

static char *board_names[SIM_PANELS];
static char *first_fault;
static unsigned int trace_mb = 32;

static const char *const bank_names[] = {
	[SIM_BANKS_BOARD] = "board",
	[SIM_BANKS_KEEP] = "keep",
	[SIM_BANKS_COPY] = "copy",
	[SIM_BANKS_SWAP] = "swap",
};

static int banks_set(const char *value, const struct kernel_param *param)
{
	int index = sysfs_match_string(bank_names, value);

	if (index < 0)
		return index;
	sim_env.banks = index;
	return 0;
}

static int banks_get(char *buf, const struct kernel_param *param)
{
	return sysfs_emit(buf, "%s\n", bank_names[sim_env.banks]);
}

static const struct kernel_param_ops banks_ops = { .set = banks_set, .get = banks_get };

module_param_named(panel, board_names[0], charp, 0444);
MODULE_PARM_DESC(panel, "the board on spi0");
module_param_named(panel2, board_names[1], charp, 0444);
MODULE_PARM_DESC(panel2, "the board on spi1");
module_param_named(replay, sim_env.replay, bool, 0444);
MODULE_PARM_DESC(replay, "take recordings instead of the wires");
module_param_named(fault, first_fault, charp, 0444);
MODULE_PARM_DESC(fault, "a fault that is there from the start, with : for the space");
module_param(trace_mb, uint, 0444);
MODULE_PARM_DESC(trace_mb, "size of the trace, 1 to 512");

module_param_named(nine_bit, sim_options.nine_bit, bool, 0644);
MODULE_PARM_DESC(nine_bit, "the chips take 9-bit words and no D/C");
module_param_named(words9, sim_options.words9, bool, 0444);
MODULE_PARM_DESC(words9, "the SPI controller has 9-bit words");
module_param_named(no_3wire, sim_options.no_3wire, bool, 0444);
MODULE_PARM_DESC(no_3wire, "the SPI controller cannot turn its data line round");
module_param_named(no_irq, sim_options.no_irq, bool, 0444);
MODULE_PARM_DESC(no_irq, "GPIOs have no interrupts");
module_param_named(gpio_sleeps, sim_options.gpio_sleeps, bool, 0444);
MODULE_PARM_DESC(gpio_sleeps, "GPIOs sleep, as on an I2C expander");
module_param_named(neighbour, sim_options.neighbour, bool, 0444);
MODULE_PARM_DESC(neighbour, "another device competes for spi0");
module_param_named(always_powered, sim_options.always_powered, bool, 0444);
MODULE_PARM_DESC(always_powered, "the board has no PWR pin");
module_param_named(reset_cuts_ms, sim_options.reset_cuts_ms, uint, 0644);
MODULE_PARM_DESC(reset_cuts_ms, "a longer reset pulse cuts the supply");

module_param_cb(ram_banks, &banks_ops, NULL, 0644);
MODULE_PARM_DESC(ram_banks, "after a partial refresh: board, keep, copy or swap");
module_param_named(temperature, sim_env.temperature, int, 0644);
MODULE_PARM_DESC(temperature, "in thousandths of a degree Celsius");
module_param_named(supply_mv, sim_env.supply_mv, uint, 0644);
MODULE_PARM_DESC(supply_mv, "what low-supply detectors see");
module_param_named(glass_broken, sim_env.glass_broken, bool, 0644);
MODULE_PARM_DESC(glass_broken, "what glass-break detectors see");

static struct platform_driver *const sim_drivers[] = {
	&sim_gpio_driver,
	&sim_spi_driver,
	&sim_sensor_driver,
};

/* Hardware does not go away: the module cannot be unloaded, and frees nothing. */
static int __init sim_init(void)
{
	const struct sim_board *boards[SIM_PANELS] = {};
	unsigned int i, chip;
	int ret;

	for (i = 0; i < SIM_PANELS; i++) {
		if (i && !board_names[i])
			continue;
		boards[i] = sim_find_board(board_names[i] ?: "");
		if (!boards[i]) {
			pr_err("no board is named '%s'\n", board_names[i] ?: "");
			return -EINVAL;
		}
	}

	for (i = 0; i < SIM_PANELS; i++) {
		struct sim_panel *panel = &sim_panels[i];

		panel->first_wire = i * SIM_PANEL_WIRES;
		for (chip = 0; chip < SIM_MAX_CHIPS; chip++) {
			panel->parts[chip].panel = panel;
			sim_alarms_init(&panel->parts[chip]);
		}
		if (boards[i] && sim_logs_init(panel, clamp(trace_mb, 1U, 512U) * SZ_1M))
			return -ENOMEM;
	}

	sim_first_env = sim_env;
	if (first_fault) {
		strreplace(first_fault, ':', ' ');
		ret = sim_fault(&sim_panels[0], first_fault);
		if (ret)
			return ret;
	}

	/* Timers run from here on, so the module has to stay whatever fails. */
	for (i = 0, ret = 0; i < SIM_PANELS && boards[i] && !ret; i++)
		ret = sim_panel_attach(&sim_panels[i], boards[i]);
	if (!ret)
		ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		pr_err("cannot start: %pe\n", ERR_PTR(ret));
	else
		sim_debugfs_init();

	return 0;
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated SPI e-paper panels");
MODULE_LICENSE("GPL");
