# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Glass that no entry describes needs only its chip's compatible and its size, and takes
# waveform files. slow/bare.sh runs this on the other chips.
#
# vm: waveshare-2in13d --string compatible=ultrachip,uc8151 --prop width=104 --prop height=212 --flag no-otp-waveform

test_each_colour_mode() {
	no_limits
	for colours in $(choices color_mode); do
		put color_mode "$colours"
		show "$colours:1"
		show "$colours:2@9,5,21,3"
		sleep 60
		show "$colours:3@16,16,8,8"
	done
}

# tables MARK: those that the chip was last given since then, one a line.
tables() {
	local opcode opcodes='20 21 22 23 24'

	case $(get controller) in
	ssd* | il38*) opcodes=32 ;;
	il0376f) opcodes='20 21 22 23 24 25 26 27' ;;
	esac
	for opcode in $opcodes; do
		trace -f "$1" data "$opcode" | tail -n 1
	done
}

# The chip has no fast waveform, so its full one from the wire becomes that.
test_a_waveform_file() {
	no_limits
	not offers refresh_mode fast
	colours=$(get color_mode)
	mark own
	show "$colours:1"
	tables own >tables.hex
	[ -s tables.hex ] || skip 'its waveform is in the chip'

	set -- tables.hex
	if [ "$(get controller)" = uc8253 ]; then
		# Its tables differ in length. The built-in ones are for exchanged RAMs.
		awk '{ print >("part" NR) }' tables.hex
		set -- part1 part2 part4 part3 part5
		cat "$@" >tables.hex
	fi
	mkdir -p /lib/firmware
	epdctl lut pack -c "$(get controller)" -m fast --color "$colours" -o /lib/firmware/fast.lut "$@"
	put waveform fast.lut
	put refresh_mode fast
	mark file
	show "$colours:2"
	sleep 60
	show "$colours:3@8,8,16,16"
	is "$(get fast_count)" 2
	tables file | cmp - tables.hex
}
