# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# High voltage, deep sleep, suspend, and what becomes of the picture at the end.
#
# vm: @families gdep015oc1 jd79686a-648x480
# vm suspend_and_resume: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200
# vm suspend_and_resume: @families
# vm front_light: winstar-waa0290a2 --dts trees/light.dtso --string thermal-zone=sim-thermal
# vm high_voltage_gets_a_break_from_endless_drawing: winstar-waa0290a2
# vm the_reset_pulse_is_short_under_load: winstar-waa0290a2

test_high_voltage_lasts_for_a_burst() {
	no_limits
	put color_mode mono
	show mono:1
	is "$(sim high_voltage)" 0
	for seed in 2 3 4; do
		draw "mono:$seed@8,8,16,16"
		epdtest wait idle
		sleep 0.7
		is "$(sim high_voltage)" 1
	done
	sleep 0.4
	is "$(sim high_voltage) $(sim supply)" '0 1'
	exact
}

# The simulator's rules bound the time for which it is on.
test_high_voltage_gets_a_break_from_endless_drawing() {
	no_limits
	put color_mode mono
	show mono:1
	# shellcheck disable=SC2046
	draw -p 700 $(seq 60 | sed 's/.*/mono:&@0,0,16,16/')
	exact
}

test_deep_sleep_follows() {
	show mono:1
	mark idle
	sleep 30
	is "$(cat "$EPD/power/runtime_status")" suspended
	is "$(sim supply)" 0
	trace -f idle commands | tail -n 1 | grep -Ex '10|07'
	show mono:2@8,8,16,16
}

test_the_reset_pulse_is_short_under_load() {
	echo 3 >/sys/module/epd_sim/parameters/reset_cuts_ms
	trap 'echo 0 >/sys/module/epd_sim/parameters/reset_cuts_ms' EXIT
	sleep 30
	mark loaded
	draw mono:1
	# Busy until the chip is awake: the loop is all builtins.
	until sim high_voltage >voltage && read -r on <voltage && [ "$on" = 1 ]; do :; done
	exact
	between "$(trace -f loaded events | awk '$2 == "reset" { long = $1 - last; last = $1 }
		END { print long }')" 2000 2300
}

test_suspend_and_resume() {
	no_limits
	put color_mode mono
	draw mono:1
	epdtest wait refreshing
	echo +60 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
	is "$(sim supply) $(get full_count)" '0 1'
	exact mono:1
	show mono:2@8,8,16,16
	is "$(get partial_count)" 1
}

test_blanking_keeps_the_picture() {
	draw mono:1
	epdtest wait refreshing
	echo 4 >"$EPD/graphics/${FB##*/}/blank"
	exact mono:1
	draw mono:2@8,8,16,16
	exact mono:1
	echo 0 >"$EPD/graphics/${FB##*/}/blank"
	exact mono:1 mono:2@8,8,16,16
}

test_closing_keeps_the_picture() {
	show mono:1
	epdtest kms draw=mono:2 commit
	sleep 60
	exact mono:2
	show mono:3@8,8,16,16
}

test_a_frame_written_behind_a_client_shows_when_it_closes() {
	epdtest kms draw=mono:1 commit 'run=epdtest draw mono:2' exact
	exact mono:2
}

test_unbinding_finishes_the_refresh_and_the_next() {
	draw mono:1
	epdtest wait refreshing
	draw mono:2
	unbind
	is "$(sim high_voltage) $(sim supply)" '0 0'
	bind
	exact mono:2
}

test_unbinding_can_clear() {
	show mono:1
	sleep 30
	put on_shutdown clear
	unbind
	bind
	exact ffffff
}

test_front_light() {
	light=$(echo /sys/class/backlight/*)
	is "$(cat "$light/actual_brightness") $(cat "$light/bl_power")" '1 0'
	echo 4 >"$EPD/graphics/${FB##*/}/blank"
	is "$(cat "$light/bl_power")" 4
	echo 0 >"$EPD/graphics/${FB##*/}/blank"
	is "$(cat "$light/bl_power")" 0
}
