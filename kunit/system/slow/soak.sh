# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The long soak of each family, on the stock kernel unless KERNEL=debug is given.
#
# vm: winstar-waa0290a2 gdep015oc1 s1d19600-320x320 --cpus 2 --dts trees/soak.dtso
# vm: waveshare-1in54g --cpus 2 --dts trees/soak.dtso
# vm: waveshare-7in5-v2 --cpus 2 --dts trees/soak.dtso --dts trees/corner.dtso
# vm: jd79686a-648x480 --cpus 2 --dts trees/soak.dtso --dts trees/corner.dtso --drop fast-refresh-ms --drop partial-refresh-ms

# shellcheck source=kunit/system/harness/soak.sh
. "$TESTS/harness/soak.sh"

test_10000_steps() {
	soak 2 10000
}
