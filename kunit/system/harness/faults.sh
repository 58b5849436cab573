# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the tests of faults: what the driver owes the user for each of them.
# A fork is costly on the debug kernel, so these keep to builtins where they can.

# To save time, some trees describe only a corner of a large glass.
export GLASS_CORNER=1

is_lcd() {
	[ "${PANEL%%-*}" = s1d19600 ]
}

# A first picture, in the colours that have a partial refresh
start() {
	no_limits
	put color_mode mono
	show mono:1
}

# reads ATTRIBUTE VALUE
reads() {
	local value

	read -r value <"$EPD/$1" && [ "$value" = "$2" ]
}

# has NAME VALUE: in the simulator's status.
has() {
	local name value

	while read -r name value; do
		[ "$name" != "$1" ] || break
	done <"$SIM/status"
	[ "$value" = "$2" ]
}

# await NAME VALUE
await() {
	local tries=0

	until has "$1" "$2"; do
		[ $((tries += 1)) -lt 400 ] || fail "$1 never became $2"
		# shellcheck disable=SC3045
		read -r -t 0.1 _ <>/run/never || true
	done
}

# Draw, and return while the waveform runs, or while an LCD's pixels are on the wire.
be_refreshing() {
	draw "$@"
	epdtest wait refreshing
	is_lcd || await refreshing 1
}

# The system resumes as soon as its devices are suspended.
let_suspends_return() {
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
}

is_safe() {
	has high_voltage 0
	! is_lcd || has lcd_awake 0
}

# complaints REGEX: count the driver's warnings and errors, but not the SPI core's.
complaints() {
	dmesg -r >log
	awk "/^<[0-4]>.* ${EPD##*/}: / && !/SPI transfer failed: / && /$1/ { n++ }
		END { print n + 0 }" log
}

# reports REGEX: the fault ends in a safe state, and epdctl and the log say why and what to do.
reports() {
	local said why

	epdtest wait error
	is_safe
	if epdctl wait 2>message; then
		fail "epdctl saw no error"
	fi
	read -r said <message
	read -r why <"$EPD/last_error"
	is "${said#*"$PANEL: "}" "$why"
	allow_log "$1.* check "
	is "$(complaints "$1.* check ")" 1
}

# keeps_reporting REGEX: the same, and retries add nothing to the log.
keeps_reporting() {
	reports "$1"
	sleep 45
	reads state error
	not reads error_count 1
	is "$(complaints .)" 1
}

# Once the fault is gone, a frame that was drawn meanwhile appears by itself.
recovers() {
	draw mono:98 mono:99@8,8,24,24
	fault none
	epdtest wait recovery 120
	exact mono:98 mono:99@8,8,24,24
}

# is_unharmed SEED: a large and a small change are exact, and high voltage ends.
is_unharmed() {
	no_limits
	put color_mode mono
	show "mono:$1"
	show mono:0@9,5,21,3
	reads error_count 0
	sleep 4
	is_lcd || is_safe
}

# The SPI core logs three lines of its own for each.
allow_failed_transfers() {
	allow_log 'SPI transfer failed|failed to transfer one message|noqueue transfer failed'
	# An LCD is discharged before its reset, so DISOFF follows the command that was cut short.
	! is_lcd || allow_violation 'is incomplete'
}

# After a failed transfer, only an LCD's DISOFF and SLPIN come before the reset.
refreshes_nothing_half_written() {
	local allowed='^$'

	! is_lcd || allowed='^(11|14)$'
	is "$(awk -v allowed="$allowed" '/^# .* SPI error/ { failed = 1; errors++ }
		$2 == "reset" { failed = 0 }
		failed && $2 == "cmd" && $4 !~ allowed { wrong++ }
		END { print errors + 0, wrong + 0 }' "$SIM/trace")" "$(get error_count) 0"
}
