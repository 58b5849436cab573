# SPDX-License-Identifier: GPL-2.0-only
#
#   make [O=DIR]                  build DIR/epdctl
#   make CC=... SYSROOT=DIR       link statically against -dev packages unpacked in DIR
#   make install | uninstall      with DESTDIR and PREFIX
#   make check                    host tests under ASan and UBSan, as TAP

O	?= ../../build/epdctl
PREFIX	?= /usr/local
CFLAGS	?= -O2 -g
PYTHON	?= /usr/bin/python3
SAN	:= $(O)/san
SANFLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

# Calls run one way: main.c, then commands/, then device/, pictures/ and tables/, then util.c.
PICTURE	:= $(wildcard pictures/*.c) util.c
SRCS	:= main.c $(wildcard commands/*.c device/*.c) $(PICTURE)
LIBS	:= -lfreetype -lpng16 -ljpeg -lwebpdemux -lwebp -lgif -lnetpbm -lexif -lz -lm
CHECKS	:= check-host

# Without fused multiplication, a preview has the same dots on every kind of machine.
BASEFLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -MMD -MP -ffp-contract=off \
	     -iquote . -Itables/shim -I$(O) -isystem $(SYSROOT)/usr/include/freetype2 \
	     -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers

ifdef SYSROOT
TRIPLET	:= $(shell $(CC) -dumpmachine)
BASEFLAGS += -isystem $(SYSROOT)/usr/include -isystem $(SYSROOT)/usr/include/$(TRIPLET)
LIBS	:= -static -L$(SYSROOT)/usr/lib/$(TRIPLET) $(LIBS) -lbrotlidec -lbrotlicommon -lbz2
endif

all: $(O)/epdctl

include tables/tables.mk

$(O)/epdctl: $(SRCS:%.c=$(O)/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(BASEFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/device/catalogue.o $(SAN)/device/catalogue.o: $(O)/products.inc
$(O)/products.inc: ../../dt-bindings/panels.tsv Makefile
	@mkdir -p $(@D)
	awk -F'\t' '/^#name/ { for (i = 1; i <= NF; i++) at[$$i] = i } !/^#/ { \
		printf "{ \"%s\", %d, %d, \"%s\", \" %s \" },\n", $$1, $$at["width"], \
			$$at["height"], $$at["color"], $$at["colors"] }' $< >$@

$(O)/epdctl.1: ../../Documentation/epdctl.rst
	@mkdir -p $(@D)
	rst2man --strict $< $@

BINDIR	:= $(DESTDIR)$(PREFIX)/bin
MANDIR	:= $(DESTDIR)$(PREFIX)/share/man/man1
BASHDIR	:= $(DESTDIR)$(PREFIX)/share/bash-completion/completions

install: $(O)/epdctl $(O)/epdctl.1
	install -D -m 755 $(O)/epdctl $(BINDIR)/epdctl
	install -D -m 644 $(O)/epdctl.1 $(MANDIR)/epdctl.1
	install -D -m 644 epdctl.bash $(BASHDIR)/epdctl

uninstall:
	rm -f $(BINDIR)/epdctl $(MANDIR)/epdctl.1 $(BASHDIR)/epdctl

# These builds look for /sys and /dev in the working directory.
$(SAN)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(BASEFLAGS) $(CPPFLAGS) $(SANFLAGS) -DROOT='"."' -c -o $@ $<

$(SAN)/epdctl: $(SRCS:%.c=$(SAN)/%.o)
$(SAN)/render: $(SAN)/tests/render.o $(PICTURE:%.c=$(SAN)/%.o)
$(SAN)/epdctl $(SAN)/render:
	$(CC) $(SANFLAGS) -o $@ $^ $(LIBS)

check: $(CHECKS)

check-host: $(SAN)/epdctl $(SAN)/render $(O)/epdctl.1
	@$(PYTHON) -B tests/run.py $(abspath $(SAN))

clean:
	rm -rf $(SAN) $(O)/epdctl $(O)/epdctl.1 $(O)/products.inc $(O)/*.[od] $(O)/*/*.[od]

-include $(wildcard $(foreach dir,$(O) $(SAN),$(SRCS:%.c=$(dir)/%.d)) $(SAN)/tests/*.d)

.PHONY: all install uninstall check check-host clean
.DELETE_ON_ERROR:
