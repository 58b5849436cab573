# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Which refresh runs, when, and what is sent for it.
#
# vm: @families
# vm typing_along_a_line fast_refreshes_count_as_ghosts unchanged_for_a_day: winstar-waa0290a2
# vm a_clock_is_cleaned_by_its_next_change scattered_changes_are_cleaned: winstar-waa0290a2
# vm only_a_full_refresh_makes_a_picture_young: winstar-waa0290a2
# vm there_and_back: @families gdep015oc1 jd79686a-648x480 waveshare-2in9-v2 waveshare-2in9b-v4 waveshare-10in85
# vm mono_is_quicker_on_red_glass: jd79686a-648x480 waveshare-2in9b-v4 waveshare-7in5b-v2

# A black and white picture, and the counters at that point
start() {
	put color_mode mono
	show mono:1
	full=$(get full_count) fast=$(get fast_count) partial=$(get partial_count)
}

# The full, fast and partial refreshes since start()
since() {
	echo $(($(get full_count) - full)) $(($(get fast_count) - fast)) \
		$(($(get partial_count) - partial))
}

test_auto_goes_by_the_size_of_the_change() {
	start
	is "$full $fast $partial" '1 0 0'
	show mono:2@16,16,16,16
	is "$(since)" '0 0 1'
	show mono:3
	if offers refresh_mode fast; then
		is "$(since)" '0 1 1'
	else
		is "$(since)" '1 0 1'
	fi
}

test_the_first_picture_is_full_whatever_the_mode() {
	allow_log 'SPI|spi'
	put color_mode mono
	put refresh_mode partial
	start
	is "$full $partial" '1 0'
	fault spi-error 1
	draw mono:2@16,16,16,16
	epdtest wait error
	epdtest wait recovery
	exact
	is "$(since)" '1 0 0'
}

test_a_kms_client_chooses_for_each_commit() {
	start
	epdtest kms draw=mono:1 commit exact \
		draw=mono:2@8,8,16,16 epaper_refresh=full commit exact \
		draw=mono:3 epaper_refresh=partial commit exact
	is "$(since)" '1 0 1'
	if offers refresh_mode fast; then
		epdtest kms draw=mono:3 draw=mono:4@8,8,16,16 epaper_refresh=fast commit exact
		is "$(since)" '1 1 1'
	fi
}

# The client reports the whole screen.
test_only_what_changed_is_sent() {
	start
	show mono:2@0,0,16,16
	mark far
	epdtest kms draw=mono:1 draw=mono:3@0,0,16,16 draw=mono:4@-16,-16,16,16 commit exact
	between "$(trace -f far bytes)" 64 300
}

# A, B, C, A by partial refreshes, with this command between B and C
there_and_back() {
	count=$(get partial_count)
	draw mono:2@8,8,40,24
	epdtest wait idle
	eval "$1"
	draw mono:3@24,16,40,24
	epdtest wait idle
	show mono:1
	is "$(get partial_count)" $((count + 3))
}

test_there_and_back() {
	no_limits
	start
	for banks in keep copy swap; do
		echo $banks >"$SIM/ram_banks"
		there_and_back :
	done
	there_and_back 'sleep 30'
	there_and_back 'sleep 3; fault supply-glitch'
	there_and_back 'put clean 1; epdtest wait idle'
	if offers color_mode red; then
		there_and_back 'put color_mode red; exact; put color_mode mono; exact'
	fi
}

test_typing_along_a_line() {
	start
	for x in 0 8 16 24 32 40 48 56 64 72 80 88; do
		show "mono:$((x + 2))@$x,32,8,16"
	done
	sleep 10
	is "$(since)" '0 0 12'
}

test_ghosts_are_cleaned_when_drawing_has_stopped() {
	start
	is "$(get partial_limit) $(get clean_delay_s)" '5 30'
	for seed in 2 3 4 5 6 7; do
		sleep 3
		draw "mono:$seed@8,8,16,16"
		[ $seed = 7 ] || exact
	done
	sleep 29
	is "$(since)" '0 0 6'
	sleep 2
	exact
	is "$(since)" '1 0 6'
}

test_a_clock_is_cleaned_by_its_next_change() {
	start
	put partial_limit 2
	for seed in 2 3; do
		sleep 60
		show "mono:$seed@8,8,16,16"
	done
	sleep 60
	is "$(since)" '0 0 2'
	between "$(get last_refresh_s)" 59 61
	show mono:4@8,8,16,16
	is "$(since)" '1 0 2'
}

test_ghosts_are_cleaned_without_a_pause() {
	start
	put partial_limit 1
	for seed in $(seq 2 13); do
		draw "mono:$seed@8,8,16,16"
		epdtest wait idle
	done
	is "$(since)" '0 0 12'
	show mono:14@8,8,16,16
	is "$(since)" '1 0 12'
}

# No region changes twice, but each refresh pushes all the unchanged pixels.
test_scattered_changes_are_cleaned() {
	start
	put partial_limit 1
	# shellcheck disable=SC2046
	draw -p 600 $(seq 0 39 | awk '{ print "mono:" $1 + 2 "@" $1 % 8 * 8 "," int($1 / 8) * 8 ",8,8" }')
	is "$(since)" '0 0 40'
	show mono:2@64,64,8,8
	is "$(since)" '1 0 40'
}

test_only_a_full_refresh_makes_a_picture_young() {
	start
	put max_age_s 100
	sleep 60
	show mono:2@8,8,16,16
	show mono:3
	sleep 45
	exact
	is "$(since)" '1 1 1'
}

test_fast_refreshes_count_as_ghosts() {
	start
	for seed in 2 3 4 5 6; do show "mono:$seed"; done
	sleep 10
	is "$(since)" '1 4 0'
}

test_an_old_picture_is_refreshed() {
	start
	is "$(get max_age_s)" 86400
	put max_age_s 100
	sleep 95
	is "$(since)" '0 0 0'
	sleep 10
	exact
	is "$(since)" '1 0 0'
	put max_age_s 0
	sleep 300
	is "$(since)" '1 0 0'
}

test_unchanged_for_a_day() {
	start
	sleep 60
	mark asleep
	sleep 86330
	is "$(trace -f asleep events)" ''
	sleep 20
	exact
	is "$(since)" '1 0 0'
}

test_a_burst_settles_before_a_slow_refresh() {
	start
	put refresh_mode full
	draw -p 100 mono:2@0,0,8,8 mono:3@8,8,8,8 mono:4@16,16,8,8 mono:5@24,24,8,8 mono:6@32,32,8,8
	exact
	is "$(since)" '1 0 0'
}

test_endless_drawing_still_shows() {
	start
	put refresh_mode full
	count=$(sim refreshes)
	# shellcheck disable=SC2046
	draw -p 100 $(seq 90 | sed 's/.*/mono:&@0,0,16,16/')
	test "$(sim refreshes)" -gt "$count"
	exact
}

test_the_minimum_interval_is_kept() {
	start
	put min_interval_ms 10000
	ended=$(sim waveform_end_us)
	draw mono:2@8,8,16,16
	sleep 5
	is "$(get state)" pending
	exact
	test $(($(sim waveform_start_us) - ended)) -ge 10000000
}

test_mono_is_quicker_on_red_glass() {
	show red:2
	red_us=$(($(sim waveform_end_us) - $(sim waveform_start_us)))
	put color_mode mono
	exact
	show mono:3@8,8,16,16
	test $(($(sim waveform_end_us) - $(sim waveform_start_us))) -lt $((red_us / 3))
}
