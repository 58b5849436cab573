# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Every case of ../faults-life.sh on every family, under kmemleak.
#
# vm: winstar-waa0290a2 gdep015oc1 s1d19600-320x320 --kernel debug --append kmemleak=on
# vm: waveshare-7in5-v2 jd79686a-648x480 --kernel debug --append kmemleak=on --dts trees/corner.dtso
# vm: waveshare-1in54g
# vm: waveshare-1in02 waveshare-1in54b waveshare-2in13d waveshare-2in7 waveshare-3in52
# vm: waveshare-4in2 waveshare-4in2b-v2-uc waveshare-5in84 waveshare-7in5 --dts trees/corner.dtso
# vm: waveshare-2in13 waveshare-2in13-v2 waveshare-3in7 waveshare-5in79 inky-what

# shellcheck source=kunit/system/faults/faults-life.sh
. "$TESTS/faults/faults-life.sh"
