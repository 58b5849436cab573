/* SPDX-License-Identifier: GPL-2.0-only */
/* Written by "make panels" from the entries in the -panels.c files. Do not edit. */
#include "../core/id.h"

EPD_ID(s1d_panel, "epson", "s1d19600")
