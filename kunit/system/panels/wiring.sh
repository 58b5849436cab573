# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The other ways to wire a panel, and SPI controllers with limits.
#
# vm nine_bit_words: @families + il3829-400x300 --drop dc-gpios --sim nine_bit=1
# vm nine_bit_words: winstar-waa0290a2 --drop dc-gpios --sim nine_bit=1 --sim words9=1
# vm busy_without_an_interrupt: winstar-waa0290a2 --sim no_irq=1 --sim gpio_sleeps=1
# vm transfers_fit_the_controller transfers_are_bulk a_write_only_bus_has_no_readings: @families

two_pictures() {
	no_limits
	show "$(get color_mode):1"
	show mono:2@9,5,21,3
}

test_nine_bit_words() {
	two_pictures
	fault max-transfer 64
	show mono:3
}

test_busy_without_an_interrupt() {
	two_pictures
	fault busy-delay 10
	show mono:3
	is "$(sim interrupts)" 0
}

test_transfers_fit_the_controller() {
	fault max-transfer 64
	two_pictures
	is "$(get error_count)" 0
}

test_transfers_are_bulk() {
	echo zero >"$SIM/control"
	show mono:1
	between "$(sim messages)" 1 $((100 + $(sim bytes) / 1000))
}

test_a_write_only_bus_has_no_readings() {
	not test -e "$EPD/hwmon"
	grep 'readings: none' "$(chip_file)"
}
