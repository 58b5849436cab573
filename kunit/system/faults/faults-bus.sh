# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# SPI transfers that fail, and controllers with a limit.
#
# vm: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200

# shellcheck source=kunit/system/harness/faults.sh
. "$TESTS/harness/faults.sh"

test_a_failed_transfer() {
	allow_failed_transfers
	start
	fault max-transfer 64
	# In the middle of the picture, which on the smallest panel is 20 transfers
	if [ "$PANEL" = waveshare-1in02 ]; then fault spi-error 15; else fault spi-error 25; fi
	draw mono:2
	reports 'SPI transfer failed'
	is_lcd || epdtest check mono:1
	recovers
	refreshes_nothing_half_written
}

# The simulator reports a supply that is cut too soon after deep sleep.
test_a_failure_right_after_deep_sleep() {
	! is_lcd || skip 'it does not sleep while it shows a picture'
	allow_failed_transfers
	start
	put power/autosuspend_delay_ms 0
	until reads power/runtime_status suspended; do sleep 0.1; done
	put power/autosuspend_delay_ms 20000
	fault spi-error 1
	draw mono:2@8,8,16,16
	epdtest wait error
	recovers
}

test_small_transfers() {
	for bytes in 64 4096; do
		fault max-transfer $bytes
		is_unharmed $bytes
	done
}
