# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What the Solomon chips need beyond a right picture in each mode.
#
# vm planes_keep_their_places: waveshare-2in9b-v4
# vm windows_at_the_seam: waveshare-5in79
# vm cold_ink_gets_a_full_refresh: waveshare-2in9-v2 gdep015oc1 --string thermal-zone=sim-thermal
# vm a_full_refresh_after_sleep_has_the_old_picture: gdep015oc1

# The simulated RAMs change places with each partial refresh.
test_planes_keep_their_places() {
	no_limits
	for count in 1 2 3; do
		put color_mode mono
		put refresh_mode partial
		show "mono:$count"
		for seed in $(seq "$count"); do
			show "mono:1$seed@8,8,16,16"
		done
		put color_mode red
		show "red:$count"
	done
	between "$(get partial_count)" 6 9
}

# Columns 392 to 399 are in the RAM of both chips.
test_windows_at_the_seam() {
	no_limits
	show mono:1
	for x in 384 392 400 784; do
		show "mono:$x@$x,9,8,5"
	done
	is "$(get partial_count)" 4
}

# GxEPD2 runs the SSD1680 from its OTP, but no vendor does that with the IL3829.
test_cold_ink_gets_a_full_refresh() {
	no_limits
	echo 9000 >"$SIM/temperature"
	mark cold
	show mono:1
	for mode in $(choices refresh_mode); do
		put refresh_mode "$mode"
		show "mono:$(($(refreshes) + 1))@8,8,16,16"
	done
	is "$(get fast_count) $(get partial_count)" '0 0'
	if [ "$(get controller)" = ssd1680 ]; then
		is "$(trace -f cold count 32) $(trace -f cold data 1a | sort -u)" '0 0900'
	fi

	echo 10000 >"$SIM/temperature"
	show mono:20@8,8,16,16
	is "$(get partial_count)" 1
}

test_a_full_refresh_after_sleep_has_the_old_picture() {
	put refresh_mode full
	show mono:1
	old=$(trace data 24 | tail -n 1)
	sleep 60
	mark asleep
	show mono:2
	is "$(trace -f asleep data 24 | head -n 1)" "$old"
}
