# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2046,SC2154
# Debian's modetest, fbi and fbset, unmodified. Weston and Xorg are in slow/.
#
# vm: winstar-waa0290a2 --packages libdrm-tests,fbi,fbset
# vm modetest_formats: winstar-waa0290a2 + s1d19600-320x320 --packages libdrm-tests,fbi,fbset

# shellcheck source=kunit/system/harness/clients.sh
. "$TESTS/harness/clients.sh"

# modetest_for SECONDS OPTION...: modetest runs until its input ends.
modetest_for() {
	local seconds=$1
	shift
	sleep "$seconds" | debian modetest -M epd "$@"
}

# first_id SECTION: the first of modetest's CRTCs or Planes
first_id() {
	debian modetest -M epd -p | sed -n "/^$1:/ { n; n; s/\t.*//p; }"
}

# stripes FORMAT Y LEFT SPAN COUNT COLOUR...: from row Y down, COUNT of them in SPAN pixels
stripes() {
	local format=$1 y=$2 left=$3 span=$4 count=$5 i=0 colour x
	shift 5

	for colour; do
		colour=$((0x$colour))
		[ "$format" = XR24 ] ||
			colour=$((colour & 0xf8fcf8 | colour >> 5 & 0x070007 | colour >> 6 & 0x000300))
		x=$((left + (i * span + count - 1) / count))
		printf '%06x@%d,%d,%d,%d\n' $colour $x "$y" $((width - x)) $((height - y))
		i=$((i + 1))
	done
}

# bars FORMAT: modetest's SMPTE colour bars, as PAINT
bars() {
	local low=$((height * 7 / 9))

	stripes "$1" 0 0 "$width" 7 c0c0c0 c0c000 00c0c0 00c000 c000c0 c00000 0000c0
	stripes "$1" $((height * 6 / 9)) 0 "$width" 7 0000c0 131313 c000c0 131313 00c0c0 131313 c0c0c0
	stripes "$1" $low 0 $((width * 5 / 7)) 4 00214c ffffff 32006a 131313
	stripes "$1" $low $((width * 5 / 7)) $((width / 7)) 3 090909 131313 1d1d1d 131313
}

# This modetest knows none of R8, R4, R2 and R1.
test_modetest_formats() {
	find_card
	no_limits
	for format in XR24 RG16; do
		show ffffff
		modetest_for 10 -s "SPI-1:${width}x$height@$format" &
		appears $(bars $format)
		wait $!
		exact $(bars $format)
	done
	rests $(bars RG16)
	show mono:1
}

test_modetest_atomic() {
	find_card
	no_limits
	crtc=$(first_id CRTCs) size=${width}x$height
	show ffffff
	modetest_for 10 -a -s "SPI-1@$crtc:$size" -P "$(first_id Planes)@$crtc:$size" -F smpte &
	appears $(bars XR24)
	wait $!
	rests $(bars XR24)
}

# It flips between the bars and a dark grey as fast as events come.
test_modetest_flips() {
	find_card
	no_limits
	modetest_for 40 -s "SPI-1:${width}x$height" -v 2>rates &
	for picture in "$(bars XR24)" 777777 "$(bars XR24)"; do
		tries=40
		# shellcheck disable=SC2086
		until epdtest check $picture 2>/dev/null; do
			between $((tries -= 1)) 1 40
			sleep 0.3
		done
	done
	wait $!
	between "$(sed -n 's/^freq: \([0-9]*\).*/\1/p' rates | head -n 1)" 1 25
	exact $(bars XR24) || exact 777777
}

test_modetest_sets_the_refresh_property() {
	find_card
	no_limits
	show $(bars XR24) 000000@0,0,8,8
	before=$(get full_count)
	modetest_for 10 -w "$(first_id CRTCs):epaper_refresh:1" -s "SPI-1:${width}x$height"
	exact $(bars XR24)
	is "$(get full_count)" $((before + 1))
}

# fbi clears the framebuffer as it ends.
test_fbi() {
	no_limits
	noise picture.ppm 1
	debian fbi -d "$FB" --noverbose "$PWD/picture.ppm" </dev/tty1 &
	appears -f picture.ppm
	rests -f picture.ppm
	epdtest type q
	wait $!
	exact 000000
}

test_fbset() {
	find_card
	no_limits
	geometry="geometry $width $height $width $height 32"
	show mono:1
	debian fbset -fb "$FB" | grep "$geometry"
	not debian fbset -fb "$FB" -g 640 480 640 480 32
	debian fbset -fb "$FB" -depth 16
	debian fbset -fb "$FB" | grep "$geometry"
	debian fbset -fb "$FB" -xres 64 -yres 64
	debian fbset -fb "$FB" -xres "$width" -yres "$height"
	rests mono:1
	show mono:2
}
