# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A short soak. slow/soak.sh has the long ones.
#
# vm: winstar-waa0290a2 --kernel debug --cpus 2 --dts trees/soak.dtso

# shellcheck source=kunit/system/harness/soak.sh
. "$TESTS/harness/soak.sh"

test_300_steps() {
	soak 1 300
}
