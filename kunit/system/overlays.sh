# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The descriptions in Documentation/device-tree.rst, and parameters of the overlays.
#
# vm generic: ssd1680-152x152 --overlay generic --param width=152 --param height=152 --param ram-x-offset=8
# vm small: ssd1680-152x152 --overlay none --dts ../../Documentation/examples/epd-small.dts
# vm large: waveshare-12in48 --overlay none --dts ../../Documentation/examples/epd-large.dts
# vm other_chip: waveshare-7in5b-v2 --overlay generic --param uc8179 --param width=800 --param height=480 --param colors=black-white-red
# vm bare_wiring: winstar-waa0290a2 --param no-pwr --param nine-bit --param light --sim always_powered=1 --sim nine_bit=1

test_generic() {
	show mono:1
	not offers refresh_mode partial
}

test_small() {
	is "$(get panel)" small
	show mono:1
	put refresh_mode partial
	show mono:2
	is "$(get partial_count)" 1
}

test_large() {
	is "$(get panel)" large
	show mono:1
}

test_other_chip() {
	is "$(get color_mode)" red
	show red:1
}

test_bare_wiring() {
	not test -e "$EPD/of_node/vdd-supply"
	show mono:1
	is "$(cat /sys/class/backlight/backlight-epd/actual_brightness)" 1
}
