/* SPDX-License-Identifier: GPL-2.0-only */
/* Written by "make panels" from the entries in the -panels.c files. Do not edit. */
#include "../core/id.h"

EPD_ID(it8951_6in, "waveshare", "it8951-6in")
EPD_ID(it8951_6in_hd, "waveshare", "it8951-6in-hd")
EPD_ID(it8951_7in8, "waveshare", "it8951-7in8")
EPD_ID(it8951_9in7, "waveshare", "it8951-9in7")
EPD_ID(it8951_10in3, "waveshare", "it8951-10in3")
EPD_ID(it8951_10in3_d, "waveshare", "it8951-10in3-d")
EPD_ID(it8951_13in3, "waveshare", "it8951-13in3")
EPD_ID(it8951_any, "ite", "it8951")
