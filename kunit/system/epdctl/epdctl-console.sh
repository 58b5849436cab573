# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# epdctl console, and two panels at once.
#
# vm on_and_off: winstar-waa0290a2 waveshare-7in5-v2 + gdew1248z95
# vm picture_keeps_its_tones no_progress_on_the_panel: winstar-waa0290a2
# vm programs_are_no_negatives margins_are_cleared blanking_is_told: winstar-waa0290a2
# vm red_glass_types_in_mono: waveshare-2in9b-v4
# vm console_from_boot: winstar-waa0290a2 --console
# vm two_panels console_moves_and_returns: gdep015oc1 --sim panel2=winstar-waa0290a2 --dts ../sim/second-panel.dtso

SECOND=/sys/bus/spi/devices/spi1.0

bound() {
	cat /sys/class/vtconsole/vtcon1/bind 2>/dev/null || echo 0
}

grid() {
	stty -F /dev/tty1 size
}

# A full block in the first cell, and no cursor
block() {
	printf '\033[?25l\033[2J\033[H\342\226\210' >/dev/tty1
}

# shows_block W H: black on white.
shows_block() {
	exact ffffff "000000@0,0,$1,$2"
	is "$(get console_invert) $(get invert)" '1 0'
}

test_on_and_off() {
	put min_interval_ms 0
	epdctl console on 2>said
	if offers refresh_mode partial; then not test -s said; else grep flashes said; fi
	# A second time must not lose what there is to restore.
	epdctl console on
	block
	case $PANEL in
	winstar-*) is "$(grid)" '37 16' && shows_block 8 8 ;;
	waveshare-*) is "$(grid)" '30 100' && shows_block 8 16 ;;
	*) is "$(grid)" '30 81' && shows_block 16 32 ;;
	esac

	epdctl console off
	is "$(bound) $(get console_invert)" '0 0'
	exact ffffff
	before=$(refreshes)
	echo unseen >/dev/tty1
	sleep 1
	epdctl wait
	is "$(refreshes)" "$before"
}

test_picture_keeps_its_tones() {
	epdctl console on
	block
	echo P1 1 1 1 | epdctl show 2>said
	grep 'console is on this panel' said
	epdctl status | grep 'held_by  *console'
	cat "$SIM/glass" >under-console.ppm
	epdctl console off
	show ffffff 000000@0,84,128,128
	epdtest same "$SIM/glass" under-console.ppm
}

test_no_progress_on_the_panel() {
	epdctl console on
	block
	put refresh_mode full
	epdctl clear --timeout 30 2>/dev/tty1
	epdtest check ffffff
	epdctl console off
}

test_programs_are_no_negatives() {
	epdctl console on
	epdtest kms draw=ffffff draw=000000@8,8,16,16 commit 'run=epdtest wait idle' \
		'run=epdtest check ffffff 000000@8,8,16,16' 'run=epdctl status >status'
	grep 'held_by  *epdtest' status
	is "$(get invert)" 0
	epdctl console off
}

# With this font, 8 rows are left below the text.
test_margins_are_cleared() {
	epdctl console on --font 8x16
	show mono:1
	block
	shows_block 8 16
	epdctl console off
}

test_blanking_is_told() {
	show mono:1
	echo 4 >"$EPD/graphics/${FB##*/}/blank"
	not epdctl wait 2>said
	grep blanked said
	epdctl clear
	epdctl wait
}

test_red_glass_types_in_mono() {
	epdctl console on
	block
	shows_block 8 8
	echo x >/dev/tty1
	exact
	is "$(get color_mode) $(get partial_count)" 'mono 1'
	epdctl console off
	is "$(get color_mode)" red
}

test_console_from_boot() {
	epdctl console on --font 8x16
	block
	shows_block 8 16
	epdctl console off
	is "$(bound) $(get console_invert)" '0 0'
}

second() {
	EPD=$SECOND SIM=$SIM/panel2 FB=/dev/$(ls $SECOND/graphics) "$@"
}

# The second panel probes first, so the framebuffer numbers are the other way round.
bind_both() {
	unbind
	EPD=$SECOND bind
	bind
}

test_two_panels() {
	bind_both
	is "$(epdctl list | cut -d ' ' -f 1 | xargs)" "$PANEL winstar-waa0290a2"
	is "$(epdctl status --json | grep -c '"panel"')" 2
	not epdctl clear

	echo P1 1 1 1 >dot.pbm
	epdctl -p "$PANEL" show dot.pbm &
	EPD_PANEL=winstar-waa0290a2 epdctl show --center dot.pbm
	wait $!
	epdtest check 000000
	second epdtest check ffffff 000000@63,147,1,1

	draw mono:1
	second draw mono:2
	epdctl wait
	epdtest check mono:1
	second epdtest check mono:2

	epdctl -p spi1.0 set invert 1
	is "$(get invert) $(second get invert)" '0 1'
	is "$(cat "$SIM/panel2/violations")" ''
}

test_console_moves_and_returns() {
	bind_both
	epdctl -p winstar-waa0290a2 console on --font 8x16
	is "$(grid)" '18 16'
	epdctl -p "$PANEL" console on
	block
	shows_block 8 8
	is "$(second get console_invert)" 0
	second exact ffffff
	epdctl console off
	is "$(bound) $(get console_invert)" '0 0'

	# Without the record, the second panel stands for a monitor that had the console.
	epdctl -p winstar-waa0290a2 console on --font 8x16
	rm /run/epdctl/console
	epdctl -p "$PANEL" console on
	is "$(grid)" '25 25'
	epdctl -p "$PANEL" console off
	is "$(grid)" '18 16'
	block
	second shows_block 8 16
	epdctl console off
}
