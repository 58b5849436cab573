# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A panel is what its row in panels.tsv says, and shows seeded noise exactly in
# each of its modes. slow/pictures.sh runs this on every panel.
#
# vm: winstar-waa0290a2 gdep015oc1 gdew1248z95 il3829-400x300 jd79686a-648x480 waveshare-10in85
# vm: waveshare-2in13-v3 waveshare-2in13-v4 waveshare-2in9-v2 waveshare-2in9b-v4 waveshare-4in2-v2
# vm: waveshare-7in5-v2 waveshare-7in5b-v2 @controllers
# vm: winstar-waa0290a2 gdep015oc1 waveshare-2in13d jd79686a-648x480 waveshare-1in54g it8951-6in --arch armhf

seed=0 full=0 fast=0 partial=0

# listed COLUMN
listed() {
	awk -F '\t' -v name="$PANEL" -v title="$1" '
		/^#name/ { for (i = 1; i <= NF; i++) if ($i == title) column = i }
		$1 == name { print $column }' /opt/panels.tsv
}

refresh_modes() {
	local modes

	modes=$(choices refresh_mode)
	echo "${modes#auto }"
}

# The runner makes this file if it has recordings to hold it against.
wants_parity() {
	[ -e /out/modes.trace ]
}

# settle [MODE]: one refresh runs, by default of any mode, and the trace is told which.
settle() {
	local was_full=$full was_fast=$fast was_partial=$partial ran

	epdtest wait idle
	read -r full <"$EPD/full_count"
	read -r fast <"$EPD/fast_count"
	read -r partial <"$EPD/partial_count"
	case $((full - was_full)),$((fast - was_fast)),$((partial - was_partial)) in
	1,0,0) ran=full ;;
	0,1,0) ran=fast ;;
	0,0,1) ran=partial ;;
	*) fail 'there was not exactly one refresh' ;;
	esac
	is $ran "${1:-$ran}"
	mark "refreshed $colours $ran"

	# Large panels would overrun the simulator's trace.
	if wants_parity; then
		cat "$SIM/trace" >>/out/modes.trace
		: >"$SIM/trace"
	fi
}

# refresh MODE [@AREA]: new noise
refresh() {
	put refresh_mode "$1"
	draw "$colours:$((seed += 1))$2"
	settle "$1"
}

# The picture is shown anew in other inks.
use_colours() {
	[ "$1" != "$colours" ] || return 0
	colours=$1
	put refresh_mode auto
	put color_mode "$colours"
	settle
}

deep_sleep() {
	sleep 60
	is "$(cat "$EPD/power/runtime_status")" suspended
}

# A, then B at two corners and across the seams, deep sleep, and A again
there_and_back() {
	local a=$colours:$seed

	put refresh_mode partial
	draw "$colours:101@0,0,3,2" "$colours:102@-11,-5,11,5" "$colours:103$middle"
	settle partial
	epdtest check
	deep_sleep
	draw "$a"
	settle partial
	epdtest check "$a"
}

# Each mode after deep sleep, after each other mode, and before each change of inks
each_change() {
	local own=$colours first second other

	for first in $modes; do
		deep_sleep
		refresh "$first" "$middle"
		for second in ${modes#*"$first"}; do
			refresh "$second" "$middle"
			refresh "$first" "$middle"
		done
		for other in $all_colours; do
			[ "$other" != "$own" ] || continue
			use_colours "$other"
			use_colours "$own"
		done
	done
	epdtest check
}

test_every_mode() {
	width=$(listed width) height=$(listed height)
	middle=@$((width / 2 - 21)),$((height / 2 - 9)),45,19
	all_colours=$(choices color_mode) offered=
	is "$(get panel) $(get color_mode)" "$PANEL $(listed color)"
	is "$all_colours" "$(listed colors)"
	is "$(cat "$EPD/graphics/${FB##*/}/virtual_size")" "$width,$height"

	no_limits
	colours=$(get color_mode)
	refresh full
	for each in $all_colours; do
		use_colours "$each"
		modes=$(refresh_modes) offered="$offered $modes"
		mark "offers $colours $modes"
		for mode in $modes; do
			refresh "$mode"
			epdtest check
		done
		if offers refresh_mode partial; then
			there_and_back
		elif ! wants_parity; then
			deep_sleep
			refresh full "$middle"
			epdtest check
		fi
		! wants_parity || each_change
	done
	# shellcheck disable=SC2046,SC2086
	is "$(printf '%s\n' $offered | sort -u)" "$(printf '%s\n' $(listed refreshes) | sort)"
}
