# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The KUnit suites. Each of their cases counts as a test.
#
# vm: winstar-waa0290a2 --kernel debug --append drm_kms_helper.drm_fbdev_overalloc=200

test_suites() {
	modprobe epd_kunit
	dmesg | sed 's/^[^]]*] //' >ktap
	rmmod epd_kunit
	# Suites test refusals too. A real warning fails whatever is allowed.
	allow_log .

	awk '/^    # Subtest: / { suite = $3 }
	     /^    ok [0-9]/ { $1 = $2 = ""; print "ok - kunit: " suite ":" substr($0, 2) }' ktap >passed
	test -s passed
	not grep -E 'not ok [0-9]|FAILED at' ktap
	cat passed
}
