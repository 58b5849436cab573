# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What KMS and fbdev promise their clients.
#
# vm: winstar-waa0290a2
# vm closing_in_mid_flip panning a_smaller_size riot: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200

test_closing_in_mid_flip() {
	for flags in 0 1; do
		epdtest kms format=R1 abandon=$flags,12
	done
	show mono:2
}

test_a_blocking_commit_ends_with_its_event_and_fence() {
	event='' fence=''
	eval "$(epdtest kms draw=mono:1 commit draw=mono:2@8,8,16,16 signalled flips=1 exact)"
	is "$event $fence" '1 1'
}

test_the_crtc_goes_off_with_its_plane_attached() {
	epdtest kms draw=mono:1 commit exact disable draw=mono:2 commit exact
}

# Frame packing, interlace, double scan, repeated lines. A polarity does no harm.
test_modes_that_the_panel_cannot_show_are_refused() {
	for change in mode_flags=0x4000 mode_flags=0x10 mode_flags=0x20 vscan=4; do
		not epdtest kms $change draw=mono:1 commit 2>refusal
		grep 'commit: Invalid argument' refusal
	done
	epdtest kms mode_flags=0x5 draw=mono:2 commit exact
}

# Time in the VM is a count of instructions.
test_endless_clips_cost_no_more_than_two_frames() {
	commit_us=''
	eval "$(epdtest kms draw=mono:1 commit exact timed)"
	whole=$commit_us
	eval "$(epdtest kms draw=mono:1 commit exact draw=mono:2 clip=0,0,120,290 repeat=10000 timed exact)"
	between "$commit_us" 1 $((3 * whole))
}

test_an_exported_buffer_shows() {
	epdtest kms draw=mono:1 export commit exact draw=mono:2@8,8,16,16 dirty exact
}

test_panning() {
	epdtest frame mono:1 >first
	epdtest frame mono:2 >second
	cat first second >"$FB"
	exact mono:1
	echo 0,296 >"$EPD/graphics/${FB##*/}/pan"
	exact mono:2
	cat second first >"$FB"
	exact mono:1
	echo 0,0 >"$EPD/graphics/${FB##*/}/pan"
	exact mono:2
}

test_a_smaller_size() {
	epdtest frame mono:1 >first
	epdtest resize 64 64
	cat first >"$FB"
	epdtest resize 128 296
	exact mono:1
}

# Each kind of action must have worked, and the panel still does afterwards.
test_riot() {
	epdtest riot 1 "${RIOT_STEPS:-400}" >tally
	cat tally
	not grep -w '[a-z_]*=0' tally
	unbind
	bind
	show mono:1
}
