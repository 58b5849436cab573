#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# epd-setup on config.txt files as people have them.
# shellcheck source=scripts/tests/tap.bash
. "$(dirname "$0")/tap.bash"

boot=$tmp/root/boot/firmware
config=$boot/config.txt
line=dtoverlay=epd-gdep015oc1
other=dtoverlay=epd-waveshare-2in9-v2

setup() {
	"$top/scripts/setup/epd-setup" --root "$tmp/root" --overlays "$tmp/overlays" "$@"
}

given() {
	rm -rf "$tmp/root"
	mkdir -p "$boot"
	printf %b "$1" >"$config"
}

# holds TEXT [FILE]
holds() {
	printf %b "$1" | diff -u - "${2-$config}"
}

# adds BEFORE SUFFIX: once however often it runs, and --remove restores BEFORE.
adds() {
	given "$1"
	setup gdep015oc1
	setup gdep015oc1
	holds "$1$2"
	holds "$1" "$config.before-epd"
	cmp {"$tmp","$boot"}/overlays/epd-gdep015oc1.dtbo
	setup --remove
	holds "$1"
	[[ $(find "$boot" -type f) == "$config" ]]
}

# edits BEFORE ARGUMENT AFTER
edits() {
	given "$1"
	setup "$2"
	holds "$3"
	[[ $1 == "$3" ]] || holds "$1" "$config.before-epd"
}

# declines BEFORE ARGUMENT MESSAGE
declines() {
	given "$1"
	refuses "$3" setup "$2"
	holds "$1"
	[[ $(ls "$boot") == config.txt ]]
}

first_backup_stays() {
	given '[pi4]\na=1'
	setup gdep015oc1
	setup waveshare-2in9-v2,rotate=90
	holds "[pi4]\na=1\n[all]\n$other,rotate=90\n"
	setup --remove
	holds '[pi4]\na=1'
}

later_edits_stay() {
	given 'a=1\n'
	setup gdep015oc1
	echo b=2 >>"$config"
	touch "$boot/overlays/epd-mine.dtbo"
	setup --remove
	holds 'a=1\nb=2\n'
	[[ $(ls "$boot/overlays") == epd-mine.dtbo ]]
}

boot_directory() {
	given 'a=1\n'
	echo moved >"$tmp/root/boot/config.txt"
	setup gdep015oc1
	holds 'moved\n' "$tmp/root/boot/config.txt"
	rm -r "$boot"
	setup gdep015oc1
	holds "moved\n$line\n" "$tmp/root/boot/config.txt"
	rm "$tmp/root/boot/config.txt"
	refuses 'no config.txt' setup gdep015oc1
	setup --update
}

own_overlay() {
	given ''
	mkdir "$boot/overlays"
	touch "$boot/overlays/epd-mine.dtbo"
	setup mine
	holds 'dtoverlay=epd-mine\n'
}

failed_write() {
	given 'a=1\n'
	ln -s /dev/full "$config.new"
	refuses 'cannot write' setup gdep015oc1
	holds 'a=1\n'
}

check 'the overlays build' make -C "$top/dt-bindings/overlays" "O=$tmp/overlays"
check 'adds to a plain file' adds 'a=1\n' "$line\n"
check 'adds to an empty file' adds '' "$line\n"
check 'adds with no final newline' adds 'a=1' "\n$line\n"
check 'adds with CRLF' adds '[pi4]\r\na=1' "\r\n[all]\r\n$line\r\n"
check 'adds after [pi4]' adds '[pi4]\na=1\n' "[all]\n$line\n"
check 'adds after [all]' adds '[cm4]\na=1\n\n[ALL] # rest\n' "$line\n"
check 'adds after a byte-order mark' adds '\xef\xbb\xbf[pi5]\n# caf\xe9\n' "[all]\n$line\n"
check 'ignores a line under [none]' adds "[none]\n[pi4]\n$line\n" "[all]\n$line\n"
check 'ignores comments' adds "#$line\n # $other\n#[none]\n" "$line\n"
check 'keeps parameters' edits " $line,rotate=90 \r\n" gdep015oc1 " $line,rotate=90 \r\n"
check 'changes parameters' edits "$line,read\na=1\n" gdep015oc1,no-pwr "$line,no-pwr\na=1\n"
check 'replaces a panel' edits "$other,read\r\na=1\r\n" gdep015oc1 "$line\r\na=1\r\n"
check 'replaces under a filter' edits "[pi4]\n$other\n" epd-gdep015oc1 "[pi4]\n$line\n"
check 'tells a name from its prefix' edits "${line}b\n" gdep015oc1 "$line\n"
check 'keeps two panels' edits "$other\n$line,spi0-1\n" gdep015oc1 "$other\n$line,spi0-1\n"
check 'removes two panels' edits "$other\na=1\n$line,spi0-1\n#$line" --remove "a=1\n#$line"
check 'leaves no dtparam to another overlay' edits "dtoverlay=x\n$line\ndtparam=speed=1\n" \
	--remove 'dtoverlay=x\ndtoverlay=\ndtparam=speed=1\n'
check 'does not guess between two panels' declines "$other\n$line\n" generic 'several panels'
check 'refuses an unknown panel' declines 'a=1\n' waveshare waveshare-7in5-v2
check 'refuses an unknown parameter' declines 'a=1\n' gdep015oc1,rotation=90 "'rotation'"
check 'refuses spaces' declines 'a=1\n' 'gdep015oc1, read' 'no spaces'
check 'refuses a line that would be cut' declines 'a=1\n' \
	"gdep015oc1,label=$(printf %080d 0)" dtparam=
check 'keeps the first backup' first_backup_stays
check "keeps the user's edits and overlays" later_edits_stay
check 'finds the boot partition' boot_directory
check "takes the user's overlay" own_overlay
check 'survives a full disk' failed_write
