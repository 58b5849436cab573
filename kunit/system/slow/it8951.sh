# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The IT8951's faults and device tree, and the boards that differ from the smallest.
#
# vm: it8951-6in
# vm vcom_as_printed: it8951-6in --dts trees/it8951.dtso --append fw_devlink=off
# vm bare_chip_with_a_ragged_edge: it8951-6in-hd --string compatible=ite,it8951 --prop vcom-mv=1530
# vm properties_of_other_drivers: it8951-6in --flag h-mirror --prop panel-temp-c=31 --prop vcom-microvolt=-1480000
# vm soak: it8951-6in --cpus 2 --dts trees/soak.dtso

# shellcheck source=kunit/system/harness/soak.sh
. "$TESTS/harness/soak.sh"

# refused FAULT REGEX: the probe fails, with one line.
refused() {
	unbind
	dmesg -c >/dev/null
	fault "$1"
	not bind
	logged "$2"
	allow_log 'failed with error'
	is "$(dmesg | grep -v 'failed with error' | grep -c "${EPD##*/}")" 1
	is "$(sim refreshes)" 0
	fault none
}

test_nonsense_fails_the_probe() {
	refused miso-zeros 'all bits read as 0; .*switch.*MISO'
	refused miso-ones 'all bits read as 1; .*switch.*MISO'
	refused miso-garbage 'cannot be; .*switch.*MISO'
	refused 'info-size 800 0' '800x0 pixels .* cannot be'
	refused 'info-size 4000 3000' '4000x3000 pixels .* cannot be'
	refused 'info-address ffff0000' 'ffff0000h, which cannot be'
	refused 'info-size 1200 825' '1200x825 pixels, but it8951-6in has 800x600'
	refused busy-stuck 'BUSY stuck during reset'
	bind
	show gray16:1
}

test_loading_the_module_does_not_wait() {
	unbind
	rmmod epd_it8951
	before=$(epdtest now)
	load_driver
	between $(($(epdtest now) - before)) 0 500000
	bind
	show 000000@0,0,8,8
}

# survives FAULT REGEX: it strikes a board in standby, and a grey frame then meets it.
survives() {
	show mono:1
	sleep 2
	dmesg -c >/dev/null
	fault "$1"
	draw gray16:2
	reports "$2"
	recovers
}

test_hrdy_stuck() {
	survives busy-stuck 'HRDY. stuck during a pause'
	survives busy-stuck-refresh 'HRDY. stuck during the refresh'
}

test_wrong_answers() {
	for each in garbage zeros ones; do
		survives miso-$each 'gives wrong answers'
	done
}

test_restarts() {
	survives reset-in-load 'HRDY. stuck during a transfer'
	survives supply-glitch 'has restarted'
}

# Without HRDY, only the engine's register tells when a refresh ends.
test_garbage_in_mid_refresh() {
	fault hold-never
	show mono:1
	be_refreshing gray16:2
	fault miso-garbage
	reports 'gives wrong answers'
	recovers
}

# From standby, through a bitmap, to standby. A stride that is prime hits every kind of transfer.
test_transfers_fail() {
	allow_failed_transfers
	show ffffff
	for nth in $(seq 1 11 300); do
		sleep 2
		fault spi-error "$nth"
		draw "mono:$nth@0,0,256,64"
		epdtest wait error 10 || break
		is_safe
		epdtest wait recovery
		epdtest check
	done
	between "$(get error_count)" 8 27
}

test_any_firmware() {
	for each in hold-never lost-irq 'max-transfer 64' 'info-lut M841' 'info-lut other'; do
		unbind
		fault none
		fault "$each"
		bind
		show ffffff
		show mono:1@0,0,256,64
		mark "$each"
		show mono:2@8,8,8,16
		between "$(trace -f "$each" bytes)" 64 999
		show gray16:3@4,4,9,9
		reads error_count 0
	done
	# Each of them but the last has an A2 that is known.
	is "$(sim mode_a2)" 4
}

test_suspend_keeps_the_picture() {
	show gray16:1
	let_suspends_return
	echo freeze >/sys/power/state
	sleep 5
	is "$(sim refreshes) $(sim power_mode)" '1 standby'
	show 000000@0,0,8,8
	is "$(sim mode_gc16) $(get full_count)" '2 2'
}

test_the_console_never_flashes() {
	put partial_limit 1
	put max_age_s 40
	epdctl console on
	exact
	flashes=$(sim full)
	for line in $(seq 60); do
		seq -s ' ' "$line" $((line + 20)) >/dev/tty1
		sleep 1
	done
	exact
	is "$(sim full) $(sim fast)" "$flashes 0"
	sleep 40
	is "$(sim full)" $((flashes + 1))
	epdctl console off
}

# Each further node has a VCOM that is no good. Its label is the property.
test_vcom_as_printed() {
	is "$(sim vcom_mv) $(sim vcom_sets)" '1530 1'
	allow_log 'spi0[.][0-9]+: '
	tried=0
	for node in /sys/bus/spi/devices/*/of_node/label; do
		dmesg -c >/dev/null
		EPD=${node%/of_node/*}
		not bind
		logged "$(cat "$node") is .*(voltage|must be)"
		tried=$((tried + 1))
	done
	is $tried 3
}

# The last 8 of its 1448 columns fit in no bitmap.
test_bare_chip_with_a_ragged_edge() {
	is "$(sim vcom_mv) $(cat "$EPD/graphics/${FB##*/}/virtual_size")" '1530 1448,1072'
	draw ffffff
	epdtest wait idle
	mark scroll
	show mono:1
	between "$(trace -f scroll bytes)" 194000 199000
}

test_properties_of_other_drivers() {
	is "$(sim vcom_mv) $(trace data 0040)" '1480 0001001f'
	draw ffffff 000000@0,0,16,16
	epdtest wait idle
	epdtest check ffffff 000000@-16,0,16,16
}

test_soak() {
	soak 3 3000
}
