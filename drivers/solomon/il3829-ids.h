/* SPDX-License-Identifier: GPL-2.0-only */
/* Written by "make panels" from the entries in the -panels.c files. Do not edit. */
#include "../core/id.h"

EPD_ID(gdep015oc1, "gooddisplay", "gdep015oc1")
EPD_ID(ws_2in13, "waveshare", "epd-2in13")
EPD_ID(ws_2in9_v1, "waveshare", "epd-2in9-v1")
EPD_ID(il3820, "gooddisplay", "il3820")
EPD_ID(il3829, "gooddisplay", "il3829")
EPD_ID(il3895, "gooddisplay", "il3895")
