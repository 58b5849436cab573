# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A BUSY line that lies, a panel that is absent or slow, and a supply that fails.
# The simulator reports a reset, a command or a supply cut in mid-waveform.
#
# vm: winstar-waa0290a2
# vm stuck_in_mid_refresh pwr_low supply_back_before_the_next_frame: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200
# vm stuck_in_mid_refresh pwr_low supply_back_before_the_next_frame red_for_45_seconds: jd79686a-648x480

# shellcheck source=kunit/system/harness/faults.sh
. "$TESTS/harness/faults.sh"

probe_with() {
	unbind
	fault "$@"
	bind
	put color_mode mono
}

test_stuck_at_probe() {
	probe_with busy-stuck
	keeps_reporting 'BUSY stuck during reset'
	recovers
}

test_stuck_in_mid_refresh() {
	start
	be_refreshing mono:2
	fault busy-stuck
	keeps_reporting 'BUSY stuck during the refresh'
	recovers
}

test_wrong_polarity() {
	probe_with busy-inverted
	draw mono:1
	keeps_reporting 'BUSY stuck'
	get last_error | grep polarity
	is "$(sim refreshes)" 0
	recovers
}

test_no_panel() {
	probe_with no-panel
	draw mono:1
	keeps_reporting 'BUSY never asserted'
	recovers
}

# Without a supply BUSY is low, which to an UltraChip or a Jadard means busy.
test_pwr_low() {
	probe_with supply-off
	draw mono:1
	keeps_reporting 'BUSY (never asserted|stuck)'
	get last_error | grep -E 'PWR|supply'
	recovers
}

# With high voltage already on, the refresh is the first to miss BUSY.
test_never_asserted_while_the_chip_works() {
	start
	offers refresh_mode partial || skip "high voltage never outlasts a refresh"
	draw mono:2@8,8,16,16
	epdtest wait idle
	before=$(sim refreshes)
	fault busy-never
	draw mono:3@8,8,16,16
	keeps_reporting 'BUSY never asserted for the refresh'
	is "$(sim refreshes)" $((before + 1))
	recovers
}

test_far_too_late() {
	start
	fault busy-delay 50
	put clean 1
	reports 'BUSY never asserted'
	recovers
}

test_late_bouncing_or_without_interrupts() {
	# The simulator's timer for a bounce is quicker than the debug kernel.
	allow_log 'hrtimer: interrupt took'
	seed=0
	for words in 'busy-delay 10' busy-bounce lost-irq; do
		echo zero >"$SIM/control"
		fault "$words"
		is_unharmed $((seed += 1))
		fault none
	done
	has interrupts 0
}

test_three_times_slower() {
	fault slow 3
	show any:1
	is_unharmed 2
}

test_red_for_45_seconds() {
	offers color_mode red || skip 'no red'
	fault refresh-time 45000
	show red:1
	is "$(sim waveform_us) $(get error_count)" '45000000 0'
}

test_supply_lost_while_idle() {
	start
	sleep 4
	fault supply-off
	draw mono:2@8,8,16,16
	keeps_reporting 'BUSY (never asserted|stuck)'
	recovers
}

# With high voltage on, with it off, and in deep sleep. In the first, an IL38xx gives no sign.
test_supply_back_before_the_next_frame() {
	start
	for pause in 1 4 30; do
		case "$pause $(get controller)" in "1 il38"*) continue ;; esac
		sleep $pause
		fault supply-off
		sleep 0.5
		fault none
		draw "mono:$((pause + 1))@8,8,16,16"
		epdtest wait recovery
		epdtest check
	done
}
