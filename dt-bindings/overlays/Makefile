# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIR] [DIR/epd-NAME.dtbo]: builds the overlays with cpp and dtc.
# SRC=DIR builds that directory's epd-*.dts on the includes here.

O ?= .
SRC ?= .
DTC ?= dtc

# These checks take __overrides__ and dormant fragments for devices.
DTC_FLAGS := -@ -I dts -O dtb -Wno-unit_address_vs_reg -Wno-gpios_property \
	-Wno-label_is_string

all: $(patsubst $(SRC)/%.dts,$(O)/%.dtbo,$(wildcard $(SRC)/epd-*.dts))

$(O)/%.dtbo: $(SRC)/%.dts $(wildcard *.dtsi) Makefile
	@mkdir -p $(O)
	@cpp -nostdinc -undef -x assembler-with-cpp -I. -o $@.tmp $<
	@$(DTC) $(DTC_FLAGS) -o $@ $@.tmp; status=$$?; rm -f $@.tmp; exit $$status

clean:
	rm -f $(O)/epd-*.dtbo

.PHONY: all clean
.DELETE_ON_ERROR:
