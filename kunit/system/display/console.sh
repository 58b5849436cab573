# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# fbcon on the panel.
#
# vm: winstar-waa0290a2 + jd79686a-648x480 --console
# vm any_background_is_a_highlight a_painted_screen_keeps_its_highlights: winstar-waa0290a2 --console
# vm a_writer_is_not_flashed: winstar-waa0290a2 --console

say() {
	printf '%b' "$*" >/dev/tty1
}

settle() {
	sleep 0.5
	exact
}

test_a_prompt_causes_no_refresh() {
	say '\033c$ '
	settle
	count=$(refreshes)
	sleep 60
	is "$(refreshes) $(sim supply)" "$count 0"

	cp "$SIM/glass" cursor.ppm
	say '\033[?25l'
	settle
	not epdtest same "$SIM/glass" cursor.ppm
	say '\033[?25h'
	settle
	epdtest same "$SIM/glass" cursor.ppm
	echo 0 >/sys/class/graphics/fbcon/cursor_blink
	settle
	echo 1 >/sys/class/graphics/fbcon/cursor_blink
}

# Echo runs in a worker, as the blinking does.
test_typing_leaves_no_cursor_behind() {
	say '\033cab\r\n'
	settle
	cp "$SIM/glass" written.ppm
	say '\033c'
	epdtest type ab
	settle
	epdtest same "$SIM/glass" written.ppm
}

test_every_colour_is_legible() {
	say '\033c\033[?25l\033[97m'
	for _ in $(seq 15); do say X; done
	settle
	cp "$SIM/glass" white.ppm
	say '\033c\033[?25l'
	for colour in 31 32 33 34 35 36 37 90 91 92 93 94 95 96 97; do
		say "\033[0;${colour}mX"
	done
	put clean 1
	settle
	epdtest same "$SIM/glass" white.ppm
	say '\033c\033[?25l'
	settle
	not epdtest same "$SIM/glass" white.ppm
}

test_any_background_is_a_highlight() {
	say '\033c\033[?25l'
	for colours in '30;42' '30;43' '30;46' '37;41' '97;44' '37;45' 7; do
		say "\033[0;${colours}m "
	done
	say '\033[0m'
	exact 000000 ffffff@0,0,56,8
}

# As mc does: cyan on blue.
test_a_painted_screen_keeps_its_highlights() {
	say '\033c\033[?25l\033[44m\033[2J\033[30;46m  \033[0m'
	exact 000000 ffffff@0,0,16,8
	say '\033c\033[?25l\033[44m \033[0m'
	exact 000000 ffffff@0,0,8,8
}

test_a_writer_is_not_flashed() {
	say '\033c'
	yes '################' | head -n 12 >/dev/tty1
	yes '' | head -n 25 >/dev/tty1
	put clean 1
	settle
	flashes="$(get full_count) $(get fast_count)"
	for line in 1 2 3 4 5 6 7 8; do
		say "$line$(yes '###############' | head -n 20)"
		sleep 3
	done
	is "$(get full_count) $(get fast_count)" "$flashes"
	exact
}

test_a_picture_keeps_its_tones() {
	say '\033c\033[?25l'
	draw any:1 0000aa@0,0,32,32 555555@32,0,32,32
	exact any:1 000000@0,0,64,32
}

test_a_flood_ends_with_the_last_screen() {
	say '\033c'
	settle
	seq 1000 >/dev/tty1
	count=$(sim refreshes)
	settle
	sleep 60
	exact
	between $(($(sim refreshes) - count)) 1 2
}
