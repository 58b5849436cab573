# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The path from a program to the glass: fbdev, KMS, the worker and the bus.
#
# vm: @families
# vm: + winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200
# vm mode_has_millimetres: winstar-waa0290a2

test_probe_keeps_the_glass() {
	show mono:1
	unbind
	cp "$SIM/glass" before.ppm
	count=$(sim refreshes)
	bind
	sleep 60
	is "$(sim refreshes)" "$count"
	epdtest same "$SIM/glass" before.ppm
}

test_cat_shows_straight_after_probe() {
	epdtest frame mono:2 >noise
	cat noise >"$FB"
	exact mono:2
	is "$(get full_count)" 1
}

test_mmap_shows_straight_after_probe() {
	draw -m mono:3
	exact mono:3
}

# The framebuffer starts black, so this frame changes nothing in it.
test_a_black_first_frame_shows() {
	draw 000000
	exact 000000
}

test_any_colour_gets_the_nearest_ink() {
	draw any:4
	exact any:4
}

test_an_unchanged_frame_is_not_sent() {
	show mono:5
	sleep 60
	mark again
	draw mono:5
	draw -m mono:5
	exact mono:5
	is "$(trace -f again events)" ''
}

test_frames_merge_and_the_newest_shows() {
	draw mono:6
	epdtest wait refreshing
	draw -p 20 mono:7 mono:8 mono:9 mono:10 mono:11
	exact mono:11
	is "$(refreshes)" 2
}

# The first refresh outlasts the atomic helpers' patience; a commit must not wait for it.
test_a_commit_returns_while_the_refresh_runs() {
	fault refresh-time 12000
	# shellcheck disable=SC2016
	epdtest kms draw=mono:12 commit 'run=epdtest wait refreshing && sleep 2' \
		draw=mono:13 commit 'run=grep -x "refreshing 1" $SIM/status' \
		'run=grep -x "full 1" $SIM/status' exact
}

test_mode_has_millimetres() {
	is "$(epdtest kms info | cut -d' ' -f1-4)" 'width=128 height=296 width_mm=29 height_mm=67'
}

test_a_late_busy_is_not_taken_for_done() {
	fault busy-delay 10
	show mono:15
	show mono:16@8,8,16,16
	is "$(get error_count)" 0
}

test_busy_is_not_polled() {
	draw mono:17
	epdtest wait refreshing
	until [ "$(sim refreshing)" = 1 ]; do sleep 0.05; done
	sleep 0.1
	reads=$(sim busy_reads) interrupts=$(sim interrupts)
	sleep 0.5
	is "$(sim busy_reads)" "$reads"
	exact
	test "$(sim interrupts)" -gt "$interrupts"
}

test_a_wait_for_busy_is_bounded() {
	allow_log 'BUSY'
	fault busy-stuck-refresh
	draw mono:18
	epdtest wait error
	get last_error | grep BUSY
	fault none
	epdtest wait recovery
	exact mono:18
}

test_epdctl_lists_shows_and_waits() {
	epdctl list | grep "$PANEL .*$FB"
	show mono:19
	cp "$SIM/glass" picture.ppm
	draw -m mono:20
	epdctl wait
	epdtest check mono:20
	epdctl show picture.ppm
	epdtest same "$SIM/glass" picture.ppm
}
