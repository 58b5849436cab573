# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the tests of the simulator itself

# status NAME
status() {
	sed -n "s/^$1 //p" "$SIM/status"
}

# broke REGEX: the simulator has logged this rule since the last call.
broke() {
	grep -Eq -- "$1" "$SIM/violations" || fail "no '$1' in: $(cat "$SIM/violations")"
	: >"$SIM/violations"
}

# The glass's distinct colours, as RRGGBB
colours() {
	tail -n +4 "$SIM/glass" | xxd -p -c 3 | uniq | sort -u | xargs
}

all_white() {
	[ "$(tail -n +4 "$SIM/glass" | tr -d '\377' | wc -c)" = 0 ]
}
