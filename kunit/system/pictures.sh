# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Every panel shows seeded noise exactly, across every seam.
#
# vm: @all

test_each_colour_mode() {
	seed=0
	for colours in $(choices color_mode); do
		put color_mode "$colours"
		show "$colours:$((seed += 1))"
	done
}
