# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the VM, with no driver loaded: boot as a Pi does, with the udev and the
# installed rule in $ROOT, and use the panel as a member of the group video.
set -ex
second=/sys/bus/spi/devices/spi1.0
export EPD_PANEL=spi0.0 FB=/dev/fb-epd0

mkdir -p /etc /sbin
cp -a "$ROOT/usr" /
cp -a "$ROOT"/lib/* /lib/
ln -s "$ROOT/bin/kmod" /sbin/modprobe
printf 'root:x:0:\nvideo:x:44:\nother:x:100:\n' >/etc/group
printf '%s:x:%s:%s::/:/bin/sh\n' root 0 0 pi 1000 44 guest 1001 100 >/etc/passwd
# Only the distribution's rule for loading modules may help ours.
find /lib/udev/rules.d -type f ! -name "*epd*" ! -name 80-drivers.rules -exec rm {} +
ln -s "$ROOT/bin/udevadm" /bin/udevadm
ln -s "$ROOT/bin/udevadm" /sbin/systemd-udevd

as_user() {
	udevadm settle
	[ "$(readlink /dev/fb-epd0)" = "$(ls "$EPD/graphics")" ]
	[ "$(readlink /dev/fb-epd1)" = "$(ls $second/graphics)" ]
	# Exactly the driver's writable attributes are shared.
	find "$EPD/" -maxdepth 1 -type f -perm -200 ! -name uevent ! -name driver_override >/tmp/ours
	find "$EPD/" -type f -group video -perm -020 | diff /tmp/ours -

	su pi -c "epdctl set color_mode mono && epdctl set min_interval_ms 0"
	su pi -c "epdtest draw mono:$1 && epdctl wait"
	epdtest check "mono:$1"
	if su guest -c 'epdctl set invert 1'; then exit 1; fi
}

/sbin/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=spi
as_user 1

# Binding makes new attributes. The names hold when the second panel is first.
echo spi0.0 >"$EPD/driver/unbind"
echo spi1.0 >$second/driver/unbind
udevadm settle
[ ! -L /dev/fb-epd0 ]
echo spi1.0 >/sys/bus/spi/drivers_probe
udevadm settle
echo spi0.0 >/sys/bus/spi/drivers_probe
as_user 2
udevadm control --exit
