/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPD_ID_H
#define EPD_ID_H

#include "epd.h"

/* A row of a family's NAME-ids.h declares its panel, until id-tables.h makes more of it. */
#define EPD_ID(_panel, _vendor, _name)	extern const struct epd_panel _panel;

#endif
