# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The S1D19600 LCD: depths, windows, flips, blanking and recovery from noise.
#
# vm: s1d19600-320x320
# vm every_depth corners flips blank: s1d19600-320x320
# vm every_depth corners flips small_glass_flips_at_4_bpp: s1d19600-157x101 --overlay s1d19600-320x320 --prop width=157 --prop height=101 --prop rotation=90 --drop vsync-gpios --drop error-gpios
# vm crc_catches_a_flipped_bit status_is_polled readings flips blank: s1d19600-320x320 --flag spi-3wire --drop error-gpios --prop rotation=180 --flag mirror-x
# vm unbind_under_fire: s1d19600-320x320 --sim gpio_sleeps=1 --kernel debug
# vm err_redraws flips: + s1d19600-320x320 --sim gpio_sleeps=1 --kernel debug
# vm every_depth: s1d19600-320x320 --arch armhf
# vm err_redraws: s1d19600-320x320
# vm properties_reach_the_chip dead_vsync_only_slows_flips: s1d19600-320x320 --dts trees/s1d19600-tuned.dtso
# vm overvoltage_is_refused: s1d19600-320x320 --prop epson,vee-step-up=3 --no-probe
# vm nine_bit_wiring_is_refused: s1d19600-320x320 --drop dc-gpios --no-probe
# vm smallest_glass: s1d19600-320x320 --prop width=2 --prop height=10

SLPIN=14 BPPSEL=25 CASET=23 PASET=22 STFRAME=24 WRRAM=3a

# start COLOURS: a picture at that depth, with the simulator's counters at zero.
start() {
	put color_mode "$1"
	show "$1:1"
	echo zero >"$SIM/control"
	mark start
}

last() {
	trace data "$1" | tail -n 1
}

test_offers_three_depths() {
	is "$(choices color_mode)" 'mono gray4 gray16'
	is "$(get color_mode)" gray16
}

test_every_depth() {
	show any:0
	for step in mono:1 gray16:4 gray4:2 mono:1 gray4:2 gray16:4; do
		put color_mode "${step%:*}"
		exact
		show "$step"
		show "any:${step#*:}"
		is "$(sim lcd_bpp)" "${step#*:}"
	done
}

# A lone pixel still needs a window whose start is less than its end.
test_corners() {
	for colours in mono gray4 gray16; do
		put color_mode $colours
		show ffffff
		for corner in 0,0 -1,0 0,-1 -1,-1; do
			show "000000@$corner,1,1"
		done
	done
}

test_a_small_change_sends_its_padded_window() {
	start gray16
	show 000000@256,10,16,16
	is "$(trace -f start commands | xargs)" "$CASET $PASET $WRRAM"
	is "$(last $CASET) $(last $PASET)" '0100010f 050c00a5'
	is "$(sim lcd_ram_bytes)" 128
}

# Had the spare frame missed a change, the next flip would take that back.
flips_at() {
	start "$1"
	show "$1:2"
	for place in 3 17 31 45; do
		show "$1:$place@$place,$place,21,19"
	done
	is "$(sim lcd_flips)" 5
	draw -p 5 "$1:3" "$1:4@9,9,50,50" "$1:5" "$1:6@1,1,9,9" "$1:7" "$1:8@40,2,30,70"
	exact
	is "$(sim lcd_torn_writes)" 0
}

test_flips() {
	flips_at mono
	flips_at gray4
}

test_small_glass_flips_at_4_bpp() {
	flips_at gray16
}

test_tall_glass_has_no_spare_frame_at_4_bpp() {
	start gray16
	show gray16:2
	is "$(sim lcd_flips) $(sim lcd_ram_bytes)" '0 51200'
}

# flip_waits COUNT: the sorted times from each STFRAME to the next window, in us.
flip_waits() {
	start mono
	for seed in $(seq "$1"); do
		usleep $((seed * 1700))
		show "mono:$((seed + 1))@0,0,16,16"
	done
	trace -f start events | awk -v flip=$STFRAME '$2 != "cmd" { next }
		at { print $1 - at; at = 0 } $4 == flip { at = $1 }' | sort -n
}

test_vsync_shortens_flips() {
	flip_waits 10 >waits
	between "$(head -n 1 waits)" 200 8000
	between "$(tail -n 1 waits)" 200 17500
	before=$(sim interrupts)
	sleep 5
	is "$(sim interrupts)" "$before"
}

test_dead_vsync_only_slows_flips() {
	flips_at mono
	allow_log 'no pulse on VSYNCO'
}

