// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's module. */

#include <linux/module.h>

MODULE_DESCRIPTION("Simulated SPI e-paper panels");
MODULE_LICENSE("GPL");
