# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A recording of a field-proven driver gives the picture that lies beside it.

test_replay() {
	# These drivers break rules, so only the picture counts.
	allow_violation .
	echo "reset ${1%/*}" >"$SIM/control"
	cat "/opt/recordings/$1.trace" >"$SIM/replay"
	epdtest same "$SIM/glass" "/opt/recordings/$1.ppm"
}
