# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Each transfer and each allocation fails in turn, and the driver comes and goes.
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
		# The LCD's periodic rewrite may be under way when the pause ends.
		reads state error || epdtest wait error "$1" || epdtest wait rest
		reads state error || break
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

# addresses REGEX: the start of the first function in kallsyms that matches, and the end of the last.
addresses() {
	grep -i ' t ' /proc/kallsyms | sort | awk -v want="$1" '
		after { end = $1 } { after = $0 ~ want } after && !start { start = $1 }
		END { print "0x" start, "0x" (after ? $1 : end) }'
}

# Only allocations near the driver fail. Linux 6.12 crashes if that of a DRM minor does.
aim_at_the_driver() {
	local dir

	# shellcheck disable=SC2046
	set -- $(addresses '[[]epd_core]') $(addresses ' drm_sysfs_minor_alloc$')
	for dir in /sys/kernel/debug/failslab /sys/kernel/debug/fail_page_alloc; do
		echo N >$dir/ignore-gfp-wait
		echo 0 >$dir/verbose
		echo 10 >$dir/stacktrace-depth
		echo "$1" >$dir/require-start
		echo "$2" >$dir/require-end
		echo "$3" >$dir/reject-start
		echo "$4" >$dir/reject-end
	done
}

# A probe may fail, or do without what it can spare, such as fbdev or debugfs.
test_each_allocation_fails() {
	allow_log .
	aim_at_the_driver
	unbind
	epdtest starve >counts
	read -r count refused <counts
	between "$refused" 20 "$count"
	is_safe
	bind
	start
	echo "ok - each allocation fails: $count, of which $refused end the probe"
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
