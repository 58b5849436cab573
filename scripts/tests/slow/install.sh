#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Install from a clone of HEAD and from its packages, with the real DKMS, dpkg
# and udev, and let the installed files drive a simulated panel.
#
# It all happens in a mount namespace in which the system's directories are
# overlays, so the machine stays as it was. That needs root.
here=$(dirname "$(realpath "$0")")
# shellcheck source=scripts/lib.sh
. "$here/../../lib.sh"

if [[ ${1-} != --inside ]]; then
	need git lintian dkms
	headers=$("$TOP/scripts/kernel" 6.12) || exit
	udev=$CACHE/udev-flock-arm64
	once "$udev" unpack "$udev" arm64 udev kmod util-linux libc6 libacl1 libblkid1 libcap2 \
		libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1
	as_root=()
	((EUID == 0)) || as_root=(sudo)
	exec "${as_root[@]}" unshare --mount --propagation private \
		env "EPD_CACHE=$CACHE" "$0" --inside "$headers" "$udev"
fi
[[ $(readlink /proc/self/ns/mnt) != "$(readlink /proc/$PPID/ns/mnt)" ]] ||
	die "--inside is for this script's own use"

# shellcheck source=scripts/tests/tap.bash
. "$here/../tap.bash"
headers=$2 udev=$3 clone=$tmp/clone
unset PANEL PARAMS DESTDIR PREFIX UDEVDIR
KVER=$(cut -d'"' -f2 "$headers/include/generated/utsrelease.h")
export KVER
config=/boot/firmware/config.txt
original=$'dtparam=audio=on\r\n[cm4]\r\notg_mode=1'

# A Raspberry Pi's layout, with Debian's arm64 kernel as the only one
sandbox() {
	local dir layers=$tmp/layers

	mkdir "$layers"
	mount -t tmpfs layers "$layers"
	cp -L /etc/resolv.conf /etc/hosts "$layers"
	for dir in /etc /usr /var "$CACHE"; do
		mkdir -p "$layers/upper$dir" "$layers/work$dir"
		mount -t overlay overlay "$dir" \
			-o "lowerdir=$dir,upperdir=$layers/upper$dir,workdir=$layers/work$dir"
	done
	cp --remove-destination "$layers"/{resolv.conf,hosts} /etc
	umount --lazy "$layers"
	for dir in /boot /usr/lib/modules /var/lib/dkms; do
		mkdir -p $dir
		mount -t tmpfs empty $dir
	done
	[[ ! -d /run/udev ]] || mount -t tmpfs empty /run/udev
	mkdir -p /boot/firmware/overlays "/lib/modules/$KVER"
	printf %s "$original" >$config
	ln -s "$headers" "/lib/modules/$KVER/build"
	# The host's strip does not know arm64.
	echo 'STRIP[0]=no' >/etc/dkms/linux-epd.conf
	git config --system --add safe.directory '*'
	git clone "file://$TOP" "$clone"
}

loads() {
	[[ $(grep -a =epd- $config) == "dtoverlay=epd-$1"$'\r' ]]
	grep -a ^dtparam=drm_fb0_vc4 $config
}

