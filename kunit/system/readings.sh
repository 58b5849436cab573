# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Reading the chips over the shared data line. The tree allows any clock, so
# the driver alone keeps writes and reads within the chip's limits.
#
# vm: @families --flag spi-3wire --prop spi-max-frequency=100000000

test_pictures_stay_exact() {
	show "$(get color_mode):1"
	cat "$(chip_file)"
	show mono:2@9,5,21,3
}

test_temperature() {
	for celsius in 31 7; do
		echo ${celsius}000 >"$SIM/temperature"
		sleep 60
		is "$(cat "$EPD"/hwmon/hwmon*/temp1_input)" ${celsius}000
	done
}