test_blank() {
	start gray16
	echo 4 >"$EPD/graphics/${FB##*/}/blank"
	sleep 1
	is "$(trace -f start commands | xargs)" "11 $SLPIN"
	is "$(sim lcd_on) $(sim lcd_awake)" '0 0'

	mark dark
	draw gray16:2
	sleep 200
	is "$(trace -f dark count)" 0

	echo 0 >"$EPD/graphics/${FB##*/}/blank"
	exact gray16:2
}

test_unbind_puts_the_chip_to_sleep() {
	start gray16
	unbind
	is "$(trace -f start commands | xargs)" "11 $SLPIN"
}

test_err_redraws() {
	start gray4
	for cause in ram timing power logic; do
		fault lcd-error $cause
		sleep 1
		exact
		is "$(sim lcd_errors)" 0
	done
	is "$(sim lcd_resets) $(trace -f start count $SLPIN)" '4 4'
	logged 'signals ERR' 4
}

test_a_stuck_err_backs_off() {
	start gray16
	fault lcd-error stuck
	sleep 20
	is "$(get state)" error
	get last_error | grep error-gpios
	between "$(sim lcd_resets)" 3 6
	fault none
	epdtest wait recovery
	exact
	allow_log 'signals ERR'
	logged 'ERR stays active'
}

test_unbind_under_fire() {
	allow_log 'signals ERR'
	for delay in 0 30000 250000; do
		start mono
		fault lcd-error ram
		usleep $delay
		unbind
		is "$(sim lcd_awake)" 0
		bind
	done
}

test_the_periodic_rewrite_repairs_noise() {
	is "$(get max_age_s)" 60
	for colours in gray16 mono; do
		start $colours
		fault lcd-noise
		not epdtest check
		sleep 61
		exact
		# Both RAM frames are whole again, and the display never went off.
		show "$colours:2@0,0,8,8"
		is "$(sim lcd_resets)" 0
	done
}

test_drawing_does_not_put_off_the_rewrite() {
	put max_age_s 5
	start gray16
	fault lcd-noise
	for seed in $(seq 12); do
		draw -p 500 "gray16:$((seed + 1))@0,0,8,8"
	done
	exact
}

test_a_failed_transfer_is_retried() {
	allow_log 'SPI|spi'
	allow_violation 'is incomplete'
	start gray4
	fault spi-error 8
	draw gray4:2
	epdtest wait error
	is "$(sim lcd_awake) $(trace -f start count $SLPIN)" '0 1'
	epdtest wait recovery
	exact
}

test_crc_catches_a_flipped_bit() {
	for colours in gray16 mono; do
		start $colours
		fault lcd-corrupt 100
		draw "$colours:2"
		epdtest wait error
		is "$(sim lcd_flips)" 0
		epdtest wait recovery
		exact
	done
	logged "chip's CRC is" 2
}

test_status_is_polled() {
	start gray16
	sleep 130
	is "$(get error_count)" 0
	fault lcd-error logic
	epdtest wait error 61
	logged 'fault of its state machine'
	epdtest wait recovery
	exact
}

test_readings() {
	start gray4
	cat "$(chip_file)" >report
	grep -x 'revision: 01' report
	grep -x 'lot: 4660' report
	grep -x 'power circuit: ok' report
	# The picture stays, and the two CRCs are still in step.
	exact
	show gray4:2
	is "$(sim lcd_resets) $(get error_count)" '0 0'
}

test_defaults_are_the_datasheets() {
	show gray16:1
	is "$(last 91) $(last 92) $(last 93)" '013f013f 32020001 0a280c26'
	is "$(last 71) $(last 72) $(last 61)" '0f4d1414 1506a5a5 5f010000'
	is "$(last a1) $(last a2) $(last $BPPSEL)" '00a5a5a5 00a5a5a5 02a5a5a5'
	is "$(last 81) $(last 84) $(last 8b)" '0004080c 33373b3f 23272b2f'
}

test_properties_reach_the_chip() {
	allow_log 'no pulse on VSYNCO'
	show gray16:1
	is "$(last 92) $(last 93)" '2707000f 05180716'
	is "$(last 71) $(last 72) $(last 61)" '0f431014 150ba5a5 5f325050'
	is "$(last a1) $(last 85) $(last 8d)" '22a5a5a5 0019283f 01182a3e'
}

test_smallest_glass() {
	put color_mode mono
	draw 000000
	epdtest wait idle
	is "$(last 91) $(last $CASET) $(last $PASET | cut -c 1-4)" '00090001 00000001 0001'
}

# refused REGEX
refused() {
	load_driver
	not test -e "$EPD/driver"
	logged "$1"
	allow_log 'failed with error -22'
	is "$(trace count)" 0
}

test_overvoltage_is_refused() {
	refused 'VEE .* would be -16500 mV'
}

test_nine_bit_wiring_is_refused() {
	refused 'dc-gpios is missing'
}