is_installed() {
	local module

	[[ $(dkms status linux-epd) == *"$KVER"*': installed' ]]
	[[ $(dkms status linux-epd | wc -l) == 1 ]]
	modprobe -S "$KVER" -R spi:epd-7in5-v2 | grep -x epd_uc8179
	for module in "$clone"/drivers/*/*-ids.h; do
		modinfo -k "$KVER" "epd-$(basename "$module" -ids.h)" >/dev/null
	done
	cmp {"$1/share/linux-epd",/boot/firmware}/overlays/epd-generic.dtbo
	"$1/bin/epdctl" --help
	"$1/sbin/epd-setup" --list | grep -x gdew1248z95
	ls "$1"/share/man/man{1/epdctl.1,8/epd-setup.8}* "$1/share/bash-completion/completions/epdctl"
}

is_gone() {
	printf %s "$original" | cmp - $config
	find /boot /etc /usr /var/lib/dkms \( -name 'epd[-_c]*' -o -name epd -o -name '*linux-epd*' \) \
		! -path /etc/dkms/linux-epd.conf ! -path "$TOP*" | diff /dev/null -
}

# drives PANEL PREFIX RULES: boot on the installed modules, overlay and udev rule.
drives() {
	local out=$tmp/$1 root=$tmp/root

	rm -rf "$root"
	cp -a "$udev" "$root"
	cp --parents "$2/lib/linux-epd/epd-udev" "$root"
	cp "$3"/*-linux-epd*.rules "$root/lib/udev/rules.d"
	"$clone/scripts/vm" --panel "$1" --no-probe --out "$out" --root "$root" \
		--sim panel2=winstar-waa0290a2 --dts "$clone/kunit/sim/second-panel.dtso" \
		--modules "/lib/modules/$KVER/updates/dkms" \
		--overlay "/boot/firmware/overlays/epd-$1.dtbo" -- "$(<"$here/udev-guest.sh")"
	cmp /dev/null "$out/violations.txt"
}

from_clone() {
	dpkg --remove --force-depends libgif-dev
	make -C "$clone" install PANEL=winstar-waa0290a2 PARAMS=speed=8000000
	is_installed /usr/local
	loads winstar-waa0290a2,speed=8000000
	[[ ! $(git -C "$clone" status --porcelain --ignored) ]]
}

again() {
	make -C "$clone" install PANEL=winstar-waa0290a2 2>&1 | tee "$tmp/log"
	[[ $(<"$tmp/log") != *'building the modules'* ]]
	loads winstar-waa0290a2,speed=8000000
}

broken_upgrade() {
	sed -i '1i #error broken' "$clone/drivers/core/epd.h"
	refuses '#error broken' make -C "$clone" install
	is_installed /usr/local
}

upgrade() {
	git -C "$clone" checkout drivers
	echo 'MODULE_INFO(upgraded, "yes");' >>"$clone/drivers/solomon/ssd16xx-panels.c"
	make -C "$clone" install
	git -C "$clone" checkout drivers
	is_installed /usr/local
	[[ $(modinfo -k "$KVER" -F upgraded epd-ssd16xx) == yes ]]
	loads winstar-waa0290a2,speed=8000000
}

uninstall() {
	make -C "$clone" uninstall
	is_gone
	make -C "$clone" uninstall
}

packages() {
	make -C "$clone" deb
	lintian --allow-root --display-info --fail-on error,warning,info "$clone"/build/deb/*.changes
}

from_packages() {
	apt-get install -y --no-install-recommends "$clone"/build/deb/*.deb
	printf %s "$original" | cmp - $config
	/usr/sbin/epd-setup gdew1248z95
	is_installed /usr
	loads gdew1248z95
	refuses 'packages are installed' make -C "$clone" install
	# Unpacking over it is an upgrade, which must keep the panel.
	dpkg -i "$clone"/build/deb/linux-epd_*.deb
	loads gdew1248z95
}

purge() {
	dpkg --purge linux-epd linux-epd-dkms
	is_gone
}

check 'a sandbox is set up' sandbox
((tap_failed == 0)) || exit
check 'make install works from a clone, and gets what it lacks' from_clone
check 'what it installed drives a panel' drives winstar-waa0290a2 /usr/local /etc/udev/rules.d
check 'a second run builds and adds nothing' again
check 'source that does not build leaves the modules in use' broken_upgrade
check 'new source replaces the modules' upgrade
check 'make uninstall leaves nothing' uninstall
check 'make deb gives lintian-clean packages' packages
check 'the packages install' from_packages
check 'what they installed drives a panel' drives gdew1248z95 /usr /usr/lib/udev/rules.d
check 'purging them leaves nothing' purge
