# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
# For the tests that run Debian's programs

# debian COMMAND...: run it in the root of --packages, which shares /tmp.
debian() {
	PATH=/usr/bin:/bin chroot "$ROOT" "$@"
}

# Sets $width, $height and $card.
find_card() {
	eval "$(epdtest kms info)"
	card=$(basename "$EPD"/drm/card*)
}

# noise FILE.ppm SEED: a picture in the panel's own colours. The glass is left white.
noise() {
	show "$(get color_mode):$2"
	cat "$SIM/glass" >"$1"
	show ffffff
}

# appears PAINT... | -f PPM: within a minute, the glass shows exactly this.
appears() {
	for _ in $(seq 60); do
		sleep 1
		[ "$(get state)" = idle ] && epdtest check "$@" 2>/dev/null && return
	done
	epdtest check "$@"
}

# rests PAINT... | -f PPM: the glass keeps this, and nothing refreshes it.
rests() {
	local before

	before=$(refreshes)
	sleep 10
	exact "$@"
	is "$(refreshes)" "$before"
}
