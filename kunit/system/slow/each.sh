# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Each transfer fails in turn, and the driver comes and goes.
# The harness has kmemleak scan after a boot's last case.
#
# vm: winstar-waa0290a2 gdep015oc1 s1d19600-320x320 --kernel debug --append kmemleak=on
# vm: waveshare-7in5-v2 jd79686a-648x480 --kernel debug --append kmemleak=on --dts trees/corner.dtso

# shellcheck source=kunit/system/harness/faults.sh
. "$TESTS/harness/faults.sh"

# each_transfer PAUSE: fail each transfer in turn of a small update, and of the PAUSE seconds
# after it. $transfers is how many there were.
each_transfer() {
	local old=mono:2@8,8,16,16 new fulls

	allow_failed_transfers
	start
	show $old
	sleep "$1"
	transfers=0
	while :; do
		new=mono:$((transfers + 3))@8,8,16,16
		read -r fulls <"$EPD/full_count"
		fault spi-error $((transfers + 1))
		draw $new
		epdtest wait rest
		reads state error || epdtest wait error "$1" || break
		is_safe
		is_lcd || epdtest check mono:1 $old || epdtest check mono:1 $new
		epdtest wait recovery
		epdtest check mono:1 $new

		# Back to where the update started
		if reads full_count "$fulls"; then
			put clean 1
			epdtest wait idle
		fi
		old=$new transfers=$((transfers + 1))
		sleep "$1"
	done
	test "$(sim spi_error_in)" -gt 0
	is "$(get error_count)" $transfers
	between "$(complaints 'SPI transfer failed.* check ')" 1 $transfers
	refreshes_nothing_half_written
}

# From deep sleep to deep sleep. An LCD stays awake.
test_each_transfer_fails() {
	each_transfer 30
	echo "ok - each transfer fails: $transfers"
}

test_100_binds() {
	for cycle in $(seq 100); do
		draw -m "mono:$cycle@0,0,16,16"
		[ $((cycle % 10)) != 0 ] || exact
		unbind
		is_safe
		bind
	done
}
