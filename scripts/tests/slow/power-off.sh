#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The machine powers off in mid-refresh, with the card and fbdev open and mapped.
# shellcheck disable=SC2016,SC2317
# shellcheck source=scripts/tests/tap.bash
. "$(dirname "$0")/../tap.bash"

# power_off PANEL COLOUR: the glass is left all in this colour, and the chip asleep.
power_off() {
	"$top/scripts/vm" --panel "$1" --kernel debug --out "$tmp/out" --timeout 300 -- '
		epdtest draw -m -p 600000 ffffff@0,0,8,8 &
		sleep 1
		epdtest wait idle
		epdtest kms draw=000000 commit "run=epdtest wait refreshing &&
			until grep -Eqx \"(refreshing|lcd_on) 1\" $SIM/status; do sleep 0.1; done &&
			poweroff -f"
		exit 1' </dev/null
	[[ $(pngtopnm "$tmp/out/glass.png" | ppmhist -noheader | awk '{ print $1, $2, $3 }') == "$2" ]]
	awk '$2 == "cmd" { last = $4 } END { exit last !~ /^(10|07|14)$/ }' "$tmp/out/wire.trace"
	diff /dev/null "$tmp/out/violations.txt"
	diff /dev/null <(grep -E 'WARNING: |BUG: |Call trace|spi0[.]0: .* check ' "$tmp/out/dmesg.txt")
}

for panel in winstar-waa0290a2 gdep015oc1 waveshare-7in5-v2 jd79686a-648x480; do
	check "power-off in mid-refresh: $panel" power_off $panel '0 0 0'
done
check "power-off in mid-refresh: s1d19600-320x320" power_off s1d19600-320x320 '255 255 255'
