# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# One pass through all that depends on the kernel's version. To try another
# kernel: make test T=^smoke KERNEL=TREE
#
# vm: winstar-waa0290a2 + waveshare-10in85 s1d19600-320x320 --kernel 6.1
# vm: winstar-waa0290a2 + s1d19600-320x320 --arch armhf

test_fbdev() {
	draw mono:1
	exact mono:1
	draw -m mono:2@16,24,40,9
	exact mono:1 mono:2@16,24,40,9
}

test_kms() {
	epdtest kms draw=mono:3 commit exact draw=mono:4@8,8,9,9 clip=8,8,9,9 commit exact \
		format=R1 buffer draw=mono:5 commit flips=3 exact | grep events=3
}

test_console() {
	show ffffff
	cp "$SIM/glass" blank.ppm
	epdctl console on
	printf '\033[?25lhello\n' >/dev/tty1
	sleep 1
	exact
	not epdtest same "$SIM/glass" blank.ppm
	epdctl console off
}

test_suspend() {
	# shellcheck source=kunit/system/harness/faults.sh
	. "$TESTS/harness/faults.sh"
	show mono:8
	let_suspends_return
	echo freeze >/sys/power/state
	is "$(cat /sys/power/suspend_stats/last_failed_dev)" ''
	exact mono:8
	show mono:9
}

test_modules_unload_and_load_by_alias() {
	show mono:6
	rmmod "$(basename "$(readlink "$EPD/driver/module")")"
	not test -e "$EPD/state"
	load_driver
	bind
	show mono:7
}
