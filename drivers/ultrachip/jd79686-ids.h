/* SPDX-License-Identifier: GPL-2.0-only */
/* Written by "make panels" from the entries in the -panels.c files. Do not edit. */
#include "../core/id.h"

EPD_ID(ws_10in85, "waveshare", "epd-10in85")
EPD_ID(jd79686a, "jadard", "jd79686a")
EPD_ID(jd79686ab, "jadard", "jd79686ab")
