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

test_small_transfers() {
	for bytes in 64 4096; do
		fault max-transfer $bytes
		is_unharmed $bytes
	done
}
