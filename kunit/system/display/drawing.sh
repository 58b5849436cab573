# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Rotation, invert, dither, the KMS formats and flips, and the attributes' values.
#
# vm: @families
# vm turned: waveshare-2in13-v4 --prop rotation=90
# vm turned: + waveshare-2in13-v4 --prop rotation=180
# vm turned: waveshare-2in13-v4 --prop rotation=270
# vm turned: waveshare-2in13-v4
# vm each_format: winstar-waa0290a2 waveshare-2in9-v2 jd79686a-648x480
# vm flips_are_paced: winstar-waa0290a2 jd79686a-648x480

# 122 is no multiple of 8.
test_turned() {
	no_limits
	epdtest kms draw=mono:1 commit exact \
		draw=mono:2@0,0,1,1 clip=0,0,1,1 commit \
		draw=mono:3@3,117,9,5 clip=3,117,9,5 commit \
		draw=mono:4@119,5,3,7 clip=119,5,3,7 commit exact
	show mono:5
	show mono:6@-1,-1,1,1 mono:7@-13,0,13,9 mono:8@0,-3,21,3 mono:9@37,41,29,11
}

# At 200 by 200, the last page lies within the last row.
test_the_last_pixel_by_mmap() {
	show 000000
	draw -m ffffff@-1,-1,1,1
	exact
}

test_a_commit_with_no_clip_in_sight_sends_nothing() {
	# shellcheck disable=SC2016
	epdtest kms margin=16,16 buffer source=16,16 draw=mono:1 commit exact \
		'run=echo empty >$SIM/mark' clip=0,0,8,8 commit exact
	is "$(trace -f empty bytes)" 0
}

test_invert_applies_to_the_picture_that_shows() {
	show any:1
	put invert 1
	exact
	epdtest kms draw=any:2 commit exact
	put invert 0
	exact any:2
}

test_dither_is_stable_under_partial_updates() {
	no_limits
	put color_mode mono
	put dither ordered
	draw 707070
	epdtest wait idle
	cp "$SIM/glass" grey.ppm
	is "$(tail -c 192 grey.ppm | od -An -v -tx1 | tr ' ' '\n' | sort -u | xargs)" '00 ff'
	draw mono:1@5,3,27,13
	epdtest wait idle
	not epdtest same "$SIM/glass" grey.ppm
	draw 707070@5,3,27,13
	epdtest wait idle
	epdtest same "$SIM/glass" grey.ppm
	is "$(get partial_count)" 2
	put dither none
	exact 000000
}

test_each_format() {
	if offers color_mode gray4; then
		put color_mode gray4
	fi
	seed=0
	for format in RG16 R8 R4 R2 R1; do
		epdtest kms format=$format buffer "draw=any:$((seed += 1))" commit exact
	done
}

test_flips_are_paced() {
	if offers color_mode red; then
		fault refresh-time 45000
	fi
	eval "$(epdtest kms draw=mono:1 commit flips=20)"
	# shellcheck disable=SC2154
	is "$events" 20
	# shellcheck disable=SC2154
	between "$slowest_us" 30000 1000000
	# shellcheck disable=SC2154
	test "$flips_us" -ge 700000
}

test_a_bad_value_changes_nothing() {
	for pair in refresh_mode=quick refresh_mode= color_mode=gray16 dither=1 invert=2 \
		partial_limit=-1 partial_limit=99999 min_interval_ms=1s min_interval_ms=99999999999 \
		max_age_s=never on_shutdown=wipe clean=0; do
		name=${pair%=*}
		[ "$name" = clean ] || before=$(cat "$EPD/$name")
		not put "$name" "${pair#*=}" 2>message
		grep 'Invalid argument' message
		[ "$name" = clean ] || is "$(cat "$EPD/$name")" "$before"
	done
	offers refresh_mode fast || not put refresh_mode fast
	offers color_mode red || not put color_mode red
	sleep 5
	is "$(refreshes)" 0
}
