# SPDX-License-Identifier: GPL-2.0-only
# make CC=aarch64-linux-gnu-gcc O=DIR: the system tests' tool, linked statically.

O ?= .
CFLAGS := -O2 -Wall -Wextra -Werror -D_GNU_SOURCE

$(O)/epdtest: $(patsubst %.c,$(O)/%.o,$(wildcard *.c))
	$(CC) -static -o $@ $^

$(O)/%.o: %.c $(wildcard *.h) Makefile
	$(CC) $(CFLAGS) -c -o $@ $<
