# SPDX-License-Identifier: GPL-2.0-only

check:
	@./check

.PHONY: check
