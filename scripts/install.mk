# SPDX-License-Identifier: GPL-2.0-only
# Variables given to make reach these scripts through the environment.

.PHONY: install uninstall deb test-install

install uninstall:
	@scripts/install $@

deb:
	@scripts/deb build/deb

test-install:
	@scripts/tests/slow/install.sh
