# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The driver goes or sleeps in mid-refresh, and clients die or ask for odd things.
#
# vm: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200
# vm unbind suspend: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200
# vm unbind suspend: s1d19600-320x320
# vm unbind suspend: + s1d19600-320x320 --sim gpio_sleeps=1 --kernel debug

# shellcheck source=kunit/system/harness/faults.sh
. "$TESTS/harness/faults.sh"

# in_mid_refresh COMMAND...: run it while a refresh runs, and the card and fbdev are open and
# mapped. Both clients go on drawing afterwards; $commit is the status of the card's.
in_mid_refresh() {
	start
	mkfifo ready resume
	epdtest draw -m -p 30000 mono:1@0,0,8,8 mono:3@0,0,8,8 &
	mapper=$!
	epdtest wait idle
	epdtest kms draw=mono:2 commit 'run=echo >ready; read -r _ <resume' \
		draw=mono:4@8,8,16,16 commit 2>message &
	read -r _ <ready
	epdtest wait refreshing
	is_lcd || await refreshing 1

	"$@"

	commit=0
	echo >resume
	wait $! || commit=$?
	wait $mapper
}

# An LCD loses its picture with its driver.
is_gone() {
	is "$commit" 1
	grep 'No such device' message
	bind
	put color_mode mono
	is_lcd || exact mono:2
	show mono:5
}

test_unbind() {
	in_mid_refresh unbind
	is_safe
	is_gone
}

# The core stays for as long as its files are open.
remove_modules() {
	rmmod "$(basename "$(readlink "$EPD/driver/module")")"
	for shared in epd_solomon epd_ultrachip; do
		[ ! -e /sys/module/$shared ] || rmmod $shared
	done
	not rmmod epd_core
}

test_rmmod() {
	in_mid_refresh remove_modules
	is_safe
	rmmod epd_core
	load_driver
	is_gone
}

suspend() {
	let_suspends_return
	mark suspend
	echo freeze >/sys/power/state
	# The IL0376F has no deep sleep.
	[ "$(get controller)" = il0376f ] || trace -f suspend commands | grep -Ex '10|07|14'
	is_lcd || is "$(sim high_voltage)" 0
	is_lcd || [ ! -e "$EPD/of_node/vdd-supply" ] || is "$(sim supply)" 0
	exact mono:2
}

test_suspend() {
	in_mid_refresh suspend
	is "$commit" 0
	show mono:5
}

test_unbind_during_a_fault() {
	! is_lcd || skip 'no BUSY'
	start
	be_refreshing mono:2
	fault busy-stuck
	unbind
	is_safe
	logged 'BUSY stuck during the refresh'
}

# It dies while its commit waits for the worker, or for the flip's event.
test_a_client_is_killed() {
	start
	for delay in 0 21000 70000; do
		rm -f ready
		mkfifo ready
		epdtest kms draw=mono:2 commit 'run=echo >ready' flips=1000 &
		read -r _ <ready
		usleep $delay
		kill -KILL $!
		not wait $!
	done
	epdtest kms draw=mono:3 commit exact
	show mono:4
}

# Overlapping, across the edges of the mode, outside it, and beyond the framebuffer
test_odd_damage_clips() {
	start
	epdtest kms margin=32,32 buffer source=16,16 draw=mono:1 commit \
		draw=mono:2@24,24,30,30 clip=24,24,30,20 clip=24,34,30,20 clip=30,30,9,9 commit exact \
		draw=mono:3@0,0,25,25 draw=mono:4@-25,-25,25,25 clip=0,0,25,25 clip=0,0,8,8 \
		clip=80,80,9000,9000 dirty exact
}

# Empty, inside out, and before the start of the framebuffer
test_bad_damage_clips_are_refused() {
	start
	for clip in 9,9,0,0 50,50,-20,-20 -50,-50,59,59; do
		not epdtest kms draw=mono:1 commit draw=mono:2 clip=$clip commit 2>message
		grep 'Invalid argument' message
	done
	exact mono:1
	is "$(refreshes)" 1
}

test_odd_pitches_offsets_and_sources() {
	start
	for format in XR24 R1; do
		epdtest kms format=$format padding=3 offset=4099 margin=21,13 buffer \
			draw=mono:2 source=21,13 commit exact source=5,3 commit \
			draw=mono:3@0,0,30,30 clip=0,0,30,30 commit exact
	done
}
