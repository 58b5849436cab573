# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For host tests: a scratch directory, and TAP output.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
tmp=$(mktemp -d)
export top
tap_count=0 tap_failed=0

tap_end() {
	local status=$?

	rm -rf "$tmp"
	echo "1..$tap_count"
	exit $((status || tap_failed))
}
trap tap_end EXIT

# check NAME COMMAND...: one test, which fails at the first command that does.
# The caller must not have `set -e`, nor test the result: bash would ignore ours.
check() {
	local name=$1 status
	shift

	(
		set -eE -o pipefail
		trap 'echo "line $LINENO: $BASH_COMMAND" >&2' ERR
		"$@"
	) >"$tmp/tap.log" 2>&1
	status=$?
	tap_count=$((tap_count + 1))
	if ((status == 0)); then
		echo "ok $tap_count - $name"
	else
		tap_failed=1
		tail -n 40 "$tmp/tap.log" | sed 's/^/# /'
		echo "not ok $tap_count - $name"
	fi
}

# refuses TEXT COMMAND...: COMMAND fails, and says TEXT.
refuses() {
	local output

	if output=$("${@:2}" 2>&1); then
		echo "did not fail: ${*:2}"
		return 1
	fi
	echo "$output"
	[[ $output == *"$1"* ]]
}
