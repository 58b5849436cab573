/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LUT_MAIN_H
#define LUT_MAIN_H

/* Runs "epdctl lut"; argv[0] is "lut". Returns the exit status. */
int lut_main(int argc, char **argv);

#endif
